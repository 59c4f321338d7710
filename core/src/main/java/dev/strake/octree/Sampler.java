package dev.strake.octree;

import dev.strake.geom.Box;
import dev.strake.io.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Reads a grid at any point, and keeps a bounded number of the tiles it used. One instance serves
 * one thread.
 *
 * <p>Within a level, values are trilinear. Where a level ends they come from a linear moving least
 * squares fit to the cells of both levels. Beyond the top level they are carried on from its rim.
 */
public final class Sampler {
  /** 2 KB each. */
  private static final int CACHED_TILES = 1 << 13;

  /** The reach of the fit's weight, in cells of the finer of its two levels. */
  private static final double SUPPORT = 3.5;

  private final StoredGrid grid;
  private final Box centres;
  private final @Nullable TileKey[] keys = new TileKey[CACHED_TILES];
  private final float[] @Nullable [] tiles = new float[CACHED_TILES][];
  private final double[] corners = new double[8];
  private final LinearFit fit = new LinearFit();

  Sampler(StoredGrid grid) {
    this.grid = grid;
    this.centres = grid.bounds().grown(-grid.cell(grid.levels() - 1) / 2);
  }

  /** The signed distance at a point, in the grid's unit; infinite if the grid is empty. */
  public double value(double x, double y, double z) {
    if (grid.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    if (Double.isNaN(x) || Double.isNaN(y) || Double.isNaN(z)) {
      return Double.NaN;
    }
    return centres.contains(x, y, z) ? within(x, y, z) : beyond(x, y, z);
  }

  /** As {@link #value}, but many times quicker where a level ends: the next one answers alone. */
  @Internal
  public double quickValue(double x, double y, double z) {
    if (centres.contains(x, y, z)) {
      for (int level = 0; level < grid.levels(); level++) {
        double cell = grid.cell(level);
        double value = trilinear(level, x / cell - 0.5, y / cell - 0.5, z / cell - 0.5);
        if (!Double.isNaN(value)) {
          return cell * value;
        }
      }
    }
    return value(x, y, z);
  }

  private double within(double x, double y, double z) {
    int top = grid.levels() - 1;
    for (int level = 0; ; level++) {
      double cell = grid.cell(level);
      double u = x / cell;
      double v = y / cell;
      double w = z / cell;
      if (level == top || !Double.isNaN(at(level, floor(u), floor(v), floor(w)))) {
        double value = trilinear(level, u - 0.5, v - 0.5, w - 0.5);
        return cell * (Double.isNaN(value) ? fitted(level, u, v, w) : value);
      }
    }
  }

  /** NaN unless the level has all eight cells around the point. */
  private double trilinear(int level, double u, double v, double w) {
    long i = floor(u);
    long j = floor(v);
    long k = floor(w);
    double[] c = corners;
    float[] tile = tile(level, i >> 3, j >> 3, k >> 3);
    if (tile == null) {
      return Double.NaN;
    }
    int leaving = ((i & 7) == 7 ? 1 : 0) | ((j & 7) == 7 ? 2 : 0) | ((k & 7) == 7 ? 4 : 0);
    int first = Tile.index((int) i & 7, (int) j & 7, (int) k & 7);
    for (int corner = 0; corner < 8; corner++) {
      c[corner] =
          (corner & leaving) == 0
              ? tile[first + Tile.index(corner & 1, corner >> 1 & 1, corner >> 2)]
              : at(level, i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2));
    }
    double low = mix(mix(c[0], c[1], u - i), mix(c[2], c[3], u - i), v - j);
    double high = mix(mix(c[4], c[5], u - i), mix(c[6], c[7], u - i), v - j);
    return mix(low, high, w - k);
  }

