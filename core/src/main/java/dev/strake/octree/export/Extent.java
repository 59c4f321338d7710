package dev.strake.octree.export;

import dev.strake.octree.StoredGrid;
import dev.strake.octree.TileKey;
import dev.strake.octree.TileRange;

/** Where a grid's surface is. The top level may reach far beyond that. */
final class Extent {
  private Extent() {}

  /** The smallest range around the finest tiles of a grid that is not empty. */
  static TileRange ofFinest(StoredGrid grid) {
    int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
    int[] high = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
    for (TileKey key : grid.keys(0)) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], key.get(axis));
        high[axis] = Math.max(high[axis], key.get(axis));
      }
    }
    return new TileRange(
        new TileKey(0, low[0], low[1], low[2]), new TileKey(0, high[0], high[1], high[2]));
  }
}
