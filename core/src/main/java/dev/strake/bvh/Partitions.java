package dev.strake.bvh;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The supplied partitioners. Each sorts by the centres of the volumes and cuts the order. */
final class Partitions {
  private static final int MORTON_BITS = 10;

  private Partitions() {}

  static <P> List<List<Bounded<P>>> equalCounts(List<Bounded<P>> items, int branching) {
    int groups = Math.min(branching, items.size());
    if (groups == 1) {
      return List.of(items);
    }
    List<Bounded<P>> sorted = alongLongestAxis(items, centers(items));
    int cut = (int) ((long) items.size() * (groups / 2) / groups);
    List<List<Bounded<P>>> all = new ArrayList<>(equalCounts(sorted.subList(0, cut), groups / 2));
    all.addAll(equalCounts(sorted.subList(cut, items.size()), groups - groups / 2));
    return all;
  }

  static <P> List<List<Bounded<P>>> mortonRuns(List<Bounded<P>> items, int branching) {
    Box centers = centers(items);
    double side = centers.longestSide();
    int[] codes = new int[items.size()];
    for (int i = 0; i < codes.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double offset = items.get(i).volume().center(axis) - centers.min().get(axis);
        int cell = quantized(offset / side, MORTON_BITS);
        for (int bit = 0; bit < MORTON_BITS; bit++) {
          codes[i] |= ((cell >> bit) & 1) << (3 * bit + axis);
        }
      }
    }
    List<Bounded<P>> sorted = sorted(items, codes);
    List<List<Bounded<P>>> runs = new ArrayList<>();
    long size = items.size();
    for (int run = 0; run < branching; run++) {
      runs.add(
          sorted.subList((int) (size * run / branching), (int) (size * (run + 1) / branching)));
    }
    return runs;
  }

  /** Halves the largest group until there are enough. */
  static <P> List<List<Bounded<P>>> byHalving(
      List<Bounded<P>> items,
      int branching,
      Function<List<Bounded<P>>, List<List<Bounded<P>>>> halve) {
    List<List<Bounded<P>>> groups = new ArrayList<>(List.of(items));
    while (groups.size() < Math.min(branching, items.size())) {
      int largest = 0;
      for (int i = 1; i < groups.size(); i++) {
        largest = groups.get(i).size() > groups.get(largest).size() ? i : largest;
      }
      groups.addAll(largest, halve.apply(groups.remove(largest)));
    }
    return groups;
  }

  static <P> List<List<Bounded<P>>> atMiddle(List<Bounded<P>> items) {
    Box centers = centers(items);
    int axis = longestAxis(centers);
    double middle = centers.center().get(axis);
    List<Bounded<P>> low = new ArrayList<>();
    List<Bounded<P>> high = new ArrayList<>();
    for (Bounded<P> item : items) {
      (item.volume().center(axis) < middle ? low : high).add(item);
    }
    return low.isEmpty() || high.isEmpty() ? equalCounts(items, 2) : List.of(low, high);
  }

  static <P> List<List<Bounded<P>>> atLeastCost(List<Bounded<P>> items) {
    Box centers = centers(items);
    int size = items.size();
    List<Bounded<P>> best = items;
    int bestCut = size / 2;
    double leastCost = Double.POSITIVE_INFINITY;
    double[] areaFrom = new double[size];
    for (int axis = 0; axis < 3; axis++) {
      if (centers.size().get(axis) == 0) {
        continue;
      }
      List<Bounded<P>> sorted = along(axis, items, centers);
      Box box = Box.EMPTY;
      for (int i = size - 1; i > 0; i--) {
        box = box.union(sorted.get(i).volume().enclosingBox());
        areaFrom[i] = halfArea(box);
      }
      box = Box.EMPTY;
      for (int cut = 1; cut < size; cut++) {
        box = box.union(sorted.get(cut - 1).volume().enclosingBox());
        double cost = halfArea(box) * cut + areaFrom[cut] * (size - cut);
        // Points on a line all cost nothing; the tie must not peel them off one by one.
        boolean moreEven = Math.abs(2 * cut - size) < Math.abs(2 * bestCut - size);
        if (cost < leastCost || (cost == leastCost && moreEven)) {
          leastCost = cost;
          best = sorted;
          bestCut = cut;
        }
      }
    }
    return List.of(best.subList(0, bestCut), best.subList(bestCut, size));
  }

  private static double halfArea(Box box) {
    Vec3 size = box.size();
    return size.x() * size.y() + size.y() * size.z() + size.z() * size.x();
  }

  private static <P> Box centers(List<Bounded<P>> items) {
    double[] xyz = new double[3 * items.size()];
    Arrays.setAll(xyz, i -> items.get(i / 3).volume().center(i % 3));
    return Box.around(xyz);
  }

  private static int longestAxis(Box box) {
    Vec3 size = box.size();
    return size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
  }

  private static <P> List<Bounded<P>> alongLongestAxis(List<Bounded<P>> items, Box centers) {
    return along(longestAxis(centers), items, centers);
  }

  private static <P> List<Bounded<P>> along(int axis, List<Bounded<P>> items, Box centers) {
    double low = centers.min().get(axis);
    double side = centers.size().get(axis);
    int[] keys = new int[items.size()];
    Arrays.setAll(keys, i -> quantized((items.get(i).volume().center(axis) - low) / side, 30));
    return sorted(items, keys);
  }

  /** A share from 0 to 1 as a whole number; NaN, from centres that coincide, gives zero. */
  private static int quantized(double share, int bits) {
    return (int) (share * ((1 << bits) - 1));
  }

  private static <T> List<T> sorted(List<T> items, int[] keys) {
    long[] order = new long[keys.length];
    Arrays.setAll(order, i -> ((long) keys[i] << 32) | i);
    Arrays.sort(order);
    List<T> sorted = new ArrayList<>(keys.length);
    for (long entry : order) {
      sorted.add(items.get((int) entry));
    }
    return sorted;
  }
}
