package dev.strake.job;

import dev.strake.io.InputException;
import dev.strake.store.HadoopUser;
import dev.strake.store.Submission;
import dev.strake.util.Outbox;
import dev.strake.util.ThreadWorkers;
import dev.strake.util.Workers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
 * types that can.
 */
public final class Cluster implements Workers, AutoCloseable {
  /** So few items are done on this machine's threads sooner than Spark has begun a job. */
  private static final int FEW_ITEMS = 8;

  private static final int TASKS_PER_CORE = 16;

  /** In place of a master, where there is no Spark. */
  private static final String NO_MASTER = "";

  // Executors may still be joining when a job is cut into tasks.
  private static final int FEWEST_CLUSTER_TASKS = 128;

  /** The context that was started last in this process. */
  private static volatile @Nullable CompletableFuture<JavaSparkContext> latest;

  /** Done once the last start so far has its context, or has failed. */
  private static final AtomicReference<CompletableFuture<Void>> LAST_START =
      new AtomicReference<>(CompletableFuture.completedFuture(null));

  /** The context of the whole process, if that is an application master on YARN. */
  private static volatile @Nullable CompletableFuture<JavaSparkContext> application;

  private final String master;
  private final CompletableFuture<JavaSparkContext> spark;
  private final Progress progress;

  /** Whether the context is a caller's, which is neither stopped nor set up by Strake. */
  private final boolean borrowed;

  /** Work that went to Spark: only the last, until results are kept, which may need any again. */
  private final IdentityHashMap<Object, Shared<?>> sent = new IdentityHashMap<>();

  private final KeptRdds kept = new KeptRdds();

  private Cluster(
      String master,
      CompletableFuture<JavaSparkContext> spark,
      Progress progress,
      boolean borrowed) {
    this.borrowed = borrowed;
    this.spark = spark;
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
    String chosen = Masters.choose(master);
    CompletableFuture<JavaSparkContext> ofApplication = application;
    if (ofApplication != null) {
      if (!chosen.equals("yarn")) {
        throw new InputException(
            "--master " + master + " contradicts spark-submit's, which is yarn. Leave it out.");
      }
      return new Cluster(chosen, ofApplication, Progress.to(err), /* borrowed= */ false);
    }
    Cluster cluster =
        new Cluster(chosen, new CompletableFuture<>(), Progress.to(err), /* borrowed= */ false);
    // Finding the user loads Hadoop, which the launcher leaves to the other thread.
    HadoopUser user = Submission.exists() ? HadoopUser.current() : null;
    CompletableFuture<Void> done = new CompletableFuture<>();
    CompletableFuture<Void> earlier = LAST_START.getAndSet(done);
    Runnable inTurn =
        () -> {
          // Out of turn, an earlier command would replace the context of a later one.
          earlier.join();
          cluster.startSpark(name, user, done);
        };
    Thread starter = new Thread(inTurn, "strake-spark-start");
    latest = cluster.spark;
    starter.setDaemon(true);
    starter.start();
    return cluster;
  }

  /**
   * As {@link #start}, if a master is named or a setting shows that Spark is wanted. Otherwise this
   * machine's threads do all the work, which saves seconds.
   */
  public static Cluster startIfAsked(@Nullable String master, String name, PrintWriter err) {
    return master != null || SparkSettings.askForSpark()
        ? start(master, name, err)
        : new Cluster(
            NO_MASTER, new CompletableFuture<>(), Progress.to(err), /* borrowed= */ false);
  }

  /**
   * Runs a command, and gives its status. YARN fails an application whose master ends without
   * having started Spark, so there one context spans the command, whether that needs it or not.
   */
  public static int withinApplication(IntSupplier command) {
    if (Submission.yarnApplication().isEmpty()) {
      return command.getAsInt();
    }
    Cluster cluster = start(null, "strake", new PrintWriter(Writer.nullWriter()));
    application = cluster.spark;
    int status = command.getAsInt();
    stop(cluster.spark).join();
    return status;
  }

  private static CompletableFuture<?> stop(CompletableFuture<JavaSparkContext> context) {
    return context.thenAccept(JavaSparkContext::stop).exceptionally(neverStarted -> null);
  }

  /** Before a halt: stops a local Spark if an event log or a listener waits for its end. */
  public static void stopIfObserved() {
    CompletableFuture<JavaSparkContext> context = latest;
    if (context != null && SparkSettings.isObserved()) {
      stop(context).join();
    }
  }

