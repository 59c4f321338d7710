package dev.strake.job;

import dev.strake.distance.Sign;
import dev.strake.octree.build.GridArea;
import dev.strake.octree.build.Workers;
import dev.strake.scene.Scene;
import dev.strake.surface.AreaResult;
import java.io.IOException;
import java.util.List;

/** Painted areas by part and zone, from the contour of a lattice. It finds no spaces. */
public final class GridAreaJob {
  /** So few batches are done on this machine's threads sooner than a local Spark has started. */
  private static final int FEW_BATCHES = 4;

  private GridAreaJob() {}

  /**
   * Measures a scene. The result's warnings are only those of the method.
   *
   * @param cell in the scene's unit
   */
  public static AreaResult run(Cluster cluster, Scene scene, double cell, Sign sign)
      throws IOException {
    try (ClusterWorkers spark = new ClusterWorkers(cluster)) {
      Workers workers =
          new Workers() {
            @Override
            public <T, R> List<R> map(String label, Work<T, R> work, List<T> items)
                throws IOException {
              boolean small = cluster.mayUseThreads() && items.size() <= FEW_BATCHES;
              return (small ? Workers.inProcess() : spark).map(label, work, items);
            }
          };
      return GridArea.measure(scene, cell, sign, () -> GridJob.skin(cluster, scene), workers);
    }
  }
}
