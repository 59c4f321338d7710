package dev.strake.mesh.format;

import dev.strake.geom.Unit;
import dev.strake.io.Csv.Row;
import dev.strake.io.CsvReader;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import java.util.Arrays;
import java.util.List;

/**
 * Streams the points of a table, in its order.
 *
 * <p>Cells are separated by commas, semicolons, tabs, bars or spaces, and numbers may have decimal
 * commas. A header that names x, y and z picks the columns; without one there must be exactly three
 * columns of numbers. Titles, comments and empty rows are skipped. Whatever could be read in two
 * ways is refused with an {@link InputException}.
 */
public final class PointFile implements AutoCloseable {
  private final Location file;
  private final CsvReader rows;
  private final char separator;
  private final PointColumns columns;
  private final NumberStyle style;

  private PointFile(Location file, CsvReader rows) {
    this.file = file;
    this.rows = rows;
    separator = rows.bestSeparator(";\t,| ", PointColumns::isTelling);
    List<Row> first = rows.preview(separator);
    if (first.isEmpty()) {
      throw new InputException(file + " holds no points. Give it rows of x, y and z.");
    }
    columns = new PointColumns(rows, first, separator == ' ');
    style = new NumberStyle(separator == ';');
    for (Row row : first) {
      for (int axis = 0; axis < 3 && columns.isPoint(row); axis++) {
        style.learn(columns.cell(row, axis));
      }
    }
  }

  /** Opens a file and works out its layout from its first rows. */
  public static PointFile open(Location file) {
    CsvReader rows = CsvReader.open(file);
    try {
      return new PointFile(file, rows);
    } catch (InputException e) {
      rows.close();
      throw e;
    }
  }

  /** Refuses the file if its header gives another unit, as {@code x (mm)} does. */
  public void requireUnit(Unit unit) {
    for (String symbol : columns.units()) {
      if (!symbol.equals(unit.symbol())) {
        throw new InputException(
            file
                + " gives its points in "
                + symbol
                + ", but the scene is in "
                + unit.symbol()
                + ". Convert the points, or state the scene's units.");
      }
    }
  }

  /** The x, y and z of the next points, at most {@code maxPoints} of them; empty at the end. */
  public double[] next(int maxPoints) {
    if (maxPoints < 1 || maxPoints > Integer.MAX_VALUE / 3) {
      throw new IllegalArgumentException("maxPoints is out of range: " + maxPoints);
    }
    double[] xyz = new double[3 * Math.min(maxPoints, 1024)];
    int filled = 0;
    while (filled < 3 * maxPoints) {
      Row row = rows.next(separator);
      if (row == null) {
        break;
      }
      if (columns.isPoint(row)) {
        if (filled == xyz.length) {
          xyz = Arrays.copyOf(xyz, (int) Math.min(2L * filled, 3L * maxPoints));
        }
        read(row, xyz, filled);
        filled += 3;
      }
    }
    return filled == xyz.length ? xyz : Arrays.copyOf(xyz, filled);
  }

  private void read(Row row, double[] xyz, int at) {
    try {
      columns.check(row);
      for (int axis = 0; axis < 3; axis++) {
        xyz[at + axis] = style.parse(columns.cell(row, axis), "xyz".charAt(axis));
      }
    } catch (Malformed fault) {
      throw rows.fault(row.line(), String.valueOf(fault.getMessage()));
    }
  }

  @Override
  public void close() {
    rows.close();
  }
}
