package dev.strake.mesh.format;

import dev.strake.io.Csv.Row;
import dev.strake.io.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which rows of a table are points and which columns their coordinates, from its first rows. */
final class PointColumns {
  private static final Pattern UNIT = Pattern.compile("(?<![a-z])(mm|cm|km|m|in|ft)\\W*$");

  /** Such as x, X (mm), pos_x, X-coordinate and ParaView's Points:0. */
  private static final Pattern AXIS =
      Pattern.compile(
          "(?:(?:pos|position|point|coord|coordinate|location) ?)?([xyz])"
              + "(?: ?(?:pos|position|coord|coordinate|value))?(?: (?:in )?(?:mm|cm|km|m|in|ft))?"
              + "|points ([012])");

  private static final Pattern OTHER_ORDER =
      Pattern.compile(
          "(?!x y z)[xyz] [xyz] [xyz]|(?:\\w++ )?(?:north|lat)\\w*+ (?:\\w++ )?(?:east|lon).*");

  private static final Pattern TOTAL = Pattern.compile("(?i)(sub|grand )?(totals?|sum|summ[ae]):?");

  private static final String NAME_THEM = "Add a header row that names the columns x, y and z.";

  private final int[] columns = {-1, -1, -1};
  private final Set<String> units = new TreeSet<>();
  private final boolean spaced;
  private List<String> header = List.of();
  private long firstLine;
  private int width;

  /** With {@code spaced}, an empty cell leaves no trace, so every row needs all its cells. */
  PointColumns(CsvReader reader, List<Row> rows, boolean spaced) {
    this.spaced = spaced;
    for (int i = 0; i < rows.size() && !isAllNumbers(rows.get(i)); i++) {
      if (axesNamed(names(rows.get(i), spaced)) == 3) {
        useHeader(reader, rows, i);
        return;
      }
    }
    useNumbers(reader, rows);
  }

  /** Whether a row, as it was split, looks like a point or a header. */
  static boolean isTelling(Row row) {
    return numbersIn(row) >= 3 || (row.cells().size() >= 3 && axesNamed(row.cells()) == 3);
  }

  private void useHeader(CsvReader reader, List<Row> rows, int index) {
    Row row = rows.get(index);
    header = row.cells();
    List<String> names = names(row, spaced);
    for (int column = 0; column < names.size(); column++) {
      int axis = axisOf(names.get(column));
      if (axis >= 0) {
        if (columns[axis] >= 0) {
          throw reader.fault(
              row.line(), "two columns are called " + "xyz".charAt(axis) + ". Rename one.");
        }
        columns[axis] = column;
        noteUnit(names.get(column));
      }
    }
    width = names.size();
    firstLine = row.line() + 1;
    // A row of units or a rule may lie under the header.
    if (index + 1 < rows.size()) {
      Row next = rows.get(index + 1);
      String under = String.join("", next.cells()).toLowerCase(Locale.ROOT);
      if (under.length() < 1000 && under.matches("(?:[-=:+()\\[\\]]|mm|cm|km|m|in|ft)++")) {
        next.cells().forEach(this::noteUnit);
        firstLine = next.line() + 1;
      }
    }
  }

  private void useNumbers(CsvReader reader, List<Row> rows) {
    List<Row> full = rows.stream().filter(r -> !isComment(r) && numbersIn(r) >= 3).toList();
    if (full.isEmpty()) {
      throw reader.fault(
          rows.get(0).line(),
          "no row has three numbers. Give each point an x, a y and a z, separated by commas,"
              + " semicolons, tabs or spaces.");
    }
    Row typical = full.get(full.size() / 2);
    width = cellCount(typical);
    int found = 0;
    for (int column = 0; column < width; column++) {
      int numbers = 0;
      for (Row row : full) {
        numbers += NumberStyle.looksLikeNumber(row.cell(column)) ? 1 : 0;
      }
      if (2 * numbers > full.size() && found++ < 3) {
        columns[found - 1] = column;
      }
    }
    if (found != 3) {
      throw reader.fault(
          typical.line(),
          "there are "
              + found
              + " columns of numbers, so it is unclear which are x, y and z, or whether decimal"
              + " commas split them. "
              + NAME_THEM);
    }
    for (Row row : rows) {
      firstLine = row.line();
      int numbers = 0;
      for (int axis = 0; axis < 3; axis++) {
        numbers += NumberStyle.looksLikeNumber(cell(row, axis)) ? 1 : 0;
      }
      // A title may hold a number, but a row with two is a point, even if a faulty one.
      boolean bare = numbers == 1 && numbersIn(row) == row.cells().size();
      if ((numbers >= 2 || (bare && !row.cell(0).matches("\\d+"))) && !isComment(row)) {
        return;
      }
      checkTitle(reader, row);
    }
  }

