package dev.strake.job;

import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Reports the finished tasks of one job of one stage, each once however often it ran. */
final class TaskCounter extends SparkListener {
  /** The local property that tells the job from earlier ones, whose events may still be queued. */
  static final String JOB = "strake.job";

  private static final long PATIENCE_SECONDS = 60;

  private final String job;
  private final Progress progress;
  private final BitSet finished = new BitSet();
  private final CompletableFuture<Boolean> started = new CompletableFuture<>();
  private int stage = -1;

  TaskCounter(String job, Progress progress) {
    this.job = job;
    this.progress = progress;
  }

  /** Spark would wait for executors for ever, and say so only in its log. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void warnIfNothingStarts() {
    started
        .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .thenAccept(
            inTime -> {
              if (!inTime) {
                progress.note(
                    "Waiting for executors. Has the cluster free cores, and as much memory as"
                        + " spark.executor.memory asks for?");
              }
            });
  }

  void stopWaiting() {
    started.complete(true);
  }

  @Override
  public void onTaskStart(SparkListenerTaskStart event) {
    stopWaiting();
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    if (event.properties() != null && job.equals(event.properties().getProperty(JOB))) {
      stage = event.stageInfo().stageId();
    }
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    if (event.stageId() == stage && event.taskInfo().successful()) {
      finished.set(event.taskInfo().index());
      progress.advance(finished.cardinality());
    }
  }
}
