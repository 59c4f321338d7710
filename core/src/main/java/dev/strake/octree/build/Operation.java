package dev.strake.octree.build;

/** How two grids are combined. */
public enum Operation {
  /** What is inside either. */
  UNION(1, 1),
  /** What is inside both. */
  INTERSECTION(-1, -1),
  /** What is inside the first and not the second. */
  DIFFERENCE(-1, 1);

  // Each is a union of the operands times these signs, itself times the first sign.
  final int firstSign;
  final int secondSign;

  Operation(int firstSign, int secondSign) {
    this.firstSign = firstSign;
    this.secondSign = secondSign;
  }
}
