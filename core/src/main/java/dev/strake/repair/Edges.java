package dev.strake.repair;

import java.util.Arrays;

/** The half-edges on each edge, in file order. */
final class Edges {
  private static final int SHORT_RUN = 24;

  private final int[] halves;
  private final int[] starts;
  private final int count;

  Edges(Faces faces) {
    // Buckets by the lower vertex; within one, keys sort by the higher vertex, then the half-edge.
    int size = 3 * faces.count();
    int[] ends = new int[faces.vertexCount() + 1];
    for (int half = 0; half < size; half++) {
      ends[Math.min(faces.from(half), faces.to(half)) + 1]++;
    }
    for (int vertex = 1; vertex < ends.length; vertex++) {
      ends[vertex] += ends[vertex - 1];
    }
    long[] keys = new long[size];
    for (int half = 0; half < size; half++) {
      int a = faces.from(half);
      int b = faces.to(half);
      keys[ends[Math.min(a, b)]++] = (long) Math.max(a, b) << 32 | half;
    }
    halves = new int[size];
    starts = new int[size + 1];
    int edges = 0;
    for (int vertex = 0, start = 0; vertex < faces.vertexCount(); start = ends[vertex++]) {
      sort(keys, start, ends[vertex]);
      for (int i = start; i < ends[vertex]; i++) {
        if (i == start || keys[i] >>> 32 != keys[i - 1] >>> 32) {
          starts[edges++] = i;
        }
        halves[i] = (int) keys[i];
      }
    }
    starts[edges] = size;
    count = edges;
  }

  private static void sort(long[] keys, int start, int end) {
    if (end - start > SHORT_RUN) {
      Arrays.sort(keys, start, end);
      return;
    }
    // The library's sort is slow to warm up, and most runs hold six keys.
    for (int i = start + 1; i < end; i++) {
      long key = keys[i];
      int j = i;
      for (; j > start && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
      }
      keys[j] = key;
    }
  }

  int count() {
    return count;
  }

  /** How many faces meet at an edge. */
  int valence(int edge) {
    return starts[edge + 1] - starts[edge];
  }

  int half(int edge, int index) {
    return halves[starts[edge] + index];
  }

  /** A copy of all half-edges on an edge. */
  int[] halves(int edge) {
    return Arrays.copyOfRange(halves, starts[edge], starts[edge + 1]);
  }
}
