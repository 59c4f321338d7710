package dev.strake.bvh;

import static dev.strake.bvh.WideTree.NODE_FLOATS;
import static dev.strake.bvh.WideTree.WIDTH;

import dev.strake.geom.Vec3;

/**
 * Generalised winding numbers after Barill et al. (2018): near triangles give their exact solid
 * angles, and a far subtree gives the first two terms of a Taylor series about its box's centre.
 */
final class WindingNumbers {
  /**
   * Per lane: the integral of the normal n, then of r nᵀ as xx, yy, zz, xy + yx, yz + zy, zx + xz.
   */
  private static final int MOMENTS = 9;

  /** A subtree is far beyond this many times its radius. The error falls with the square of it. */
  private static final double FIRST_RATIO = 2.5;

  /** The error to reckon with at the first ratio. */
  private static final double FIRST_DOUBT = 0.1;

  private static final int REFINEMENTS = 3;

  private final Triangles mesh;
  private final WideTree nodes;
  private final double[] moments;

  WindingNumbers(Triangles mesh, WideTree nodes) {
    this.mesh = mesh;
    this.nodes = nodes;
    moments = new double[Math.multiplyExact(MOMENTS, nodes.children.length)];
    // Backwards, so that children come before their parents.
    for (int slot = nodes.children.length - 1; slot >= 0; slot--) {
      int child = nodes.children[slot];
      if (child < 0) {
        gatherLeaf(slot, ~child);
      } else if (child > 0) {
        gatherNode(slot, child);
      }
    }
  }

  double at(double x, double y, double z) {
    double ratio = FIRST_RATIO;
    double doubt = FIRST_DOUBT;
    for (int round = 0; ; round++) {
      double winding = solidAngle(0, x, y, z, ratio) / (4 * Math.PI);
      if (round == REFINEMENTS || Math.abs(Math.abs(winding) - 0.5) > doubt) {
        return winding;
      }
      ratio = round + 1 == REFINEMENTS ? Double.POSITIVE_INFINITY : 3 * ratio;
      doubt /= 9;
    }
  }

  private void gatherLeaf(int slot, int leaf) {
    LocalFrame frame = nodes.frame;
    Vec3 origin = new Vec3(frame.x(), frame.y(), frame.z());
    Vec3 center = center(slot);
    for (int i = nodes.leafStart[leaf]; i < nodes.leafStart[leaf + 1]; i++) {
      int triangle = nodes.items[i];
      Vec3 sum = Vec3.ZERO;
      for (int corner = 0; corner < 3; corner++) {
        sum = sum.plus(mesh.position(triangle, corner).minus(origin));
      }
      Vec3 a = mesh.position(triangle, 0);
      Vec3 ab = mesh.position(triangle, 1).minus(a);
      Vec3 ac = mesh.position(triangle, 2).minus(a);
      Vec3 normal = ab.cross(ac).times(frame.scale() * frame.scale() / 2);
      add(slot, sum.times(frame.scale() / 3).minus(center), normal);
    }
  }

  private void gatherNode(int slot, int node) {
    Vec3 center = center(slot);
    for (int part = WIDTH * node; part < WIDTH * (node + 1) && nodes.children[part] != 0; part++) {
      add(slot, center(part).minus(center), Vec3.at(moments, MOMENTS / 3 * part));
      for (int k = 3; k < MOMENTS; k++) {
        moments[MOMENTS * slot + k] += moments[MOMENTS * part + k];
      }
    }
  }

  private void add(int slot, Vec3 r, Vec3 n) {
    int at = MOMENTS * slot;
    moments[at] += n.x();
    moments[at + 1] += n.y();
    moments[at + 2] += n.z();
    moments[at + 3] += r.x() * n.x();
    moments[at + 4] += r.y() * n.y();
    moments[at + 5] += r.z() * n.z();
    moments[at + 6] += r.x() * n.y() + r.y() * n.x();
    moments[at + 7] += r.y() * n.z() + r.z() * n.y();
    moments[at + 8] += r.z() * n.x() + r.x() * n.z();
  }

