package dev.strake.octree.build;

import dev.strake.octree.Brick;
import dev.strake.octree.TileKey;
import dev.strake.octree.TileRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A set of tiles, at one bit each. Quickest when neighbours are asked about in turn. */
final class TileSet {
  private final Map<TileKey, Brick> bricks = new HashMap<>();
  private @Nullable Brick last;

  static TileSet of(List<Brick> bricks) {
    TileSet set = new TileSet();
    bricks.forEach(brick -> set.bricks.put(brick.origin(), brick));
    return set;
  }

  void add(TileKey key) {
    Brick brick = find(key);
    if (brick == null) {
      brick = new Brick(key);
      bricks.put(brick.origin(), brick);
    }
    brick.add(Brick.slotOf(key));
  }

  void add(TileRange range) {
    for (int z = range.min().z(); z <= range.max().z(); z++) {
      for (int y = range.min().y(); y <= range.max().y(); y++) {
        for (int x = range.min().x(); x <= range.max().x(); x++) {
          add(new TileKey(range.level(), x, y, z));
        }
      }
    }
  }

  boolean contains(TileKey key) {
    Brick brick = find(key);
    return brick != null && brick.has(Brick.slotOf(key));
  }

  /** A bit for each of a tile's eight children that is in the set. */
  int childrenOf(TileKey parent) {
    TileKey first = parent.child(0);
    Brick brick = find(first);
    return brick == null ? 0 : brick.group(Brick.slotOf(first));
  }

  /** In the order of their keys. */
  List<Brick> bricks() {
    List<Brick> sorted = new ArrayList<>(bricks.values());
    sorted.sort(Comparator.comparing(Brick::origin));
    return sorted;
  }

  private @Nullable Brick find(TileKey key) {
    TileKey origin = Brick.originOf(key);
    if (last == null || !last.origin().equals(origin)) {
      last = bricks.get(origin);
    }
    return last;
  }
}
