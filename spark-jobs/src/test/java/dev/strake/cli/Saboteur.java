package dev.strake.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/**
 * A Spark plugin that brings faults upon the job it runs in, so that the product needs no hooks for
 * them. Each fault leaves a file of its name, as proof that it happened.
 */
public final class Saboteur implements SparkPlugin {
  /** The JVM stops dead in the middle of one step, once. */
  static final String DIE = "die";

  /** First attempts fail after they have done their work, and written their files. */
  static final String RETRY = "retry";

  /** One task stalls until a copy of it runs: a speculative one, or that of a repeated stage. */
  static final String STALL = "stall";

  /** The Spark settings that bring on these faults in the steps whose label matches. */
  static List<String> settings(File marks, String step, String... faults) {
    return List.of(
        "spark.plugins=" + Saboteur.class.getName(),
        "spark.saboteur.marks=" + marks,
        "spark.saboteur.step=" + step,
        "spark.saboteur.faults=" + String.join(",", faults));
  }

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new InExecutor();
  }

  private static final class InExecutor implements ExecutorPlugin {
    private File marks;
    private String step;
    private String faults;

    @Override
    public void init(PluginContext context, Map<String, String> extra) {
      marks = new File(context.conf().get("spark.saboteur.marks"));
      step = context.conf().get("spark.saboteur.step");
      faults = context.conf().get("spark.saboteur.faults");
    }

    @Override
    public void onTaskStart() {
      TaskContext task = TaskContext.get();
      String label = task.getLocalProperty("spark.job.description");
      if (label == null || !label.matches(step) || task.numPartitions() < 4) {
        return;
      }
      int index = task.partitionId();
      File stalled = new File(marks, "stalled-" + task.stageId());
      if (faults.contains(STALL) && index == task.numPartitions() - 1) {
        stall(stalled);
      } else if (faults.contains(DIE) && index == task.numPartitions() / 2 && mark(DIE)) {
        Runtime.getRuntime().halt(137);
      } else if (faults.contains(RETRY) && index % 3 == 0 && task.attemptNumber() == 0) {
        task.addTaskCompletionListener(
            (TaskCompletionListener)
                finished -> {
                  mark(RETRY);
                  throw new IllegalStateException("sabotaged");
                });
      }
    }

    /** Both copies go on together, so they race to write the same files. */
    private void stall(File stalled) {
      if (stalled.exists()) {
        mark(STALL);
      } else if (!new File(marks, STALL).exists() && mark(stalled.getName())) {
        for (int i = 0; i < 6000 && !new File(marks, STALL).exists(); i++) {
          LockSupport.parkNanos(20_000_000);
        }
      }
    }

    private boolean mark(String name) {
      try {
        return new File(marks, name).createNewFile();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
