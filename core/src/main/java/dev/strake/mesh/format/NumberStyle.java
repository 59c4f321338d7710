package dev.strake.mesh.format;

import dev.strake.io.Limits;
import dev.strake.io.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How one table writes its numbers: its decimal mark, and whether it groups thousands. */
final class NumberStyle {
  private static final char UNKNOWN = 0;
  private static final int MAX_LENGTH = 400;

  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+\u2212]?[1-9]\\d{0,2}([.,'\u2019 \u00a0\u202f])\\d{3}(?:\\1\\d{3})*"
              + "(?:(?!\\1)[.,]\\d+)?");

  /** A thousand and something, or one and a bit. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

  private final boolean semicolons;
  private char mark = UNKNOWN;
  private boolean groups;
  private boolean sawPoint;
  private boolean sawComma;

  /** Semicolons between cells are the sign of a locale with decimal commas. */
  NumberStyle(boolean semicolons) {
    this.semicolons = semicolons;
  }

  /** Whether a cell is meant as a number, even one that cannot be used. */
  static boolean looksLikeNumber(String cell) {
    return cell.length() <= MAX_LENGTH
        && (!Double.isNaN(Numbers.parse(cell))
            || GROUPED.matcher(cell).matches()
            || NOT_FINITE.matcher(cell).matches());
  }

  /** Takes what a cell shows about the style; the first clear sign of the mark decides. */
  void learn(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return;
    }
    int point = cell.lastIndexOf('.');
    int comma = cell.lastIndexOf(',');
    sawPoint |= point >= 0;
    sawComma |= comma >= 0;
    if (point == comma || AMBIGUOUS.matcher(cell).matches()) {
      return;
    }
    char last = point > comma ? '.' : ',';
    boolean repeated = cell.indexOf(last) != Math.max(point, comma);
    groups |= (repeated || (point >= 0 && comma >= 0)) && GROUPED.matcher(cell).matches();
    if (mark == UNKNOWN && looksLikeNumber(cell)) {
      mark = repeated ? other(last) : last;
    }
  }

  double parse(String cell, char axis) {
    if (mark == UNKNOWN && (cell.contains(".") || cell.contains(","))) {
      learn(cell);
      if (mark == UNKNOWN && AMBIGUOUS.matcher(cell).matches()) {
        if (sawComma && (sawPoint || !semicolons)) {
          throw ambiguous(cell);
        }
        mark = sawComma ? ',' : '.';
      }
    }
    char foreign = other(mark);
    double value = cell.indexOf(foreign) < 0 ? Numbers.parse(cell) : Double.NaN;
    if (Double.isNaN(value) && cell.length() <= MAX_LENGTH) {
      value = parseGrouped(cell, foreign);
    }
    if (!(Math.abs(value) <= Limits.COORDINATE)) {
      throw new Malformed(
          axis + (cell.isEmpty() ? " is missing" : " is " + Text.quote(cell)),
          "Make it a plain finite number, or remove the row");
    }
    return value;
  }

  private double parseGrouped(String cell, char foreign) {
    Matcher grouped = GROUPED.matcher(cell);
    boolean ambiguous = AMBIGUOUS.matcher(cell).matches();
    if (grouped.matches() && grouped.group(1).charAt(0) != mark && (groups || !ambiguous)) {
      String bare = cell.replace(grouped.group(1), "");
      if (bare.indexOf(foreign) < 0) {
        return Numbers.parse(bare);
      }
    }
    if (cell.indexOf(foreign) >= 0 && looksLikeNumber(cell)) {
      throw ambiguous(cell);
    }
    return Double.NaN;
  }

  private static char other(char mark) {
    return mark == ',' ? '.' : ',';
  }

  private static Malformed ambiguous(String cell) {
    return new Malformed(
        "in " + Text.quote(cell) + " it is unclear whether the mark is decimal or groups thousands",
        "Write all numbers with one decimal mark and without thousands separators");
  }
}
