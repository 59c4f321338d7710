package dev.strake.job;

import org.apache.spark.SparkConf;

/** What Strake asks of Spark, on top of the {@code spark.*} system properties. */
final class SparkSettings {
  /** The most tasks that a job is cut into. */
  static final String TASKS = "spark.strake.tasks";

  private SparkSettings() {}

  static SparkConf of(String master, String name) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.kryo.registrator", Registrator.class.getName())
            .set("spark.kryo.registrationRequired", "true")
            .set("spark.kryo.referenceTracking", "true")
            .set("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.app.name", name)
            .setIfMissing("spark.kryoserializer.buffer.max", "2047m")
            .setIfMissing("spark.rpc.message.maxSize", "2047")
            .setIfMissing("spark.driver.maxResultSize", "0");
    if (Masters.isLocal(master) || Masters.isLocalCluster(master)) {
      conf.setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    if (Masters.isLocal(master)) {
      // Otherwise a task that runs out of memory ends the JVM before the user is told.
      conf.set("spark.executor.killOnFatalError.depth", "0");
    }
    return conf;
  }
}
