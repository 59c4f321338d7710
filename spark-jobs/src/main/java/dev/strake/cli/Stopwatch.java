package dev.strake.cli;

import java.io.PrintWriter;
import java.util.Locale;

/** Says how long a command's phases take, if the system property {@code strake.timings} is true. */
final class Stopwatch {
  private final boolean running = Boolean.getBoolean("strake.timings");
  private final PrintWriter err;
  private long last = System.nanoTime();

  Stopwatch(PrintWriter err) {
    this.err = err;
  }

  boolean isRunning() {
    return running;
  }

  /** Ends a phase and starts the next. */
  void lap(String phase) {
    if (running) {
      long now = System.nanoTime();
      err.printf(Locale.ROOT, "timing: %s %.3f s%n", phase, (now - last) / 1e9);
      last = now;
    }
  }
}
