package dev.strake.bvh;

import java.util.List;

/** Decides which nodes of a {@link LinkedBvh} are leaves. A lone primitive always is one. */
@FunctionalInterface
public interface StopRule<P> {
  /** Whether these primitives stay together, at a depth that is zero for the root. */
  boolean isLeaf(List<Bounded<P>> items, int depth);

  /** Stops at nodes with this many primitives or fewer. */
  static <P> StopRule<P> atMost(int leafSize) {
    if (leafSize < 1) {
      throw new IllegalArgumentException("leafSize must be 1 or more, but is " + leafSize);
    }
    return (items, depth) -> items.size() <= leafSize;
  }
}
