package dev.strake.job;

import java.util.BitSet;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Reports the finished tasks of one job of one stage, each once however often it ran. */
final class TaskCounter extends SparkListener {
  /** The local property that tells the job from earlier ones, whose events may still be queued. */
  static final String JOB = "strake.job";

  private final String job;
  private final Progress progress;
  private final BitSet finished = new BitSet();
  private int stage = -1;

  TaskCounter(String job, Progress progress) {
    this.job = job;
    this.progress = progress;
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
