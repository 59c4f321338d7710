package dev.strake.job;

import dev.strake.octree.build.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Runs grid work on Spark. Each piece of work is broadcast once, however many rounds it serves. */
final class ClusterWorkers implements Workers, AutoCloseable {
  private final Cluster cluster;
  private final IdentityHashMap<Work<?, ?>, Shared<?>> sent = new IdentityHashMap<>();

  ClusterWorkers(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public <T, R> List<R> map(String label, Work<T, R> work, List<T> items) {
    List<R> results = headStart(label, work, items);
    results.addAll(onSpark(label, work, items.subList(results.size(), items.size())));
    return results;
  }

  /**
   * Works on the first items here until a local Spark is up. That uses an idle core, and the JIT
   * compiler gets to the kernels before every core runs them.
   */
  private <T, R> List<R> headStart(String label, Work<T, R> work, List<T> items) {
    List<R> results = new ArrayList<>();
    try {
      while (results.size() < items.size() && cluster.hasIdleCore()) {
        results.add(work.apply(items.get(results.size())));
      }
    } catch (IOException e) {
      throw SparkFailure.of(label + " failed", e);
    }
    return results;
  }

  private <T, R> List<R> onSpark(String label, Work<T, R> work, List<T> items) {
    if (!sent.containsKey(work)) {
      close();
    }
    @SuppressWarnings("unchecked")
    Shared<Work<T, R>> shared = (Shared<Work<T, R>>) sent.computeIfAbsent(work, cluster::broadcast);
    return cluster.map(label, items, item -> shared.value().apply(item));
  }

  @Override
  public void close() {
    sent.values().forEach(Shared::close);
    sent.clear();
  }
}
