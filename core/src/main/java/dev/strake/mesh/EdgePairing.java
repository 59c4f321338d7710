package dev.strake.mesh;

import dev.strake.io.Internal;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Sorts half-edges by their two vertices to find those that lie along one edge. */
@Internal
public final class EdgePairing {
  private final int[] twins;
  private boolean balanced = true;
  private boolean manifold = true;

  EdgePairing(int vertexCount, int[] origins, IntUnaryOperator destination) {
    twins = new int[origins.length];
    Arrays.fill(twins, Dcel.NONE);
    int[] start = new int[vertexCount + 1];
    for (int edge = 0; edge < origins.length; edge++) {
      start[Math.min(origins[edge], destination.applyAsInt(edge))]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    // Grouped by the lower vertex; an entry is the higher vertex, then the half-edge.
    long[] entries = new long[origins.length];
    for (int edge = 0; edge < origins.length; edge++) {
      int to = destination.applyAsInt(edge);
      entries[--start[Math.min(origins[edge], to)]] =
          (long) Math.max(origins[edge], to) << 32 | edge;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      Arrays.sort(entries, start[vertex], start[vertex + 1]);
      pair(vertex, entries, start[vertex], start[vertex + 1], origins);
    }
  }

  /** Whether a welded mesh runs along each of its edges equally often in both directions. */
  public static boolean isClosed(Mesh mesh) {
    int[] origins = new int[3 * mesh.triangleCount()];
    Arrays.setAll(origins, edge -> mesh.corner(edge / 3, edge % 3));
    return new EdgePairing(
            mesh.vertexCount(), origins, edge -> mesh.corner(edge / 3, (edge + 1) % 3))
        .isBalanced();
  }

  private void pair(int lower, long[] entries, int from, int to, int[] origins) {
    int first = from;
    while (first < to) {
      int higher = (int) (entries[first] >> 32);
      int end = first;
      int surplus = 0;
      for (; end < to && entries[end] >> 32 == higher; end++) {
        surplus += origins[(int) entries[end]] == lower ? 1 : -1;
      }
      if (end - first == 2 && surplus == 0) {
        twins[(int) entries[first]] = (int) entries[first + 1];
        twins[(int) entries[first + 1]] = (int) entries[first];
      } else {
        balanced &= surplus == 0 || higher == lower;
        manifold &= end - first == 1 && higher != lower;
      }
      first = end;
    }
  }

  int[] twins() {
    return twins;
  }

  boolean isBalanced() {
    return balanced;
  }

  boolean isManifold() {
    return manifold;
  }
}