  private Vec3 center(int slot) {
    int at = NODE_FLOATS * (slot / WIDTH) + slot % WIDTH;
    return new Vec3(middle(at), middle(at + WIDTH), middle(at + 2 * WIDTH));
  }

  private double middle(int low) {
    return ((double) nodes.boxes[low] + nodes.boxes[low + 3 * WIDTH]) / 2;
  }

  private double halfSideSquared(int low) {
    double half = ((double) nodes.boxes[low + 3 * WIDTH] - nodes.boxes[low]) / 2;
    return half * half;
  }

  private double solidAngle(int node, double x, double y, double z, double ratio) {
    double sum = 0;
    for (int lane = 0; lane < WIDTH && nodes.children[WIDTH * node + lane] != 0; lane++) {
      int child = nodes.children[WIDTH * node + lane];
      int at = NODE_FLOATS * node + lane;
      double rx = middle(at) - nodes.frame.localX(x);
      double ry = middle(at + WIDTH) - nodes.frame.localY(y);
      double rz = middle(at + 2 * WIDTH) - nodes.frame.localZ(z);
      double radiusSquared =
          halfSideSquared(at) + halfSideSquared(at + WIDTH) + halfSideSquared(at + 2 * WIDTH);
      if (rx * rx + ry * ry + rz * rz > ratio * ratio * radiusSquared) {
        sum += series(MOMENTS * (WIDTH * node + lane), rx, ry, rz);
      } else if (child > 0) {
        sum += solidAngle(child, x, y, z, ratio);
      } else {
        for (int i = nodes.leafStart[~child]; i < nodes.leafStart[~child + 1]; i++) {
          sum += triangleAngle(nodes.items[i], x, y, z);
        }
      }
    }
    return sum;
  }

  private double series(int at, double x, double y, double z) {
    double[] m = moments;
    double inverse = 1 / (x * x + y * y + z * z);
    double dipole = x * m[at] + y * m[at + 1] + z * m[at + 2];
    double trace = m[at + 3] + m[at + 4] + m[at + 5];
    double form =
        x * (x * m[at + 3] + y * m[at + 6])
            + y * (y * m[at + 4] + z * m[at + 7])
            + z * (z * m[at + 5] + x * m[at + 8]);
    return (dipole + trace - 3 * form * inverse) * inverse * Math.sqrt(inverse);
  }

  /** The formula of Van Oosterom and Strackee (1983). */
  private double triangleAngle(int triangle, double x, double y, double z) {
    int a = mesh.corner(triangle, 0);
    int b = mesh.corner(triangle, 1);
    int c = mesh.corner(triangle, 2);
    double ax = mesh.coordinate(a, 0) - x;
    double ay = mesh.coordinate(a, 1) - y;
    double az = mesh.coordinate(a, 2) - z;
    double bx = mesh.coordinate(b, 0) - x;
    double by = mesh.coordinate(b, 1) - y;
    double bz = mesh.coordinate(b, 2) - z;
    double cx = mesh.coordinate(c, 0) - x;
    double cy = mesh.coordinate(c, 1) - y;
    double cz = mesh.coordinate(c, 2) - z;
    double volume = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
    if (volume == 0) {
      // In the triangle's plane: on the triangle itself this is the mean of both sides.
      return 0;
    }
    double la = Math.sqrt(ax * ax + ay * ay + az * az);
    double lb = Math.sqrt(bx * bx + by * by + bz * bz);
    double lc = Math.sqrt(cx * cx + cy * cy + cz * cz);
    double spread =
        la * lb * lc
            + (ax * bx + ay * by + az * bz) * lc
            + (bx * cx + by * cy + bz * cz) * la
            + (cx * ax + cy * ay + cz * az) * lb;
    if (Math.abs(volume) < spread / 8) {
      // Most angles are small, and there the series is good to 1e-11 and far quicker than atan2.
      double t = volume / spread;
      double tt = t * t;
      return 2 * t * (1 - tt * (1.0 / 3 - tt * (1.0 / 5 - tt * (1.0 / 7 - tt * (1.0 / 9)))));
    }
    return 2 * StrictMath.atan2(volume, spread);
  }
}
