package dev.strake.job;

import dev.strake.distance.Sign;
import dev.strake.octree.build.GridArea;
import dev.strake.scene.Scene;
import dev.strake.surface.AreaResult;
import java.io.IOException;

/** Painted areas by part and zone, from the contour of a lattice. It finds no spaces. */
public final class GridAreaJob {
  private GridAreaJob() {}

  /**
   * Measures a scene. The result's warnings are only those of the method.
   *
   * @param cell in the scene's unit
   */
  public static AreaResult run(Cluster cluster, Scene scene, double cell, Sign sign)
      throws IOException {
    try (ClusterWorkers workers = new ClusterWorkers(cluster)) {
      return GridArea.measure(scene, cell, sign, () -> GridJob.skin(cluster, scene), workers);
    }
  }
}
