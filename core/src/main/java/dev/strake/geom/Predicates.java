package dev.strake.geom;

import static java.lang.Math.abs;

import dev.strake.io.Internal;

/**
 * Exact signs of determinants: -1, 0 or 1. Each is computed in double first, and again without
 * rounding if it is too near zero to trust. Products of three coordinates must neither overflow nor
 * underflow.
 */
@Internal
public final class Predicates {
  private static final double ROUNDOFF = 0x1p-53;

  // A term passes through two differences, a product and a subtraction: four roundings. One more
  // covers the higher orders and the rounding of the bound itself.
  private static final double ERROR_2D = 5 * ROUNDOFF;

  // Three differences, two products, a subtraction and two additions: eight, and again one more.
  private static final double ERROR_3D = 9 * ROUNDOFF;

  private Predicates() {}

  /** Positive if a, b and c run counter-clockwise. */
  public static int orient2d(double ax, double ay, double bx, double by, double cx, double cy) {
    return cross(ax, ay, bx, by, ax, ay, cx, cy);
  }

  /** The sign of (b - a) × (d - c) in the plane. */
  public static int cross(
      double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
    double left = (bx - ax) * (dy - cy);
    double right = (by - ay) * (dx - cx);
    double bound = ERROR_2D * (abs(left) + abs(right));
    if (abs(left - right) > bound || bound == 0) {
      return (int) Math.signum(left - right);
    }
    return exact(
        new double[] {bx, by, 0, dx, dy, 0, 0, 0, 1}, new double[] {ax, ay, 0, cx, cy, 0, 0, 0, 0});
  }

  /** Positive if p lies in front of the triangle a, b, c. */
  public static int orient3d(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz) {
    double filtered =
        filter(bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az, px - ax, py - ay, pz - az);
    return Double.isNaN(filtered)
        ? exact(
            new double[] {bx, by, bz, cx, cy, cz, px, py, pz},
            new double[] {ax, ay, az, ax, ay, az, ax, ay, az})
        : (int) Math.signum(filtered);
  }

  /**
   * The sign of ((a - o) × (b - o)) · d: which way the edge from a to b turns about the line
   * through o with direction d.
   */
  public static int turnAboutLine(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double ox,
      double oy,
      double oz,
      double dx,
      double dy,
      double dz) {
    // b - a in place of b - o leaves the value alone and keeps the bound small for a far origin.
    double filtered = filter(ax - ox, ay - oy, az - oz, bx - ax, by - ay, bz - az, dx, dy, dz);
    return Double.isNaN(filtered)
        ? exact(
            new double[] {ax, ay, az, bx, by, bz, dx, dy, dz},
            new double[] {ox, oy, oz, ax, ay, az, 0, 0, 0})
        : (int) Math.signum(filtered);
  }

  /** The determinant of three rows, or NaN if rounding may have changed its sign. */
  private static double filter(
      double ux,
      double uy,
      double uz,
      double vx,
      double vy,
      double vz,
      double wx,
      double wy,
      double wz) {
    double value = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
    double magnitude =
        abs(wx) * (abs(uy * vz) + abs(uz * vy))
            + abs(wy) * (abs(uz * vx) + abs(ux * vz))
            + abs(wz) * (abs(ux * vy) + abs(uy * vx));
    return abs(value) > ERROR_3D * magnitude || magnitude == 0 ? value : Double.NaN;
  }

  /** The sign of the determinant of the 3 × 3 matrix {@code to - from}; both are overwritten. */
  private static int exact(double[] to, double[] from) {
    double[] rounded = to;
    double[] rest = from;
    for (int i = 0; i < 9; i++) {
      double difference = to[i] - from[i];
      rest[i] = ExactSum.roundoff(to[i], -from[i], difference);
      rounded[i] = difference;
    }
    ExactSum sum = new ExactSum();
    for (int choice = 0; choice < 8; choice++) {
      double[] u = (choice & 1) == 0 ? rounded : rest;
      double[] v = (choice & 2) == 0 ? rounded : rest;
      double[] w = (choice & 4) == 0 ? rounded : rest;
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        sum.addProduct(u[i], v[3 + j], w[6 + k]);
        sum.addProduct(-u[i], v[3 + k], w[6 + j]);
      }
    }
    return sum.sign();
  }
}
