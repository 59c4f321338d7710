package dev.strake.field;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/**
 * An octree that is fine enough to contour a bounded function on.
 *
 * <p>A cell is settled once the Lipschitz bound shows it empty, or the function is nearly linear at
 * its 27 half-way points. A wall or a wire between those points bends the values around it, so it
 * is followed down until cells resolve it. Creases never straighten: refinement ends when all that
 * is unsettled could spoil only a small share of the area.
 */
final class Refinement {
  /** Coordinates are whole multiples of the root's side over two to this power. */
  static final int DEPTH = 24;

  private static final int MAX_CELLS = 12_000_000;
  private static final int LEAST_DEPTH = 3;

  /** How far from linear a settled cell may be, over its side: about an eighth of side / radius. */
  private static final double BEND = 0.01;

  /** The share of the area that unsettled cells may put in doubt. */
  private static final double DOUBT = 1e-3;

  /** A tolerance that the caller gives takes over from those two, up to this many times them. */
  private static final double LENIENCE = 5;

  private final ImplicitFunction f;
  private final double lipschitz;
  private final double tolerance;
  private final double lenience;
  private final Vec3 origin;
  private final double unit;
  private final double[] samples = new double[27];

  /** For each node its first of eight children, or zero. */
  private int[] children = new int[1024];

  /** For each node a bit for each corner that is inside. */
  private byte[] insides = new byte[1024];

  private int nodeCount = 1;
  private double settledArea;

  private Refinement(ImplicitFunction f, double tolerance) {
    boolean automatic = tolerance == Tessellator.AUTOMATIC;
    this.f = f;
    this.lipschitz = f.lipschitz();
    this.tolerance = automatic ? Double.POSITIVE_INFINITY : tolerance;
    this.lenience = automatic ? 1 : LENIENCE;
    // Odd margins keep the lattice off the faces and mirror planes of a drawing.
    Box bounds = f.bounds();
    double side = 1.0731 * bounds.longestSide();
    origin = bounds.center().minus(new Vec3(0.50713, 0.49379, 0.51131).times(side));
    unit = Math.scalb(side, -DEPTH);
  }

  static Refinement of(ImplicitFunction f, double tolerance) {
    Refinement tree = new Refinement(f, tolerance);
    int[] cells = {0, 0, 0, 0};
    for (int depth = 0; cells.length > 0; depth++) {
      cells = tree.refine(cells, depth);
    }
    return tree;
  }

  ImplicitFunction function() {
    return f;
  }

  Vec3 point(int i, int j, int k) {
    return new Vec3(origin.x() + i * unit, origin.y() + j * unit, origin.z() + k * unit);
  }

  int nodeCount() {
    return nodeCount;
  }

  /** Zero for a leaf. Bits 0, 1 and 2 of a child's or a corner's number are x, y and z. */
  int firstChild(int node) {
    return children[node];
  }

  boolean isInside(int node, int corner) {
    return ((insides[node] >> corner) & 1) != 0;
  }

