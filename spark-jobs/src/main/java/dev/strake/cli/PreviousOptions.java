package dev.strake.cli;

import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.report.Reports.Outcome;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The earlier area run to build on and to compare with. */
final class PreviousOptions {
  @Option(
      names = "--previous",
      paramLabel = "DIR",
      description = "An earlier result: compute only what has changed since, and list it.")
  @Nullable Location folder;

  @Option(
      names = "--max-change",
      paramLabel = "SHARE",
      description =
          "Exit with status 1 if the total moved by more than this share of the previous one,"
              + " such as 0.02 or 2%%. The result is kept.")
  @Nullable String maxChange;

  /** Refuses bad options before any work is done. */
  void check() {
    if (maxChange != null) {
      share(maxChange);
      if (folder == null) {
        throw new InputException("--max-change has nothing to compare with. Give --previous too.");
      }
    }
  }

  /** The exit status for a finished run. */
  int judge(Outcome outcome, PrintWriter err) {
    if (maxChange == null) {
      return 0;
    }
    if (outcome.previousArea().isEmpty()) {
      err.println("warning: --max-change was not applied, since " + folder + " gives no total.");
      return 0;
    }
    double before = outcome.previousArea().getAsDouble();
    if (Math.abs(outcome.area() - before) <= share(maxChange) * before) {
      return 0;
    }
    err.printf(
        Locale.ROOT,
        "strake: The painted area moved from %.6g to %.6g m², which is more than --max-change %s."
            + " The report lists what changed.%n",
        before,
        outcome.area(),
        maxChange);
    return 1;
  }

  private static double share(String text) {
    String number = text.strip();
    boolean percent = number.endsWith("%");
    number = number.substring(0, number.length() - (percent ? 1 : 0)).strip();
    double share = number.matches("\\d*\\.?\\d+([eE]-?\\d+)?") ? Double.parseDouble(number) : -1;
    // A bare 2 more likely means 2 % than that the area may treble.
    if (share < 0 || (share > 1 && !percent)) {
      throw new InputException(
          "--max-change " + text + " is no share. Give one from 0 to 1, or in percent, as in 2%.");
    }
    return percent ? share / 100 : share;
  }
}
