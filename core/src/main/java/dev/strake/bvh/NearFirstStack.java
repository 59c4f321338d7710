package dev.strake.bvh;

/** The children that a depth-first walk has yet to visit, with the nearest sibling on top. */
final class NearFirstStack {
  private static final int[] NO_CHILDREN = {};
  private static final double[] NO_KEYS = {};

  private int[] children = NO_CHILDREN;
  private double[] keys = NO_KEYS;
  private int size;

  /** Leaves only the root waiting. */
  void start(WideTree tree) {
    if (children.length < tree.stackSize()) {
      children = new int[tree.stackSize()];
      keys = new double[tree.stackSize()];
    }
    size = 0;
    insert(0, 0, 0);
  }

  int size() {
    return size;
  }

  /** Adds a child in its place among the entries from {@code firstSibling} up. */
  void insert(int firstSibling, int child, double key) {
    int at = size++;
    for (; at > firstSibling && keys[at - 1] < key; at--) {
      keys[at] = keys[at - 1];
      children[at] = children[at - 1];
    }
    keys[at] = key;
    children[at] = child;
  }

  /** Drops entries until the key on top is within the limit; false if none is left. */
  boolean dropBeyond(double limit) {
    while (size > 0 && keys[size - 1] > limit) {
      size--;
    }
    return size > 0;
  }

  int pop() {
    return children[--size];
  }
}
