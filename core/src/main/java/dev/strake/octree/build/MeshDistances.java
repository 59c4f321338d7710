package dev.strake.octree.build;

import dev.strake.bvh.TileKernel;
import dev.strake.geom.Box;
import dev.strake.io.IntList;
import dev.strake.octree.Tile;
import dev.strake.octree.TileKey;
import java.util.Arrays;

/**
 * Unsigned distances from all the cells of a tile to a set of triangles. Triangles are fetched once
 * for a few neighbouring tiles, culled for each, and the rest go through the kernel.
 *
 * <p>The culling rests on the distance to a triangle being convex. Its tangent plane at the tile's
 * centre bounds it from below; so if that plane is above the distance to another triangle at the
 * tile's eight corners, it is above it in the whole tile.
 */
final class MeshDistances {
  /** Past this many triangles the kernel is slower than a search of the tree for each cell. */
  private static final int MOST_FOR_KERNEL = 4000;

  /** A triangle that is nearer than another by no more than this, in cells, may be culled. */
  private static final double TIE = 1e-5;

  private static final double HALF = 3.5;

  private final PlacedShells.Search shells;
  private final TileKernel kernel;
  private final Candidates candidates = new Candidates();
  private final IntList near = new IntList();
  private final double[] atCorners = new double[8];
  private final float[] forKernel = new float[TileKernel.FLOATS];
  private double x;
  private double y;
  private double z;

  MeshDistances(PlacedShells.Search shells, TileKernel kernel) {
    this.shells = shells;
    this.kernel = kernel;
  }

  /** The box that holds every triangle that matters to a tile whose centre is so far from one. */
  static Box reach(Lattice lattice, TileKey key, double atCentre) {
    double margin = atCentre + Lattice.TILE_RADIUS;
    return lattice.box(key, -margin, Tile.SIDE - 1 + margin);
  }

  /** Fetches the triangles for the tiles to come. */
  void fetch(Lattice lattice, Box reach) {
    candidates.clear();
    shells.forEach(reach, lattice, candidates);
  }

  /** Fills a tile with distances in cells, given the one at its centre. */
  void fill(Lattice lattice, TileKey key, double atCentre, float[] out) {
    x = lattice.first(key, 0) + HALF;
    y = lattice.first(key, 1) + HALF;
    z = lattice.first(key, 2) + HALF;
    if (candidates.overflowed() || !cull(atCentre)) {
      searchEachCell(lattice, key, out);
      return;
    }
    Arrays.fill(out, Float.MAX_VALUE);
    for (int i = 0; i < near.size(); i++) {
      candidates.forKernel(near.get(i), x, y, z, forKernel);
      kernel.lower(forKernel, out);
    }
    takeRoots(out);
  }

  private static void takeRoots(float[] values) {
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = (float) Math.sqrt(values[cell]);
    }
  }

  /** Lists the triangles that may be nearest to some cell; false if they are too many. */
  private boolean cull(double atCentre) {
    listWithin(atCentre + 2 * Lattice.TILE_RADIUS);
    int best = nearestToCentre(atCentre);
    for (int corner = 0; corner < 8; corner++) {
      double cornerX = (corner & 1) == 0 ? x - HALF : x + HALF;
      double cornerY = (corner & 2) == 0 ? y - HALF : y + HALF;
      double cornerZ = (corner & 4) == 0 ? z - HALF : z + HALF;
      atCorners[corner] = Math.sqrt(candidates.measure(best, cornerX, cornerY, cornerZ)) - TIE;
    }
    int kept = 0;
    for (int i = 0; i < near.size(); i++) {
      int triangle = near.get(i);
      if (triangle == best || mayWin(triangle)) {
        near.set(kept++, triangle);
      }
    }
    near.truncate(kept);
    return kept <= MOST_FOR_KERNEL;
  }

  private void listWithin(double radius) {
    near.truncate(0);
    double[] balls = candidates.balls();
    for (int triangle = 0; triangle < candidates.size(); triangle++) {
      if (ballIsWithin(balls, triangle, radius)) {
        near.add(triangle);
      }
    }
  }

  private boolean ballIsWithin(double[] balls, int triangle, double radius) {
    int at = 4 * triangle;
    double reach = radius + balls[at + 3];
    return Candidates.square(x - balls[at], y - balls[at + 1], z - balls[at + 2]) <= reach * reach;
  }

  /** Any triangle would do as the one to beat; the nearest culls the most. */
  private int nearestToCentre(double atCentre) {
    double[] balls = candidates.balls();
    int best = near.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < near.size(); i++) {
      int triangle = near.get(i);
      if (ballIsWithin(balls, triangle, atCentre + TIE)) {
        double square = candidates.measure(triangle, x, y, z);
        if (square < least) {
          least = square;
          best = triangle;
        }
      }
    }
    return best;
  }

  private boolean mayWin(int triangle) {
    double[] balls = candidates.balls();
    int at = 4 * triangle;
    if (isBeaten(x - balls[at], y - balls[at + 1], z - balls[at + 2], balls[at + 3])) {
      return false;
    }
    candidates.measure(triangle, x, y, z);
    return !isBeaten(candidates.awayX, candidates.awayY, candidates.awayZ, 0);
  }

  /** Whether a ball, from whose middle a vector leads to the tile's centre, loses everywhere. */
  private boolean isBeaten(double dx, double dy, double dz, double radius) {
    double length = Math.sqrt(Candidates.square(dx, dy, dz));
    double least = length - radius;
    if (least < TIE) {
      return false;
    }
    double slope = HALF / length;
    double alongX = dx * slope;
    double alongY = dy * slope;
    double low = least - dz * slope;
    double high = least + dz * slope;
    double[] c = atCorners;
    return low - alongY - alongX >= c[0]
        && high + alongY + alongX >= c[7]
        && low - alongY + alongX >= c[1]
        && high + alongY - alongX >= c[6]
        && low + alongY - alongX >= c[2]
        && high - alongY + alongX >= c[5]
        && low + alongY + alongX >= c[3]
        && high - alongY - alongX >= c[4];
  }

  private void searchEachCell(Lattice lattice, TileKey key, float[] out) {
    for (int cell = 0; cell < Tile.CELLS; cell++) {
      double distance =
          shells.nearest(
              lattice.point(key, cell & 7, cell >> 3 & 7, cell >> 6), Double.POSITIVE_INFINITY);
      out[cell] = (float) (distance / lattice.cell);
    }
  }
}
