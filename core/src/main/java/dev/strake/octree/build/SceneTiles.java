package dev.strake.octree.build;

import static dev.strake.octree.build.Lattice.TILE_RADIUS;

import dev.strake.bvh.TileKernel;
import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import dev.strake.octree.Brick;
import dev.strake.octree.Tile;
import dev.strake.octree.TileKey;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Tiles straight from a scene, on every level alike. They are taken in groups of 2 × 2 × 2, which
 * share one fetch of triangles.
 */
final class SceneTiles implements TileSource {
  /**
   * The recipe.
   *
   * @param cover null if the whole surface counts as area
   */
  record Of(Body body, int band, @Nullable Cover cover) implements Recipe {
    @Override
    public TileSource open() {
      return new SceneTiles(this, TileKernel.best());
    }
  }

  private static final int GROUP = 8;
  private static final double GROUP_RADIUS = 13;

  private final Body body;
  private final double band;
  private final Probe probe;
  private final MeshDistances distances;
  private final TileContour contour = new TileContour();
  private final @Nullable AreaTally tally;
  private final float[] values = new float[Tile.CELLS];

  /** From each tile's centre to the meshes, in cells. */
  private final double[] toMeshes = new double[GROUP];

  private Lattice lattice;

  SceneTiles(Of recipe, TileKernel kernel) {
    body = recipe.body;
    band = TileSource.reach(recipe.band);
    probe = new Probe(body, /* owners= */ false);
    distances = new MeshDistances(probe.surface, kernel);
    lattice = body.lattice(0);
    tally = recipe.cover == null ? null : new AreaTally(recipe.cover, lattice, null);
  }

  @Override
  public void fill(Brick brick, boolean bandOnly, Sink sink) throws IOException {
    lattice = body.lattice(brick.origin().level());
    for (int first = 0; first < Brick.SLOTS; first += GROUP) {
      if (!bandOnly || bandMayReach(brick.key(first))) {
        fillGroup(brick, first, bandOnly, sink);
      }
    }
  }

  private boolean bandMayReach(TileKey group) {
    return probe.isNear(lattice.point(group, 7.5, 7.5, 7.5), (GROUP_RADIUS + band) * lattice.cell);
  }

  private void fillGroup(Brick brick, int first, boolean bandOnly, Sink sink) throws IOException {
    double limit = bandOnly ? TILE_RADIUS + band : Double.POSITIVE_INFINITY;
    int ofMeshes = 0;
    int ofShapes = 0;
    Box reach = Box.EMPTY;
    for (int i = 0; i < GROUP; i++) {
      if (!brick.has(first + i)) {
        continue;
      }
      TileKey key = brick.key(first + i);
      Vec3 centre = lattice.point(key, 3.5, 3.5, 3.5);
      double toShapes = probe.toShapes(centre) / lattice.cell;
      toMeshes[i] = probe.surface.nearest(centre, limit * lattice.cell) / lattice.cell;
      if (toMeshes[i] > limit && Math.abs(toShapes) > limit) {
        continue;
      }
      if (toShapes > toMeshes[i] + 2 * TILE_RADIUS) {
        ofMeshes |= 1 << i;
        reach = reach.union(MeshDistances.reach(lattice, key, toMeshes[i]));
      } else {
        ofShapes |= 1 << i;
      }
    }
    if (ofMeshes != 0) {
      distances.fetch(lattice, reach);
    }
    for (int left = ofMeshes | ofShapes; left != 0; left &= left - 1) {
      int i = Integer.numberOfTrailingZeros(left);
      TileKey key = brick.key(first + i);
      boolean kept =
          (ofMeshes >> i & 1) != 0
              ? fromMeshes(key, toMeshes[i], bandOnly)
              : fromShapes(key, bandOnly);
      if (kept) {
        sink.accept(key, values);
      }
    }
  }

  private boolean fromMeshes(TileKey key, double atCentre, boolean bandOnly) {
    distances.fill(lattice, key, atCentre, values);
    if (bandOnly && !TileSource.isWithin(values, band)) {
      return false;
    }
    Nodes nodes = probe.signMeshes(lattice, key);
    nodes.sign(values);
    measure(key, nodes);
    return true;
  }

  private boolean fromShapes(TileKey key, boolean bandOnly) {
    Nodes nodes = probe.sample(lattice, key, values);
    if (bandOnly && !TileSource.isWithin(values, band * body.lipschitz())) {
      return false;
    }
    measure(key, nodes);
    return true;
  }

  private void measure(TileKey key, Nodes nodes) {
    if (key.level() > 0) {
      return;
    }
    if (tally != null) {
      tally.enter(key);
    }
    if (probe.locateCrossings()) {
      contour.add(nodes, tally);
    }
  }

  @Override
  public double area() {
    return tally == null ? contour.area : tally.total();
  }

  @Override
  public double volumeCorrection() {
    return contour.volume;
  }
}
