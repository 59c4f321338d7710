package dev.strake.cli;

import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;

/**
 * A standalone Spark master with two workers of one core, on loopback. The workers go by different
 * host names, because Spark speculates only on another host.
 */
final class Standalone {
  private Standalone() {}

  /** The arguments are the master's port and the workers' folder. */
  public static void main(String[] args) throws Exception {
    System.setProperty("spark.master.rest.enabled", "false");
    start(() -> Master.main(("--host 127.0.0.1 --webui-port 0 --port " + args[0]).split(" ")));
    for (String host : new String[] {"127.0.0.1", "localhost"}) {
      String[] options = {
        "--host",
        host,
        "--webui-port",
        "0",
        "--cores",
        "1",
        "--memory",
        "1g",
        "--work-dir",
        args[1] + "/" + host,
        "spark://127.0.0.1:" + args[0]
      };
      start(() -> Worker.main(options));
    }
    // Ends with the test's JVM, however that ends.
    System.in.read();
    System.exit(0);
  }

  private static void start(Runnable daemon) {
    new Thread(daemon).start();
  }
}
