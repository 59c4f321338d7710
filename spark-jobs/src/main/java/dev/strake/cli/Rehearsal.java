package dev.strake.cli;

import dev.strake.job.Cluster;
import java.io.IOException;
import java.util.List;

/** Runs a tiny job, so that the launcher can archive the classes that jobs load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Launch.prepare();
    Main.run(new String[] {"--help"});
    try (Cluster cluster = Cluster.local()) {
      cluster.map("Rehearsing", List.of(1, 2), item -> item);
    }
  }
}
