package dev.strake.job;

import dev.strake.io.InputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spark's master URLs. */
final class Masters {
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
    return given;
  }

  /** Whether tasks run in the driver's JVM. */
  static boolean isLocal(String master) {
    return LOCAL.matcher(master).matches();
  }

  /** Whether executors are processes that Spark starts on this machine. */
  static boolean isLocalCluster(String master) {
    return master.startsWith("local-cluster");
  }
}
