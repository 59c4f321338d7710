package dev.strake.octree.export;

import dev.strake.io.InputException;
import dev.strake.octree.StoredGrid;

/** The sentences for grids that a format cannot hold. */
final class Refusals {
  private Refusals() {}

  static InputException of(StoredGrid grid, String format, String reasonAndFix) {
    return new InputException(
        grid.folder() + " cannot be written as " + format + ": " + reasonAndFix);
  }

  static void requireSurface(StoredGrid grid, String format) {
    if (grid.isEmpty()) {
      throw of(grid, format, "it has no surface, and so no cells. Check how it was made.");
    }
  }

  static InputException tooWide(StoredGrid grid, String format, long cells) {
    return of(
        grid,
        format,
        "it is "
            + cells
            + " cells across, which the format's 32-bit indices cannot count."
            + " Make it with a larger --cell.");
  }
}
