package dev.strake.job;

import dev.strake.octree.StoredGrid;
import dev.strake.octree.build.CombinePlan;
import dev.strake.octree.build.GridPlan;
import dev.strake.octree.build.GridResult;
import dev.strake.octree.build.GridSettings;
import dev.strake.octree.build.Operation;
import dev.strake.scene.Role;
import dev.strake.scene.Scene;
import dev.strake.store.OutputFolder;
import dev.strake.surface.Skin;
import java.io.IOException;

/**
 * Writes grids on Spark. Executors write the tiles; the driver learns only where they are. A run
 * takes over the pack files that an interrupted one with the same input finished.
 */
public final class GridJob {
  private GridJob() {}

  /** Writes the grid of a scene into a folder, which the caller commits. */
  public static GridResult build(
      Cluster cluster, Scene scene, GridSettings settings, OutputFolder folder) throws IOException {
    GridPlan plan = GridPlan.of(scene, settings, () -> skin(cluster, scene));
    try (ClusterWorkers workers = new ClusterWorkers(cluster)) {
      return plan.write(folder.resume(plan.key()), workers);
    }
  }

  /**
   * Writes a boolean of two grids into a folder, which the caller commits.
   *
   * @param cell in the first grid's unit
   */
  public static GridResult combine(
      Cluster cluster,
      Operation operation,
      StoredGrid first,
      StoredGrid second,
      double cell,
      OutputFolder folder)
      throws IOException {
    CombinePlan plan = new CombinePlan(operation, first, second, cell);
    try (ClusterWorkers workers = new ClusterWorkers(cluster)) {
      return plan.write(folder.resume(plan.key()), workers);
    }
  }

  /** On one machine the skin is cut while Spark is still starting. */
  static Skin skin(Cluster cluster, Scene scene) {
    if (cluster.isLocal()) {
      return Skin.of(scene, Role.PAINT);
    }
    try (SparkCrew crew = new SparkCrew(cluster)) {
      return Skin.of(scene, Role.PAINT, crew);
    }
  }
}
