package dev.strake.cli;

import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;

/** Prints the label of each step that runs on the executors. */
public final class StepLog extends SparkListener {
  @Override
  public void onJobStart(SparkListenerJobStart job) {
    System.err.println("step: " + job.properties().getProperty("spark.job.description"));
  }
}
