package dev.strake.geom;

import java.util.Arrays;

/**
 * Triangulates one polygon by cutting off ears, in its shadow on the nearest coordinate plane.
 *
 * <p>Whichever corners are cut, the triangles' signed covers add up to the polygon's. So the result
 * is right exactly if no triangle turns backwards, and that is checked rather than assumed.
 */
final class EarClipper {
  /** The share of the area that may turn backwards through rounding in the file. */
  private static final double FOLD_TOLERANCE = 1e-6;

  /** Corner tests after which a tangled outline is given up, for each of its corners. */
  private static final long WORK_PER_CORNER = 20_000;

  private final int[] loop;
  private final double[] x;
  private final double[] y;
  private final int[] before;
  private final int[] after;

  /** The corners that can lie in an ear, which are those not convex at the start, sorted by x. */
  private final int[] blockers;

  private int[] triangles = {};
  private int written;
  private int remaining;
  private long work;
  private double forwards;
  private double backwards;

  EarClipper(double[] xyz, int[] loop, int count, Vec3 normal) {
    this.loop = loop;
    remaining = count;
    x = new double[count];
    y = new double[count];
    before = new int[count];
    after = new int[count];
    Vec3 facing = normal.length() > 0 ? normal : widestFanNormal(xyz, loop, count);
    int axis = Math.abs(facing.x()) > Math.abs(facing.y()) ? 0 : 1;
    axis = Math.abs(facing.z()) > Math.abs(facing.get(axis)) ? 2 : axis;
    int u = (axis + (facing.get(axis) > 0 ? 1 : 2)) % 3;
    int v = 3 - axis - u;
    for (int i = 0; i < count; i++) {
      x[i] = xyz[3 * loop[i] + u];
      y[i] = xyz[3 * loop[i] + v];
      before[i] = (i + count - 1) % count;
      after[i] = (i + 1) % count;
    }
    blockers = sortedBlockers();
  }

  /** The plane of a polygon whose lobes cancel, such as a bow tie. */
  private static Vec3 widestFanNormal(double[] xyz, int[] loop, int count) {
    Vec3 apex = Vec3.at(xyz, loop[0]);
    Vec3 widest = Vec3.ZERO;
    for (int i = 2; i < count; i++) {
      Vec3 normal = Vec3.at(xyz, loop[i - 1]).minus(apex).cross(Vec3.at(xyz, loop[i]).minus(apex));
      widest = normal.length() > widest.length() ? normal : widest;
    }
    return widest;
  }

  private int[] sortedBlockers() {
    Integer[] found = new Integer[remaining];
    int count = 0;
    for (int i = 0; i < remaining; i++) {
      if (!(turnAt(i) > 0)) {
        found[count++] = i;
      }
    }
    Arrays.sort(found, 0, count, (a, b) -> Double.compare(x[a], x[b]));
    int[] sorted = new int[count];
    Arrays.setAll(sorted, i -> found[i]);
    return sorted;
  }

  /** Writes the triangles from {@code into[at]} on; false if some fold over others. */
  boolean clipInto(int[] into, int at) {
    triangles = into;
    written = at;
    long budget = WORK_PER_CORNER * remaining;
    int corner = 0;
    for (int i = 0; i < x.length; i++) {
      if (after[i] >= 0) {
        corner = cutSpikes(i);
      }
    }
    int misses = 0;
    while (remaining > 2) {
      if (remaining == 3 || work > budget || isEar(corner)) {
        // Skipping a corner after each cut keeps the triangles short.
        corner = after[cutSpikes(cut(corner))];
        misses = 0;
      } else if (++misses > remaining) {
        corner = cutSpikes(cut(flattest(corner)));
        misses = 0;
      } else {
        corner = after[corner];
      }
    }
    return !(backwards > FOLD_TOLERANCE * forwards);
  }

  /** Cuts off a corner and returns the one after it. */
  private int cut(int corner) {
    int a = before[corner];
    int c = after[corner];
    double turn = turnAt(corner);
    forwards += Math.max(turn, 0);
    backwards += Math.max(-turn, 0);
    triangles[written++] = loop[a];
    triangles[written++] = loop[corner];
    triangles[written++] = loop[c];
    after[a] = c;
    before[c] = a;
    after[corner] = -1;
    remaining--;
    return c;
  }

  /**
   * Cuts off repeated corners and dead ends at a corner and the one before it, and returns a corner
   * that is left. Such corners enclose nothing but would pass off their neighbours as ears.
   */
  private int cutSpikes(int start) {
    int corner = start;
    while (remaining > 2) {
      if (isSpike(corner)) {
        corner = cut(corner);
      } else if (isSpike(before[corner])) {
        corner = cut(before[corner]);
      } else {
        break;
      }
    }
    return corner;
  }

  private boolean isSpike(int b) {
    int a = before[b];
    int c = after[b];
    return turnAt(b) == 0 && (x[b] - x[a]) * (x[c] - x[b]) + (y[b] - y[a]) * (y[c] - y[b]) <= 0;
  }

  private boolean isEar(int b) {
    work++;
    if (!(turnAt(b) > 0)) {
      return false;
    }
    int a = before[b];
    int c = after[b];
    double right = Math.max(x[a], Math.max(x[b], x[c]));
    double bottom = Math.min(y[a], Math.min(y[b], y[c]));
    double top = Math.max(y[a], Math.max(y[b], y[c]));
    int first = firstBlockerFrom(Math.min(x[a], Math.min(x[b], x[c])));
    for (int i = first; i < blockers.length && x[blockers[i]] <= right; i++) {
      int p = blockers[i];
      work++;
      if (after[p] >= 0
          && y[p] >= bottom
          && y[p] <= top
          && !(coincide(p, a) || coincide(p, b) || coincide(p, c))
          && turn(a, b, p) >= 0
          && turn(b, c, p) >= 0
          && turn(c, a, p) >= 0) {
        return false;
      }
    }
    return true;
  }

  private int firstBlockerFrom(double left) {
    int low = 0;
    int high = blockers.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x[blockers[middle]] < left) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The corner whose removal does least harm when there is no ear. */
  private int flattest(int start) {
    int flattest = start;
    for (int corner = after[start]; corner != start; corner = after[corner]) {
      if (Math.abs(turnAt(corner)) < Math.abs(turnAt(flattest))) {
        flattest = corner;
      }
    }
    return flattest;
  }

  private boolean coincide(int a, int b) {
    return x[a] == x[b] && y[a] == y[b];
  }

  private double turnAt(int corner) {
    return turn(before[corner], corner, after[corner]);
  }

  private double turn(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }
}
