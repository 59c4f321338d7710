package dev.strake.bvh;

import java.util.List;

/** Shares the primitives of a node of a {@link LinkedBvh} among its children. */
@FunctionalInterface
public interface Partitioner<P> {
  /**
   * Puts each of two or more items in one of at most {@code branching} groups. Empty groups are
   * ignored, and a single group makes the node a leaf.
   */
  List<List<Bounded<P>>> split(List<Bounded<P>> items, int branching);

  /** Groups of equal size along the longest axis: a balanced tree. */
  static <P> Partitioner<P> equalCounts() {
    return Partitions::equalCounts;
  }

  /** Cuts through the middle of the longest axis, however many fall on each side. */
  static <P> Partitioner<P> spatialSplit() {
    return (items, branching) -> Partitions.byHalving(items, branching, Partitions::atMiddle);
  }

  /** Cuts where the children's box areas times their counts are least: slowest to build. */
  static <P> Partitioner<P> surfaceArea() {
    return (items, branching) -> Partitions.byHalving(items, branching, Partitions::atLeastCost);
  }

  /** Equal runs along the Morton curve through the primitives' centres. */
  static <P> Partitioner<P> mortonOrder() {
    return Partitions::mortonRuns;
  }
}
