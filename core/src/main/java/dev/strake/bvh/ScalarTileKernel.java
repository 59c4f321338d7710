package dev.strake.bvh;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/** The tile kernel a cell at a time. It works on the floats' bits where its vector twin does. */
final class ScalarTileKernel implements TileKernel {
  @Override
  public void lower(float[] t, float[] squares) {
    for (int column = 0; column < 64; column++) {
      lowerColumn(t, squares, column);
    }
  }

  private static void lowerColumn(float[] t, float[] squares, int column) {
    float x = FIRST + (column & 7);
    float y = FIRST + (column >> 3);
    float w = x * t[0] + y * t[1];
    float s0 = x * t[ACROSS] + y * t[ACROSS + 1];
    float s1 = x * t[ACROSS + 4] + y * t[ACROSS + 5];
    float s2 = x * t[ACROSS + 8] + y * t[ACROSS + 9];
    float u0 = x * t[ALONG] + y * t[ALONG + 1];
    float u1 = x * t[ALONG + 4] + y * t[ALONG + 5];
    float u2 = x * t[ALONG + 8] + y * t[ALONG + 9];
    float z = FIRST;
    for (int cell = column; cell < 512; cell += 64, z++) {
      float height = w + (z * t[2] + t[3]);
      if (height * height >= squares[cell]) {
        continue;
      }
      float across0 = s0 + (z * t[ACROSS + 2] + t[ACROSS + 3]);
      float across1 = s1 + (z * t[ACROSS + 6] + t[ACROSS + 7]);
      float across2 = s2 + (z * t[ACROSS + 10] + t[ACROSS + 11]);
      int toEdge0 = toEdge(across0, u0 + (z * t[ALONG + 2] + t[ALONG + 3]), t[HALF_LENGTHS]);
      int toEdge1 = toEdge(across1, u1 + (z * t[ALONG + 6] + t[ALONG + 7]), t[HALF_LENGTHS + 1]);
      int toEdge2 = toEdge(across2, u2 + (z * t[ALONG + 10] + t[ALONG + 11]), t[HALF_LENGTHS + 2]);
      int toEdges = Math.min(Math.min(toEdge0, toEdge1), toEdge2);
      int overFace =
          (floatToRawIntBits(across0) & floatToRawIntBits(across1) & floatToRawIntBits(across2))
              >> 31;
      float square = height * height + intBitsToFloat(toEdges & ~overFace);
      squares[cell] =
          intBitsToFloat(Math.min(floatToRawIntBits(square), floatToRawIntBits(squares[cell])));
    }
  }

  private static int toEdge(float across, float along, float halfLength) {
    float past = intBitsToFloat(Math.max(floatToRawIntBits(Math.abs(along) - halfLength), 0));
    return floatToRawIntBits(across * across + past * past);
  }
}
