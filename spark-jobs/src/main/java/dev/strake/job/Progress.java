package dev.strake.job;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Shows how far a job is. On a terminal that is a bar which leaves no trace; in a log, a line for
 * each tenth, at most every half minute.
 */
final class Progress {
  private static final int BAR = 30;
  private static final long REDRAW_MILLIS = 100;
  private static final long LOG_MILLIS = 30_000;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier millis;
  private String label = "";
  private int tasks;
  private long began;
  private long shownAt;
  private int shownTenths;
  private int drawnWidth;

  Progress(PrintWriter err, boolean terminal, LongSupplier millis) {
    this.err = err;
    this.terminal = terminal;
    this.millis = millis;
  }

  /** Java cannot ask whether standard error is a terminal, so the launcher says. */
  static Progress to(PrintWriter err) {
    return new Progress(
        err, Boolean.getBoolean("strake.terminal"), () -> System.nanoTime() / 1_000_000);
  }

  synchronized void begin(String label, int tasks) {
    this.label = label;
    this.tasks = tasks;
    began = millis.getAsLong();
    shownAt = began;
    shownTenths = 0;
    if (terminal) {
      draw(0);
    }
  }

  /** Does nothing after {@link #end}: Spark's events arrive late. */
  synchronized void advance(int done) {
    if (done > tasks || tasks == 0) {
      return;
    }
    long now = millis.getAsLong();
    int tenths = (int) (10L * done / tasks);
    if (terminal && now - shownAt >= REDRAW_MILLIS) {
      shownAt = now;
      draw(done);
    } else if (!terminal && now - shownAt >= LOG_MILLIS && tenths > shownTenths) {
      shownAt = now;
      shownTenths = tenths;
      err.println(label + ": " + figures(done).strip());
      err.flush();
    }
  }

  /** Says something on a line of its own; the bar comes back with its next step. */
  synchronized void note(String sentence) {
    err.println((drawnWidth > 0 ? "\n" : "") + "strake: " + sentence);
    err.flush();
  }

  synchronized void end() {
    tasks = 0;
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      err.flush();
      drawnWidth = 0;
    }
  }

  private void draw(int done) {
    int filled = (int) ((long) BAR * done / tasks);
    String line =
        label + " [" + "=".repeat(filled) + " ".repeat(BAR - filled) + "] " + figures(done);
    drawnWidth = Math.max(drawnWidth, line.length());
    err.print("\r" + line);
    err.flush();
  }

  private String figures(int done) {
    long seconds = (millis.getAsLong() - began) / 1000;
    return String.format(
        Locale.ROOT, "%3d%%  %d:%02d", 100L * done / tasks, seconds / 60, seconds % 60);
  }
}