  /** Fits the cells near a point that have no children, of this level and the next coarser. */
  private double fitted(int level, double u, double v, double w) {
    fit.clear();
    long firstI = floor(u / 2 - 0.5) - 1;
    long firstJ = floor(v / 2 - 0.5) - 1;
    long firstK = floor(w / 2 - 0.5) - 1;
    for (int parent = 0; parent < 64; parent++) {
      long i = 2 * (firstI + (parent & 3));
      long j = 2 * (firstJ + (parent >> 2 & 3));
      long k = 2 * (firstK + (parent >> 4));
      if (Double.isNaN(at(level, i, j, k))) {
        weigh(i + 1 - u, j + 1 - v, k + 1 - w, 2 * at(level + 1, i >> 1, j >> 1, k >> 1));
        continue;
      }
      for (int child = 0; child < 8; child++) {
        long ci = i + (child & 1);
        long cj = j + (child >> 1 & 1);
        long ck = k + (child >> 2);
        weigh(ci + 0.5 - u, cj + 0.5 - v, ck + 0.5 - w, at(level, ci, cj, ck));
      }
    }
    return fit.atOrigin();
  }

  private void weigh(double dx, double dy, double dz, double value) {
    double r = Math.sqrt(dx * dx + dy * dy + dz * dz) / SUPPORT;
    if (r < 1 && !Double.isNaN(value)) {
      double rest = 1 - r;
      double cubicSpline = r < 0.5 ? 2 / 3.0 - 4 * r * r * rest : 4 / 3.0 * rest * rest * rest;
      fit.add(dx, dy, dz, value, cubicSpline);
    }
  }

  /** The distance to the surface point that the nearest place on the rim points at. */
  private double beyond(double x, double y, double z) {
    double rimX = Math.max(centres.min().x(), Math.min(centres.max().x(), x));
    double rimY = Math.max(centres.min().y(), Math.min(centres.max().y(), y));
    double rimZ = Math.max(centres.min().z(), Math.min(centres.max().z(), z));
    double out = Math.hypot(Math.hypot(x - rimX, y - rimY), z - rimZ);
    if (Double.isInfinite(out)) {
      return out;
    }
    double step = grid.cell(grid.levels() - 1);
    double back = step / out;
    double atRim = within(rimX, rimY, rimZ);
    double further =
        within(rimX - (x - rimX) * back, rimY - (y - rimY) * back, rimZ - (z - rimZ) * back);
    double cosine = Math.max(0, Math.min(1, (atRim - further) / step));
    double radius = Math.max(0, atRim);
    return Math.hypot(out + radius * cosine, radius * Math.sqrt(1 - cosine * cosine));
  }

  /**
   * The value of the finest cell that covers a cell of level 0, in the grid's unit. Beyond the top
   * level is outside.
   */
  @Internal
  public double coveringValue(long i, long j, long k) {
    for (int level = 0; level < grid.levels(); level++) {
      double value = at(level, i >> level, j >> level, k >> level);
      if (!Double.isNaN(value)) {
        return value * grid.cell(level);
      }
    }
    return grid.cell();
  }

  /** A cell's value in cells of its level, or NaN if the grid lacks it. */
  private double at(int level, long i, long j, long k) {
    float[] tile = tile(level, i >> 3, j >> 3, k >> 3);
    return tile == null ? Double.NaN : tile[Tile.index((int) i & 7, (int) j & 7, (int) k & 7)];
  }

  /** A tile's values in cells of its level, or null if the grid lacks it. Not to be changed. */
  @Internal
  public float @Nullable [] tile(int level, long x, long y, long z) {
    if ((int) x != x || (int) y != y || (int) z != z) {
      return null;
    }
    int slot = TileKey.hash(level, (int) x, (int) y, (int) z) & (CACHED_TILES - 1);
    TileKey key = keys[slot];
    if (key == null || key.x() != x || key.y() != y || key.z() != z || key.level() != level) {
      key = new TileKey(level, (int) x, (int) y, (int) z);
      tiles[slot] = grid.contains(key) ? grid.tile(key).inCells() : null;
      keys[slot] = key;
    }
    return tiles[slot];
  }

  private static long floor(double value) {
    return (long) Math.floor(value);
  }

  private static double mix(double a, double b, double t) {
    return a + (b - a) * t;
  }
}