  /** A row above the points that did not pass as a header may still speak against x, y, z. */
  private void checkTitle(CsvReader reader, Row row) {
    if (row.cells().size() == width && axesNamed(row.cells()) == 2) {
      throw reader.fault(row.line(), "the header names only two axes. " + NAME_THEM);
    }
    String text = String.join(" ", row.cells()).toLowerCase(Locale.ROOT);
    if (OTHER_ORDER.matcher(text.replaceAll("[^\\p{L}]+", " ").strip()).matches()) {
      throw reader.fault(
          row.line(), "the header suggests another order than x, y, z. " + NAME_THEM);
    }
    for (int axis = 0; axis < 3 && row.cells().size() == width; axis++) {
      if (cell(row, axis).endsWith(")") || cell(row, axis).endsWith("]")) {
        noteUnit(cell(row, axis));
      }
    }
  }

  /** False for titles, comments, the header and any repeat of it. */
  boolean isPoint(Row row) {
    if (row.line() < firstLine || row.cells().equals(header)) {
      return false;
    }
    if (!isComment(row)) {
      return true;
    }
    // A point may be labelled #1.
    boolean labelled = isLabelled();
    for (int axis = 0; axis < 3; axis++) {
      labelled &= NumberStyle.looksLikeNumber(cell(row, axis));
    }
    return labelled && row.cell(0).matches("#\\w{1,40}");
  }

  private boolean isLabelled() {
    return columns[0] > 0 && columns[1] > 0 && columns[2] > 0;
  }

  String cell(Row row, int axis) {
    return row.cell(columns[axis]);
  }

  /** Refuses a row of totals, or one whose cells may have slipped out of their columns. */
  void check(Row row) {
    if (isLabelled() && TOTAL.matcher(row.cell(0)).matches()) {
      throw new Malformed("the row holds totals rather than a point", "Remove it");
    }
    int count = cellCount(row);
    boolean slipped = spaced && count != width;
    for (int column = width; column < count; column++) {
      slipped |= columns[0] + columns[1] + columns[2] > 3 && !header.isEmpty();
      slipped |= NumberStyle.looksLikeNumber(row.cell(column));
    }
    if (slipped) {
      throw new Malformed(
          "the row has " + count + " cells where " + width + " were expected",
          "Give each row one cell for each column; with decimal commas, separate them by semicolons");
    }
  }

  /** The symbols of the units that the header gives for the coordinates. */
  Set<String> units() {
    return units;
  }

  private void noteUnit(String name) {
    Matcher unit = UNIT.matcher(name.toLowerCase(Locale.ROOT));
    if (unit.find()) {
      units.add(unit.group(1));
    }
  }

  /** The cells before a comment at the end of the row. */
  private int cellCount(Row row) {
    int last = Math.max(columns[0], Math.max(columns[1], columns[2]));
    for (int column = Math.max(last + 1, 3); spaced && column < row.cells().size(); column++) {
      if (row.cell(column).startsWith("#")) {
        return column;
      }
    }
    return row.cells().size();
  }

  /** A spreadsheet's error value, such as #N/A or ####, is a faulty point rather than a comment. */
  private static boolean isComment(Row row) {
    String first = row.cell(0);
    return first.startsWith("//")
        || (first.startsWith("#")
            && !(first.matches("#[A-Z/0]+[!?]|#N/A|#NV|##+") && row.cells().size() > 2));
  }

  /** The names in a header; where spaces split it, a comment mark or a unit is no column. */
  private static List<String> names(Row row, boolean spaced) {
    List<String> names = new ArrayList<>();
    for (String cell : row.cells()) {
      if (spaced && !names.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + cell);
      } else if (!(spaced && names.isEmpty() && cell.matches("#|//|%|.{2,}:"))) {
        names.add(cell);
      }
    }
    return names;
  }

  private static int axesNamed(List<String> names) {
    int seen = 0;
    for (String cell : names) {
      int axis = axisOf(cell);
      seen |= axis < 0 ? 0 : 1 << axis;
    }
    return Integer.bitCount(seen);
  }

  private static int axisOf(String name) {
    if (name.length() > 40) {
      return -1;
    }
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
    Matcher axis = AXIS.matcher(words);
    if (!axis.matches()) {
      return -1;
    }
    return axis.group(1) != null ? "xyz".indexOf(axis.group(1)) : "012".indexOf(axis.group(2));
  }

  private static boolean isAllNumbers(Row row) {
    return row.cells().size() >= 3 && numbersIn(row) == row.cells().size();
  }

  private static int numbersIn(Row row) {
    int numbers = 0;
    for (String cell : row.cells()) {
      numbers += NumberStyle.looksLikeNumber(cell) ? 1 : 0;
    }
    return numbers;
  }
}
