package dev.strake.bvh;

import static dev.strake.bvh.WideTree.WIDTH;

/**
 * The triangles of each leaf as floats, in the layout of {@link Kernels#triangleDistances}. Each
 * has an orthonormal frame of its own, computed in double, so the error of a distance does not grow
 * as a triangle gets thin.
 */
final class TrianglePackets {
  static final int PACKET_FLOATS = 12 * WIDTH;

  final float[] floats;

  /** In the local frame. */
  final double longestEdge;

  /** The mean over the triangles of their longest edges, in the local frame. */
  final double typicalEdge;

  TrianglePackets(Triangles mesh, WideTree nodes) {
    floats = new float[Math.multiplyExact(PACKET_FLOATS, nodes.leafCount())];
    double[] corners = new double[9];
    double longest = 0;
    double sum = 0;
    for (int leaf = 0; leaf < nodes.leafCount(); leaf++) {
      int first = nodes.leafStart[leaf];
      for (int i = first; i < nodes.leafStart[leaf + 1]; i++) {
        for (int k = 0; k < 3; k++) {
          int vertex = mesh.corner(nodes.items[i], k);
          corners[3 * k] = nodes.frame.localX(mesh.coordinate(vertex, 0));
          corners[3 * k + 1] = nodes.frame.localY(mesh.coordinate(vertex, 1));
          corners[3 * k + 2] = nodes.frame.localZ(mesh.coordinate(vertex, 2));
        }
        double edge = pack(corners, floats, PACKET_FLOATS * leaf + i - first);
        longest = Math.max(longest, edge);
        sum += edge;
      }
    }
    longestEdge = longest;
    typicalEdge = sum / Math.max(1, mesh.count());
  }

  /** Writes one lane and returns the length of the triangle's longest edge. */
  static double pack(double[] corners, float[] into, int at) {
    double ab = squaredLength(corners, 0, 3);
    double bc = squaredLength(corners, 3, 6);
    double ca = squaredLength(corners, 6, 0);
    int a = ab >= bc && ab >= ca ? 0 : bc >= ca ? 3 : 6;
    int b = (a + 3) % 9;
    int c = (a + 6) % 9;
    double base = Math.sqrt(squaredLength(corners, a, b));
    boolean point = base < 0x1p-100;
    double ux = point ? 1 : (corners[b] - corners[a]) / base;
    double uy = point ? 0 : (corners[b + 1] - corners[a + 1]) / base;
    double uz = point ? 0 : (corners[b + 2] - corners[a + 2]) / base;
    double vx = corners[c] - corners[a];
    double vy = corners[c + 1] - corners[a + 1];
    double vz = corners[c + 2] - corners[a + 2];
    double foot = vx * ux + vy * uy + vz * uz;
    vx -= foot * ux;
    vy -= foot * uy;
    vz -= foot * uz;
    double height = Math.sqrt(vx * vx + vy * vy + vz * vz);
    if (point || height < 0x1p-26 * base) {
      // To a float this is a segment, and any direction across it will do.
      boolean aboutX = Math.abs(ux) < Math.abs(uy);
      vx = aboutX ? 0 : -uz;
      vy = aboutX ? uz : 0;
      vz = aboutX ? -uy : ux;
      height = 0;
    }
    double across = Math.sqrt(vx * vx + vy * vy + vz * vz);
    into[at] = (float) corners[a];
    into[at + WIDTH] = (float) corners[a + 1];
    into[at + 2 * WIDTH] = (float) corners[a + 2];
    into[at + 3 * WIDTH] = (float) ux;
    into[at + 4 * WIDTH] = (float) uy;
    into[at + 5 * WIDTH] = (float) uz;
    into[at + 6 * WIDTH] = (float) (vx / across);
    into[at + 7 * WIDTH] = (float) (vy / across);
    into[at + 8 * WIDTH] = (float) (vz / across);
    into[at + 9 * WIDTH] = (float) base;
    into[at + 10 * WIDTH] = (float) Math.max(0, Math.min(base, foot));
    into[at + 11 * WIDTH] = (float) height;
    return base;
  }

  private static double squaredLength(double[] corners, int from, int to) {
    double x = corners[to] - corners[from];
    double y = corners[to + 1] - corners[from + 1];
    double z = corners[to + 2] - corners[from + 2];
    return x * x + y * y + z * z;
  }
}
