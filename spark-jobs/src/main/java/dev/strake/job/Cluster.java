package dev.strake.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Spark, as one command uses it. It starts in the background, and the first call that needs it
 * waits.
 *
 * <p>What is broadcast, mapped over or returned goes through Kryo; see {@link Registrator} for the
 * types that can. A task itself goes by Java serialization, so it should capture only {@link
 * Shared} handles, locations and small settings.
 */
public final class Cluster implements AutoCloseable {
  private static final int TASKS_PER_CORE = 16;

  // Executors may still be joining when a job is cut into tasks.
  private static final int FEWEST_CLUSTER_TASKS = 128;

  private final String master;
  private final CompletableFuture<JavaSparkContext> spark = new CompletableFuture<>();
  private final Progress progress;
  private final List<Shared<?>> shared = new ArrayList<>();

  /** Work on one item. It may run more than once, and must give the same result each time. */
  @FunctionalInterface
  public interface Task<T, R> extends Serializable {
    R apply(T item) throws IOException;
  }

  private Cluster(String master, Progress progress) {
    this.master = master;
    this.progress = progress;
  }

  /**
   * Starts Spark and returns at once.
   *
   * @param master null for that of spark-submit, or else all local cores
   * @param name what Spark calls the application
   * @param err where progress is shown
   */
  public static Cluster start(@Nullable String master, String name, PrintWriter err) {
    Cluster cluster = new Cluster(Masters.choose(master), Progress.to(err));
    Thread starter = new Thread(() -> cluster.startSpark(name), "strake-spark-start");
    starter.setDaemon(true);
    starter.start();
    return cluster;
  }

  /** A silent cluster on this machine's cores. */
  public static Cluster local() {
    return start("local[*]", "strake", new PrintWriter(Writer.nullWriter()));
  }

  /** Whether tasks run in this JVM. Does not wait for Spark. */
  public boolean isLocal() {
    return Masters.isLocal(master);
  }

  /** Whether small jobs may run on this machine's threads instead of waiting for Spark. */
  boolean mayUseThreads() {
    return isLocal() && !Masters.isOneCore(master);
  }

  /** Whether a local Spark is still starting, on one of several cores that it may use. */
  boolean hasIdleCore() {
    return !spark.isDone() && mayUseThreads();
  }

  /** The context itself, for what {@link #map} cannot do. */
  public JavaSparkContext spark() {
    try {
      return spark.join();
    } catch (CompletionException e) {
      throw SparkFailure.of("Starting Spark on " + master + " failed", e);
    }
  }

  /** How many tasks can run at once, as far as is known yet. Results must not depend on it. */
  public int parallelism() {
    return spark().defaultParallelism();
  }

  /** Sends a value of any size to the executors. It lives until it or the cluster is closed. */
  public <T> Shared<T> broadcast(T value) {
    Shared<T> handle = isLocal() ? Shared.inProcess(value) : Shared.of(spark().broadcast(value));
    shared.add(handle);
    return handle;
  }

  /**
   * Runs a task on every item, and gives the results in the items' order. When there are many more
   * items than cores, neighbours share a Spark task.
   *
   * @param label a few words for the progress bar, such as "Cutting faces"
   */
  public <T, R> List<R> map(String label, List<T> items, Task<T, R> task) {
    if (items.isEmpty()) {
      return List.of();
    }
    JavaSparkContext context = spark();
    int tasks = Math.min(items.size(), mostTasks());
    JavaRDD<R> results =
        context
            .parallelize(new ArrayList<>(items), tasks)
            .map(
                item -> {
                  KernelNote.logOnce();
                  return task.apply(item);
                });
    String job = Integer.toString(results.id());
    TaskCounter counter = new TaskCounter(job, progress);
    context.setJobDescription(label);
    context.setLocalProperty(TaskCounter.JOB, job);
    context.sc().addSparkListener(counter);
    progress.begin(label, tasks);
    if (!isLocal()) {
      counter.warnIfNothingStarts();
    }
    try {
      return results.collect();
    } catch (Exception e) {
      // Spark throws its checked exception undeclared.
      throw SparkFailure.of(label + " failed", e);
    } finally {
      counter.stopWaiting();
      progress.end();
      context.sc().removeSparkListener(counter);
    }
  }

  /**
   * As {@link #map}, for results that the driver cannot hold together: it has those of at most
   * {@code wave} items at a time, and hands them on in order.
   */
  public <T, R> void mapInWaves(
      String label, List<T> items, int wave, Task<T, R> task, Consumer<R> sink) {
    int waves = (items.size() + wave - 1) / wave;
    for (int i = 0; i < waves; i++) {
      List<T> some = items.subList(i * wave, Math.min(items.size(), (i + 1) * wave));
      map(waves == 1 ? label : label + " " + (i + 1) + "/" + waves, some, task).forEach(sink);
    }
  }

  /**
   * Frees what was broadcast and gives the executors back, without waiting for a Spark that has not
   * started yet. A local context holds no machines, so it stays for the JVM's next command.
   */
  @Override
  public void close() {
    if (isLocal()) {
      shared.forEach(Shared::close);
    } else {
      spark.thenAccept(JavaSparkContext::stop).exceptionally(neverStarted -> null).getNow(null);
    }
  }

  private int mostTasks() {
    int enough = Math.max(TASKS_PER_CORE * parallelism(), isLocal() ? 1 : FEWEST_CLUSTER_TASKS);
    return Math.max(1, Integer.getInteger(SparkSettings.TASKS, enough));
  }

  private void startSpark(String name) {
    try {
      JavaSparkContext context = connect(SparkSettings.of(master, name));
      boolean awaited = spark.getNumberOfDependents() > 0;
      spark.complete(context);
      if (!awaited) {
        // The input is still being read. A first job loads much that later ones reuse.
        context.parallelize(List.of(0), 1).map(item -> item).collect();
      }
    } catch (Throwable failure) {
      // Does nothing if only the warm-up failed.
      spark.completeExceptionally(failure);
    }
  }

  private JavaSparkContext connect(SparkConf conf) {
    SparkContext context = SparkContext.getOrCreate(conf);
    if (!context.master().equals(master)) {
      context.stop();
      context = SparkContext.getOrCreate(conf);
    }
    return new JavaSparkContext(context);
  }
}
