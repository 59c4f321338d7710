package dev.strake.io;

import java.util.ArrayList;
import java.util.List;

/** Reads tables as spreadsheets save them, and writes cells that a spreadsheet shows as text. */
@Internal
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

  /**
   * A row with something in it.
   *
   * @param line where the row starts in its file, from 1
   * @param cells without quotes and outer blanks; empty cells at the end are left off
   */
  public record Row(long line, List<String> cells) {
    /** The cell in a column, counted from 0; empty if the row is shorter. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private Csv() {}

  /**
   * All rows of a table, titles and header included. The separator is the one of tab, semicolon,
   * comma and bar that splits most of the first rows, unless a {@code sep=} line names it.
   */
  public static List<Row> read(Location file) {
    try (CsvReader reader = CsvReader.open(file)) {
      char separator = reader.bestSeparator("\t;,|", row -> row.cells().size() > 1);
      List<Row> rows = new ArrayList<>();
      for (Row row = reader.next(separator); row != null; row = reader.next(separator)) {
        if (rows.size() == Limits.PARTS) {
          throw new InputException(
              file + " is past the limit of " + Limits.PARTS + " rows. Split it.");
        }
        rows.add(row);
      }
      return rows;
    }
  }

  /**
   * A user's text as one cell of a comma-separated file: quoted where needed, and behind an
   * apostrophe if a spreadsheet would take it for a formula. Not for numbers, which may be
   * negative.
   */
  public static String cell(String text) {
    String bare = text.stripLeading();
    boolean formula =
        !bare.isEmpty() && (FORMULA_STARTS.indexOf(bare.charAt(0)) >= 0 || text.charAt(0) < ' ');
    String safe = formula ? "'" + text : text;
    boolean plain = safe.equals(safe.strip());
    for (int i = 0; plain && i < safe.length(); i++) {
      plain = ",;\"\t\r\n".indexOf(safe.charAt(i)) < 0;
    }
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
