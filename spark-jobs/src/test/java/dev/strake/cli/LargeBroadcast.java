package dev.strake.cli;

import dev.strake.job.Cluster;
import dev.strake.job.Shared;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Broadcasts one array of 2.2 GB that does not compress, and prints whether it arrived. */
final class LargeBroadcast {
  private static final int LENGTH = 275_000_000;

  private LargeBroadcast() {}

  public static void main(String[] args) {
    try (Cluster cluster = Cluster.start(args[0], "large", new PrintWriter(System.err))) {
      long[] values = new long[LENGTH];
      SplittableRandom random = new SplittableRandom(1);
      Arrays.setAll(values, i -> random.nextLong());
      Shared<long[]> shared = cluster.broadcast(values);
      int hash = cluster.map("Hashing", List.of(0), i -> Arrays.hashCode(shared.value())).get(0);
      System.out.println(hash == Arrays.hashCode(values) ? "arrived" : "differs");
    }
  }
}
