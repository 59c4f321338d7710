package dev.strake.geom;

import dev.strake.io.Internal;

/**
 * Cuts polygons in space into triangles. A polygon may be concave, slightly warped, and may touch
 * itself, as one does whose holes are joined to its outline by cuts.
 *
 * <p>A polygon of n corners always gives n - 2 triangles that turn the way it does, and every
 * corner is used, so a mesh gains no T-junctions.
 */
public final class Polygons {
  private Polygons() {}

  /**
   * The triangles of one polygon, as three vertex numbers each.
   *
   * @param xyz three coordinates for each vertex
   * @param loop the polygon's vertex numbers, at least three
   */
  public static int[] triangulate(double[] xyz, int... loop) {
    if (loop.length < 3) {
      throw new IllegalArgumentException("loop needs three corners, not " + loop.length);
    }
    int[] triangles = new int[3 * (loop.length - 2)];
    triangulate(xyz, loop, loop.length, triangles, 0);
    return triangles;
  }

  /**
   * Writes the triangles of the first {@code count} corners of {@code loop} from {@code
   * triangles[at]} on. A convex polygon becomes a fan around its first corner and allocates
   * nothing.
   *
   * @return false if some triangles fold over others, as happens when the outline crosses itself
   */
  @Internal
  public static boolean triangulate(double[] xyz, int[] loop, int count, int[] triangles, int at) {
    double nx = 0;
    double ny = 0;
    double nz = 0;
    for (int i = 2; i < count; i++) {
      nx += turn(xyz, loop[0], loop[i - 1], loop[i], 1, 2);
      ny += turn(xyz, loop[0], loop[i - 1], loop[i], 2, 0);
      nz += turn(xyz, loop[0], loop[i - 1], loop[i], 0, 1);
    }
    for (int i = 2; i < count; i++) {
      double along =
          nx * turn(xyz, loop[0], loop[i - 1], loop[i], 1, 2)
              + ny * turn(xyz, loop[0], loop[i - 1], loop[i], 2, 0)
              + nz * turn(xyz, loop[0], loop[i - 1], loop[i], 0, 1);
      if (!(along > 0)) {
        return new EarClipper(xyz, loop, count, new Vec3(nx, ny, nz)).clipInto(triangles, at);
      }
      int slot = at + 3 * (i - 2);
      triangles[slot] = loop[0];
      triangles[slot + 1] = loop[i - 1];
      triangles[slot + 2] = loop[i];
    }
    return true;
  }

  /** Twice the signed area of a triangle's shadow on the plane of axes u and v. */
  private static double turn(double[] xyz, int a, int b, int c, int u, int v) {
    return (xyz[3 * b + u] - xyz[3 * a + u]) * (xyz[3 * c + v] - xyz[3 * a + v])
        - (xyz[3 * b + v] - xyz[3 * a + v]) * (xyz[3 * c + u] - xyz[3 * a + u]);
  }
}
