package dev.strake.bvh;

import static dev.strake.bvh.WideTree.NODE_FLOATS;
import static dev.strake.bvh.WideTree.WIDTH;

/** Steps through the leaves whose boxes a ray may meet, roughly from near to far. */
final class RayWalk {
  /** Covers the few roundings between a box's side and the ray's parameter there. */
  static final double STRETCH = 1 + 0x1p-48;

  private final NearFirstStack waiting = new NearFirstStack();
  private WideTree tree;
  private double originX;
  private double originY;
  private double originZ;
  private double inverseX;
  private double inverseY;
  private double inverseZ;

  RayWalk(WideTree tree) {
    this.tree = tree;
  }

  void start(WideTree tree, double ox, double oy, double oz, double dx, double dy, double dz) {
    this.tree = tree;
    LocalFrame frame = tree.frame;
    originX = frame.localX(ox);
    originY = frame.localY(oy);
    originZ = frame.localZ(oz);
    inverseX = 1 / (dx * frame.scale());
    inverseY = 1 / (dy * frame.scale());
    inverseZ = 1 / (dz * frame.scale());
    waiting.start(tree);
  }

  /** The next leaf that the ray enters at a parameter up to {@code limit}, or -1. */
  int nextLeaf(double limit) {
    while (waiting.dropBeyond(limit * STRETCH)) {
      int child = waiting.pop();
      if (child < 0) {
        return ~child;
      }
      open(child, limit);
    }
    return -1;
  }

  private void open(int node, double limit) {
    float[] boxes = tree.boxes;
    int nearX = inverseX < 0 ? 3 * WIDTH : 0;
    int nearY = inverseY < 0 ? 4 * WIDTH : WIDTH;
    int nearZ = inverseZ < 0 ? 5 * WIDTH : 2 * WIDTH;
    int siblings = waiting.size();
    for (int lane = 0; lane < WIDTH && tree.children[WIDTH * node + lane] != 0; lane++) {
      int at = NODE_FLOATS * node + lane;
      // NaN means that the ray runs within a side. Boxes are padded, so that is rightly a miss.
      double enter =
          Math.max(
              Math.max((boxes[at + nearX] - originX) * inverseX, 0),
              Math.max(
                  (boxes[at + nearY] - originY) * inverseY,
                  (boxes[at + nearZ] - originZ) * inverseZ));
      double leave =
          Math.min(
              Math.min((boxes[at + 3 * WIDTH - nearX] - originX) * inverseX, limit),
              Math.min(
                  (boxes[at + 5 * WIDTH - nearY] - originY) * inverseY,
                  (boxes[at + 7 * WIDTH - nearZ] - originZ) * inverseZ));
      if (enter <= leave * STRETCH && enter < Double.POSITIVE_INFINITY) {
        waiting.insert(siblings, tree.children[WIDTH * node + lane], enter);
      }
    }
  }
}
