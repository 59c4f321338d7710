package dev.strake.bvh.vector;

import dev.strake.bvh.TileKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The tile kernel with a cell in each lane. It keeps to the habits of {@link VectorKernels}, and
 * carries no vector round a loop, which would box it.
 */
public final class VectorTileKernel implements TileKernel {
  // Wider vectors would be faster alone. But with two widths in one JVM, the type profiles inside
  // the Vector API are mixed, and JDK 17 then boxes the vectors of both.
  private static final VectorSpecies<Float> LANES = VectorKernels.FLOATS;

  private static final float[] X = new float[64];
  private static final float[] Y = new float[64];

  static {
    for (int column = 0; column < 64; column++) {
      X[column] = FIRST + (column & 7);
      Y[column] = FIRST + (column >> 3);
    }
  }

  /** For each linear function, the terms in x and y of each column of cells. */
  private final float[] flat = new float[16 * HALF_LENGTHS];

  @Override
  public void lower(float[] triangle, float[] squares) {
    for (int at = 0; at < HALF_LENGTHS; at += 4) {
      fillLayer(triangle[at], triangle[at + 1], flat, 16 * at);
    }
    for (int layer = 0; layer < 8; layer++) {
      lowerLayer(triangle, flat, FIRST + layer, squares, 64 * layer);
    }
  }

  private static void fillLayer(float a, float b, float[] flat, int start) {
    for (int column = 0; column < 64; column += LANES.length()) {
      FloatVector.fromArray(LANES, X, column)
          .mul(a)
          .add(FloatVector.fromArray(LANES, Y, column).mul(b))
          .intoArray(flat, start + column);
    }
  }

  private static void lowerLayer(float[] t, float[] flat, float z, float[] squares, int start) {
    float w = z * t[2] + t[3];
    float s0 = z * t[ACROSS + 2] + t[ACROSS + 3];
    float s1 = z * t[ACROSS + 6] + t[ACROSS + 7];
    float s2 = z * t[ACROSS + 10] + t[ACROSS + 11];
    float u0 = z * t[ALONG + 2] + t[ALONG + 3];
    float u1 = z * t[ALONG + 6] + t[ALONG + 7];
    float u2 = z * t[ALONG + 10] + t[ALONG + 11];
    float half0 = t[HALF_LENGTHS];
    float half1 = t[HALF_LENGTHS + 1];
    float half2 = t[HALF_LENGTHS + 2];
    for (int i = 0; i < 64; i += LANES.length()) {
      FloatVector height = FloatVector.fromArray(LANES, flat, i).add(w);
      FloatVector across0 = FloatVector.fromArray(LANES, flat, 64 + i).add(s0);
      FloatVector across1 = FloatVector.fromArray(LANES, flat, 128 + i).add(s1);
      FloatVector across2 = FloatVector.fromArray(LANES, flat, 192 + i).add(s2);
      FloatVector past = FloatVector.fromArray(LANES, flat, 256 + i).add(u0).abs().sub(half0);
      past = past.reinterpretAsInts().max(0).reinterpretAsFloats();
      IntVector toEdges = across0.mul(across0).add(past.mul(past)).reinterpretAsInts();
      past = FloatVector.fromArray(LANES, flat, 320 + i).add(u1).abs().sub(half1);
      past = past.reinterpretAsInts().max(0).reinterpretAsFloats();
      toEdges = toEdges.min(across1.mul(across1).add(past.mul(past)).reinterpretAsInts());
      past = FloatVector.fromArray(LANES, flat, 384 + i).add(u2).abs().sub(half2);
      past = past.reinterpretAsInts().max(0).reinterpretAsFloats();
      toEdges = toEdges.min(across2.mul(across2).add(past.mul(past)).reinterpretAsInts());
      IntVector offFace =
          across0
              .reinterpretAsInts()
              .and(across1.reinterpretAsInts())
              .and(across2.reinterpretAsInts())
              .lanewise(VectorOperators.ASHR, 31)
              .lanewise(VectorOperators.XOR, -1);
      height
          .mul(height)
          .add(toEdges.and(offFace).reinterpretAsFloats())
          .reinterpretAsInts()
          .min(FloatVector.fromArray(LANES, squares, start + i).reinterpretAsInts())
          .reinterpretAsFloats()
          .intoArray(squares, start + i);
    }
  }
}