  /** A silent cluster on this machine's cores. */
  public static Cluster local() {
    return start("local[*]", "strake", new PrintWriter(Writer.nullWriter()));
  }

  /** A silent cluster on a caller's context, which is left as it is found. */
  public static Cluster on(JavaSparkContext context) {
    Progress silent = Progress.to(new PrintWriter(Writer.nullWriter()));
    return new Cluster(
        context.master(), CompletableFuture.completedFuture(context), silent, /* borrowed= */ true);
  }

  /** Waits until Spark has started, if there is any. */
  public void awaitStart() {
    if (hasSpark()) {
      spark();
    }
  }

  private boolean hasSpark() {
    return !master.equals(NO_MASTER);
  }

  /** The context itself, for what {@link #map} cannot do. */
  JavaSparkContext spark() {
    if (!hasSpark()) {
      throw new IllegalStateException("nothing is spread without Spark");
    }
    try {
      return spark.join();
    } catch (CompletionException e) {
      throw SparkFailure.of("Starting Spark on " + master + " failed", e);
    }
  }

  /** How many tasks can run at once, as far as is known yet. Results must not depend on it. */
  private int parallelism() {
    return spark().defaultParallelism();
  }

  /** Decides between this machine's threads and Spark; the results are the same either way. */
  @Override
  public <T, R> List<R> map(String label, Work<T, R> work, List<T> items) throws IOException {
    if (!hasSpark()) {
      return onThreads(label, work, items);
    }
    boolean oneCore = Masters.isOneCore(master);
    boolean few = items.size() <= FEW_ITEMS;
    // A local Spark would only copy large results; executors may not have started yet.
    if (isLocal() ? !oneCore && (few || work.hasLargeResults()) : few && work.hasLargeResults()) {
      return Workers.inProcess().map(label, work, items);
    }
    // While a local Spark starts, another core is idle, and the JIT compiler gets to the kernels.
    List<R> results = new ArrayList<>();
    while (results.size() < items.size()
        && isLocal()
        && (oneCore ? work.hasLargeResults() : !spark.isDone())) {
      results.add(work.apply(items.get(results.size())));
    }
    results.addAll(onSpark(label, work, items.subList(results.size(), items.size())));
    return results;
  }

  private <T, R> List<R> onThreads(String label, Work<T, R> work, List<T> items)
      throws IOException {
    if (items.size() <= FEW_ITEMS) {
      return Workers.inProcess().map(label, work, items);
    }
    progress.begin(label, items.size());
    try {
      return ThreadWorkers.map(work, items, progress::advance);
    } finally {
      progress.end();
    }
  }

  private boolean isLocal() {
    return !hasSpark() || Masters.isLocal(master);
  }

  private Packing packing() {
    return borrowed ? Packing.BYTES : Packing.NONE;
  }

  @Override
  public boolean spreads(long bytes) {
    return hasSpark() && !borrowed && bytes > SparkSettings.broadcastLimit(master);
  }

  @Override
  public <T, R> List<R> keep(String label, Work<T, R> work, List<T> items) {
    JavaRDD<R> results = KeptRdds.onDisk(resultsOf(work, items));
    return run(label, results, items.size(), () -> computed(results));
  }

  @Override
  public <T, M> List<List<M>> shuffle(
      String label, Work<T, Outbox<M>> work, List<T> items, int targets) {
    JavaRDD<Outbox<M>> outboxes = resultsOf(work, items);
    JavaRDD<List<M>> received = KeptRdds.delivered(outboxes, targets);
    return run(label, outboxes, items.size(), () -> computed(received));
  }

  private <T, R> JavaRDD<R> resultsOf(Work<T, R> work, List<T> items) {
    KeptRdds.Job<T, R> job = new KeptRdds.Job<>(work, List.copyOf(items));
    return kept.results(spark(), send(job, work), items.size());
  }

  /** Only the first partition of a shuffle is asked for; that makes Spark write them all. */
  private <R> List<R> computed(JavaRDD<R> rdd) {
    boolean stored = rdd.getStorageLevel().useDisk();
    JavaRDD<Boolean> none = rdd.mapPartitions(values -> List.<Boolean>of().iterator());
    none.collectPartitions(IntStream.range(0, stored ? rdd.getNumPartitions() : 1).toArray());
    return kept.add(rdd);
  }

