package dev.strake.cli;

import dev.strake.job.Cluster;
import java.io.IOException;
import java.util.List;

/** The least that any local Spark job costs; benchmarks/run starts it through the launcher. */
final class TrivialJob {
  private TrivialJob() {}

  public static void main(String[] args) throws IOException {
    Launch.prepare();
    try (Cluster cluster = Cluster.local()) {
      System.out.println(cluster.map("Squaring", List.of(1, 2), number -> number * number));
    }
    Runtime.getRuntime().halt(0);
  }
}