  /** Takes one level's open cells, as node and low corner, and returns those of the next. */
  private int[] refine(int[] cells, int depth) {
    int half = 1 << (DEPTH - depth - 1);
    double side = 2 * half * unit;
    int[] signs = new int[cells.length / 4];
    BitSet unsettled = new BitSet();
    double doubt = 0;
    double worst = 0;
    double openArea = 0;
    for (int cell = 0; cell < signs.length; cell++) {
      int at = 4 * cell;
      boolean crossed = insides[cells[at]] != 0 && insides[cells[at]] != -1;
      double middle = value(cells[at + 1] + half, cells[at + 2] + half, cells[at + 3] + half);
      if (!crossed && Math.abs(middle) > lipschitz * side * Math.sqrt(0.75)) {
        continue;
      }
      signs[cell] = sample(cells[at + 1], cells[at + 2], cells[at + 3], half);
      double bend = depth < LEAST_DEPTH ? side : bend(side, signs[cell]);
      // A plane in general position crosses a cell in two thirds of a side squared, on average.
      double area = crossed ? side * side * 2 / 3 : 0;
      if (bend <= Math.min(tolerance, lenience * BEND * side)) {
        settledArea += area;
      } else {
        unsettled.set(cell);
        openArea += area;
        // Facets across a bend b miss about 5 b² of the area: all of the cell's, for a thin wall.
        doubt += 5 * bend * bend;
        worst = Math.max(worst, bend);
      }
    }
    double allowed = lenience * DOUBT * (settledArea + openArea);
    if (unsettled.isEmpty() || (doubt <= allowed && worst <= tolerance)) {
      return new int[0];
    }
    long needed = nodeCount + 8L * unsettled.cardinality();
    if (needed > MAX_CELLS || half == 1) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the shape has detail finer than %.3g that would take %,d cells or more to contour,"
                  + " and the limit is %,d; set a larger tolerance, or keep thin walls out of"
                  + " smooth, blurred and noisy shapes",
              side,
              needed,
              MAX_CELLS));
    }
    return split(cells, signs, unsettled, half);
  }

  private int[] split(int[] cells, int[] signs, BitSet unsettled, int half) {
    int[] next = new int[32 * unsettled.cardinality()];
    children = Arrays.copyOf(children, nodeCount + next.length / 4);
    insides = Arrays.copyOf(insides, children.length);
    int count = 0;
    for (int cell = unsettled.nextSetBit(0); cell >= 0; cell = unsettled.nextSetBit(cell + 1)) {
      children[cells[4 * cell]] = nodeCount;
      for (int child = 0; child < 8; child++) {
        int inside = 0;
        for (int corner = 0; corner < 8; corner++) {
          inside |= ((signs[cell] >> (sampleAt(child) + sampleAt(corner))) & 1) << corner;
        }
        insides[nodeCount] = (byte) inside;
        next[count++] = nodeCount++;
        for (int axis = 0; axis < 3; axis++) {
          next[count++] = cells[4 * cell + 1 + axis] + ((child >> axis) & 1) * half;
        }
      }
    }
    return next;
  }

  private static int sampleAt(int corner) {
    return (corner & 1) + 3 * ((corner >> 1) & 1) + 9 * (corner >> 2);
  }

  /** Fills the samples of a cell, and returns a bit for each that is inside. */
  private int sample(int i, int j, int k, int half) {
    int signs = 0;
    for (int n = 0; n < 27; n++) {
      samples[n] = value(i + n % 3 * half, j + n / 3 % 3 * half, k + n / 9 * half);
      signs |= samples[n] < 0 ? 1 << n : 0;
    }
    return signs;
  }

  private double value(int i, int j, int k) {
    return f.value(origin.x() + i * unit, origin.y() + j * unit, origin.z() + k * unit);
  }

  /**
   * How far the surface may be from the plane that fits the samples; zero if it is far from them.
   */
  private double bend(double side, int signs) {
    double mean = 0;
    double gx = 0;
    double gy = 0;
    double gz = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int n = 0; n < 27; n++) {
      mean += samples[n] / 27;
      gx += (n % 3 - 1) * samples[n] / 18;
      gy += (n / 3 % 3 - 1) * samples[n] / 18;
      gz += (n / 9 - 1) * samples[n] / 18;
      nearest = Math.min(nearest, Math.abs(samples[n]));
    }
    double residual = 0;
    for (int n = 0; n < 27; n++) {
      double fit = mean + gx * (n % 3 - 1) + gy * (n / 3 % 3 - 1) + gz * (n / 9 - 1);
      residual = Math.max(residual, Math.abs(samples[n] - fit));
    }
    boolean oneSided = signs == 0 || signs == (1 << 27) - 1;
    // Every point of the cell is within √3/4 of a side from a sample.
    if (oneSided && nearest > Math.min(8 * residual, lipschitz * side * Math.sqrt(3) / 4)) {
      return 0;
    }
    double slope = Math.sqrt(gx * gx + gy * gy + gz * gz) / (side / 2);
    return residual < slope * side / 2 ? residual / slope : side / 2;
  }
}
