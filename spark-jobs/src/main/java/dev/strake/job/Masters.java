package dev.strake.job;

import dev.strake.io.InputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spark's master URLs. */
final class Masters {
  /** The system property by which the launcher says where the application jar is. */
  static final String LAUNCHER_JAR = "strake.jar";

  private static final int FEWEST_EXECUTOR_MEGABYTES = 512;
  private static final String COUNT = "\\s*[1-9]\\d{0,6}\\s*";
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[(\\*|[1-9]\\d{0,4})(\\s*,\\s*[1-9]\\d{0,4})?])?");
  private static final Pattern OTHERS =
      Pattern.compile(
          "local-cluster\\[" + COUNT + "," + COUNT + "," + COUNT + "]|yarn|[a-z0-9]+://.+");

  private Masters() {}

  static String choose(@Nullable String given) {
    if (given == null) {
      return System.getProperty("spark.master", "local[*]");
    }
    if (!isLocal(given) && !OTHERS.matcher(given).matches()) {
      throw new InputException(
          "--master "
              + given
              + " is no Spark master. Give local[*], local[CORES],"
              + " local-cluster[EXECUTORS,CORES,MEGABYTES] or spark://HOST:PORT.");
    }
    if (isLocalCluster(given) && executorMegabytes(given) < FEWEST_EXECUTOR_MEGABYTES) {
      throw new InputException(
          "--master " + given + " leaves Spark too little memory. Give 512 megabytes or more.");
    }
    if (System.getProperty(LAUNCHER_JAR) != null && given.matches("yarn|k8s://.*")) {
      throw new InputException(
          "--master "
              + given
              + " needs the cluster's own Spark. Use: spark-submit --master "
              + given
              + " "
              + System.getProperty(LAUNCHER_JAR)
              + " COMMAND ...");
    }
    return given;
  }

  /** The last number of a local-cluster master. */
  static int executorMegabytes(String master) {
    return Integer.parseInt(
        master.substring(master.lastIndexOf(',') + 1).replace(']', ' ').strip());
  }

  /** Whether tasks run in the driver's JVM. */
  static boolean isLocal(String master) {
    return LOCAL.matcher(master).matches();
  }

  static boolean isOneCore(String master) {
    return master.equals("local") || master.startsWith("local[1]") || master.startsWith("local[1,");
  }

  /** Whether executors are processes that Spark starts on this machine. */
  static boolean isLocalCluster(String master) {
    return master.startsWith("local-cluster");
  }
}