  /** Broadcasts a value of any size that holds some work, unless it has been sent. */
  @SuppressWarnings("unchecked")
  private <V> Shared<V> send(V value, Work<?, ?> work) {
    Shared<?> shared = sent.get(value);
    if (shared == null) {
      if (kept.isEmpty()) {
        freeBroadcasts();
      }
      if (!isLocal()) {
        work.prepareToSend();
      }
      shared = isLocal() ? Shared.inProcess(value) : Shared.broadcast(spark(), packing(), value);
      sent.put(value, shared);
    }
    return (Shared<V>) shared;
  }

  private void freeBroadcasts() {
    sent.values().forEach(Shared::close);
    sent.clear();
  }

  /** When there are many more items than cores, neighbours share a Spark task. */
  private <T, R> List<R> onSpark(String label, Work<T, R> work, List<T> items) {
    if (items.isEmpty()) {
      return List.of();
    }
    Shared<Work<T, R>> shared = send(work, work);
    int tasks = Math.min(items.size(), mostTasks());
    Packing packing = packing();
    JavaRDD<Object> results =
        kept.parallelize(spark(), items.stream().map(packing::pack).toList(), tasks)
            .map(
                item -> {
                  KernelNote.logOnce();
                  return packing.pack(shared.value().apply(packing.<T>unpack(item)));
                });
    return run(label, results, tasks, results::collect).stream().map(packing::<R>unpack).toList();
  }

  /** Takes an action on an RDD, and shows how far the tasks of its first stage are. */
  private <V> V run(String label, JavaRDD<?> rdd, int tasks, Supplier<V> action) {
    JavaSparkContext context = spark();
    String job = Integer.toString(rdd.id());
    TaskCounter counter = new TaskCounter(job, progress);
    String description = context.getLocalProperty("spark.job.description");
    context.setJobDescription(label);
    context.setLocalProperty(TaskCounter.JOB, job);
    context.sc().addSparkListener(counter);
    progress.begin(label, tasks);
    if (!isLocal()) {
      counter.warnIfNothingStarts();
    }
    try {
      return action.get();
    } catch (Exception e) {
      // Spark throws its checked exception undeclared.
      throw SparkFailure.of(label + " failed", e);
    } finally {
      counter.stopWaiting();
      progress.end();
      context.sc().removeSparkListener(counter);
      context.setJobDescription(description);
      context.setLocalProperty(TaskCounter.JOB, null);
    }
  }

  /**
   * Frees what was broadcast and gives the executors back, without waiting for a Spark that has not
   * started yet. A local context holds no machines, so it stays for the JVM's next command.
   */
  @Override
  public void close() {
    if (isLocal() || borrowed) {
      kept.close();
      freeBroadcasts();
    } else if (application == null) {
      CompletableFuture<?> stopped = stop(spark);
      // YARN fails an application whose client is gone before its master has started.
      if (master.equals("yarn")) {
        stopped.join();
      }
    }
  }

  private int mostTasks() {
    int enough = Math.max(TASKS_PER_CORE * parallelism(), isLocal() ? 1 : FEWEST_CLUSTER_TASKS);
    return Math.max(1, Integer.getInteger(SparkSettings.TASKS, enough));
  }

  private void startSpark(String name, @Nullable HadoopUser user, CompletableFuture<Void> done) {
    try {
      SparkConf conf = SparkSettings.of(master, name);
      JavaSparkContext context = user == null ? connect(conf) : user.act(() -> connect(conf));
      boolean awaited = spark.getNumberOfDependents() > 0;
      spark.complete(context);
      done.complete(null);
      if (!awaited && application == null) {
        // The input is still being read. A first job loads much that later ones reuse.
        context.parallelize(List.of(0), 1).map(item -> item).collect();
      }
    } catch (Throwable failure) {
      // Does nothing if only the warm-up failed.
      spark.completeExceptionally(failure);
      done.complete(null);
    }
  }

  /** A process has one context, which a command with another master replaces. */
  private static JavaSparkContext connect(SparkConf conf) {
    SparkContext context = SparkContext.getOrCreate(conf);
    if (!context.master().equals(conf.get("spark.master"))) {
      context.stop();
      context = SparkContext.getOrCreate(conf);
    }
    return new JavaSparkContext(context);
  }
}
