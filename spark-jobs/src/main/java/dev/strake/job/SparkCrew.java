package dev.strake.job;

import dev.strake.brick.Body;
import dev.strake.repair.Shell;
import dev.strake.surface.Assignment;
import dev.strake.surface.Crew;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works through bricks on the executors. The bodies are broadcast once for all rounds. */
public final class SparkCrew implements Crew, AutoCloseable {
  /** So few are done on this machine's threads sooner than a local Spark has begun a job. */
  private static final int FEW_BRICKS = 8;

  private final Cluster cluster;
  private @Nullable Shared<List<Body>> shared;

  public SparkCrew(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public List<byte[]> survey(List<Body> bodies, List<Assignment> work) {
    if (work.size() <= (cluster.mayUseThreads() ? FEW_BRICKS : 0)) {
      return Crew.LOCAL.survey(bodies, work);
    }
    if (shared == null) {
      // Built before they leave, large trees travel with their shells instead of being built by
      // all.
      bodies.parallelStream().map(Body::shell).filter(Shell::isLarge).forEach(Shell::tree);
      shared = cluster.broadcast(bodies);
    }
    Shared<List<Body>> scene = shared;
    return cluster.map(label(work.get(0)), work, assignment -> assignment.survey(scene.value()));
  }

  @Override
  public void close() {
    if (shared != null) {
      shared.close();
    }
  }

  private static String label(Assignment assignment) {
    return switch (assignment.goal()) {
      case AREAS, AREAS_AND_PIECES -> "Cutting faces";
      case LANDINGS -> "Placing loose parts";
      case SEAMS -> "Tracing leaks";
      case SKIN -> "Trimming buried faces";
    };
  }
}
