package dev.strake.field;

import dev.strake.bvh.BoxTree;
import dev.strake.geom.Vec3;
import dev.strake.io.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts into each open edge of a surface the ends of other open edges that lie on it. */
final class EdgeSplitter {
  private final double[] xyz;
  private final long[] open;
  private final double tolerance;
  private final int[] ends;
  private final BoxTree index;

  /** Takes the sorted {@link #key}s of the open edges. */
  EdgeSplitter(double[] xyz, long[] open, double tolerance) {
    this.xyz = xyz;
    this.open = open;
    this.tolerance = tolerance;
    IntStream lower = Arrays.stream(open).mapToInt(key -> (int) (key >> 32));
    IntStream higher = Arrays.stream(open).mapToInt(key -> (int) key);
    ends = IntStream.concat(lower, higher).distinct().toArray();
    double[] boxes = new double[6 * ends.length];
    Arrays.setAll(boxes, i -> xyz[3 * ends[i / 6] + i % 3] + (i % 6 < 3 ? -tolerance : tolerance));
    index = BoxTree.of(boxes);
  }

  /** The same for both directions of an edge. */
  static long key(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }

  /** A new loop of vertices, with those added that lie on its open edges. */
  int[] split(int[] loop) {
    IntList full = new IntList();
    for (int i = 0; i < loop.length; i++) {
      int next = loop[(i + 1) % loop.length];
      full.add(loop[i]);
      if (Arrays.binarySearch(open, key(loop[i], next)) >= 0) {
        between(loop[i], next).forEach(full::add);
      }
    }
    return full.toArray();
  }

  private List<Integer> between(int from, int to) {
    Vec3 start = Vec3.at(xyz, from);
    Vec3 span = Vec3.at(xyz, to).minus(start);
    Vec3 direction = span.unit();
    List<Integer> found = new ArrayList<>();
    index.forEachOnRay(
        start,
        direction,
        end -> {
          Vec3 offset = Vec3.at(xyz, ends[end]).minus(start);
          double along = offset.dot(direction);
          boolean inner = ends[end] != to && along > 0 && along < span.length();
          if (inner && offset.cross(direction).length() <= tolerance) {
            found.add(ends[end]);
          }
        });
    found.sort(Comparator.comparingDouble(v -> Vec3.at(xyz, v).minus(start).dot(direction)));
    return found;
  }
}
