package dev.strake.repair;

import dev.strake.mesh.Mesh;

/** How finely the coordinates of a mesh were stored. */
final class Rounding {
  private Rounding() {}

  /** The largest size of any coordinate. */
  static double reach(Mesh mesh) {
    double reach = 0;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        double size = Math.abs(mesh.coordinate(vertex, axis));
        reach = size > reach ? size : reach;
      }
    }
    return reach;
  }

  /**
   * The spacing of float32 numbers at the largest coordinate, or zero if nothing was rounded to
   * float32. Round numbers fit a float32 too, but leave its last bit unused.
   */
  static double float32Step(Mesh mesh) {
    int bits = 0;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        double coordinate = mesh.coordinate(vertex, axis);
        if ((float) coordinate != coordinate) {
          return 0;
        }
        bits |= Float.floatToRawIntBits((float) coordinate);
      }
    }
    return (bits & 1) == 0 ? 0 : Math.ulp((float) reach(mesh));
  }
}
