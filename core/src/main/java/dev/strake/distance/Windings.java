package dev.strake.distance;

import dev.strake.bvh.TriangleTree;

/** The winding number of a point about a mesh, by the method that a {@link Sign} asks for. */
final class Windings {
  private Windings() {}

  /**
   * {@code PSEUDONORMAL} gets here only where the normals cannot tell, and is then like AUTO.
   *
   * @param distance from the point to the mesh, which saves time, or zero if it is not known
   */
  static double of(
      TriangleTree.Cursor mesh,
      boolean closed,
      Sign sign,
      double x,
      double y,
      double z,
      double distance) {
    if (closed && sign != Sign.WINDING) {
      return distance > 0
          ? mesh.closedWindingNumber(x, y, z, distance)
          : mesh.closedWindingNumber(x, y, z);
    }
    if (sign != Sign.RAYMAP) {
      return mesh.windingNumber(x, y, z);
    }
    int votes = 0;
    for (int way = -1; way <= 1; way += 2) {
      votes += mesh.crossings(x, y, z, way, 0, 0, -1);
      votes += mesh.crossings(x, y, z, 0, way, 0, -1);
      votes += mesh.crossings(x, y, z, 0, 0, way, -1);
    }
    return votes / 6.0;
  }

  static boolean isInside(double winding) {
    return winding > 0.5;
  }
}
