package dev.strake.bvh;

/**
 * Divides runs of items in two by the surface area heuristic, on bins along the axis where their
 * centres spread most. Boxes are six floats, min then max, and move with their items so that every
 * pass reads memory in order.
 */
final class SahSplitter {
  private static final int MAX_BINS = 16;

  private final int[] items;
  private final float[] boxes;
  private final int leafSize;
  private final int[] binCounts = new int[MAX_BINS];
  private final float[] binBoxes = new float[6 * MAX_BINS];
  private final float[] upperBoxes = new float[6 * MAX_BINS + 6];
  private final float[] running = new float[6];

  private int axis;
  private int bins;
  private float lowestCenter;
  private float binsPerLength;

  SahSplitter(int[] items, float[] boxes, int leafSize) {
    this.items = items;
    this.boxes = boxes;
    this.leafSize = leafSize;
  }

  /**
   * Reorders two or more items into two runs, neither empty, and writes the boxes of both.
   *
   * @return where the second run starts
   */
  int split(int from, int to, float[] into, int at) {
    // A sample is enough to place the bins, because the outer two take whatever lies beyond.
    int step = 1 + (to - from) / 64;
    if (!placeBins(from, to, step) && !placeBins(from, to, 1)) {
      int middle = from + leafSize * ((leaves(to - from) + 1) / 2);
      measure(from, middle, into, at);
      measure(middle, to, into, at + 6);
      return middle;
    }
    for (int bin = 0; bin < bins; bin++) {
      binCounts[bin] = 0;
      clear(binBoxes, 6 * bin);
    }
    for (int i = from; i < to; i++) {
      int bin = binOf(i);
      binCounts[bin]++;
      include(binBoxes, 6 * bin, boxes, 6 * i);
    }
    return partition(from, to, cheapestCut(to - from, into, at));
  }

  /** Writes the box around a run. */
  void measure(int from, int to, float[] into, int at) {
    clear(into, at);
    for (int i = from; i < to; i++) {
      include(into, at, boxes, 6 * i);
    }
  }

  /** Returns false if the centres coincide; otherwise the first and last bin will hold items. */
  private boolean placeBins(int from, int to, int step) {
    float widest = 0;
    for (int candidate = 0; candidate < 3; candidate++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += step) {
        float center = boxes[6 * i + candidate] + boxes[6 * i + candidate + 3];
        low = Math.min(low, center);
        high = Math.max(high, center);
      }
      if (high - low > widest) {
        widest = high - low;
        axis = candidate;
        lowestCenter = low;
      }
    }
    bins = Math.min(MAX_BINS, 4 + (to - from) / 4);
    binsPerLength = bins / widest;
    return widest > 0x1p-100f;
  }

  private int binOf(int i) {
    float center = boxes[6 * i + axis] + boxes[6 * i + axis + 3];
    return Math.max(0, Math.min(bins - 1, (int) ((center - lowestCenter) * binsPerLength)));
  }

  /** The first bin of the second run. */
  private int cheapestCut(int count, float[] into, int at) {
    clear(upperBoxes, 6 * bins);
    for (int bin = bins - 1; bin > 0; bin--) {
      System.arraycopy(upperBoxes, 6 * bin + 6, upperBoxes, 6 * bin, 6);
      include(upperBoxes, 6 * bin, binBoxes, 6 * bin);
    }
    clear(running, 0);
    int lower = 0;
    int best = 1;
    double cheapest = Double.POSITIVE_INFINITY;
    for (int cut = 1; cut < bins; cut++) {
      include(running, 0, binBoxes, 6 * cut - 6);
      lower += binCounts[cut - 1];
      // A leaf costs the same however full it is, so the price is in leaves and not in items.
      double cost =
          area(running, 0) * leaves(lower) + area(upperBoxes, 6 * cut) * leaves(count - lower);
      if (cost < cheapest) {
        cheapest = cost;
        best = cut;
        System.arraycopy(running, 0, into, at, 6);
      }
    }
    System.arraycopy(upperBoxes, 6 * best, into, at + 6, 6);
    return best;
  }

  private int leaves(int count) {
    return (count + leafSize - 1) / leafSize;
  }

  private int partition(int from, int to, int cut) {
    int left = from;
    int right = to - 1;
    while (true) {
      while (binOf(left) < cut) {
        left++;
      }
      while (binOf(right) >= cut) {
        right--;
      }
      if (left > right) {
        return left;
      }
      swap(left++, right--);
    }
  }

  private void swap(int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
    for (int k = 0; k < 6; k++) {
      float value = boxes[6 * i + k];
      boxes[6 * i + k] = boxes[6 * j + k];
      boxes[6 * j + k] = value;
    }
  }

  static void clear(float[] box, int at) {
    for (int k = 0; k < 3; k++) {
      box[at + k] = Float.POSITIVE_INFINITY;
      box[at + 3 + k] = Float.NEGATIVE_INFINITY;
    }
  }

  /** Half the surface of a box. */
  static double area(float[] box, int at) {
    double x = box[at + 3] - box[at];
    double y = box[at + 4] - box[at + 1];
    double z = box[at + 5] - box[at + 2];
    return x * y + y * z + z * x;
  }

  private static void include(float[] box, int at, float[] other, int from) {
    for (int k = 0; k < 3; k++) {
      box[at + k] = Math.min(box[at + k], other[from + k]);
      box[at + 3 + k] = Math.max(box[at + 3 + k], other[from + 3 + k]);
    }
  }
}
