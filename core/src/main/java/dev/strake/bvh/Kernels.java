package dev.strake.bvh;

import dev.strake.io.Internal;

/**
 * The inner loops of the nearest-point search, over rows of {@link #WIDTH} floats. All
 * implementations round alike and so agree to the bit.
 *
 * <p>Each method writes the squared distance from a point to the item in every lane, and returns
 * the lanes where it is at most {@code reach}, as bits.
 */
@Internal
public interface Kernels {
  int WIDTH = 8;

  /** Plain Java, which runs anywhere. */
  static Kernels scalar() {
    return ScalarKernels.INSTANCE;
  }

  /** The Vector API where it is present and pays, else {@link #scalar}. */
  static Kernels best() {
    return VectorProvider.Best.KERNELS;
  }

  /** How many bits are worked on at once. */
  int vectorBits();

  /** For boxes, in the rows min x, y, z and max x, y, z. */
  int boxDistances(float[] rows, int at, float x, float y, float z, float reach, float[] squares);

  /**
   * For triangles, in twelve rows: x, y, z of a corner; of the unit vector u along the longest
   * edge, which starts there; and of the unit vector v across it. Then that edge's length, and u
   * and v of the third corner.
   */
  int triangleDistances(
      float[] rows, int at, float x, float y, float z, float reach, float[] squares);
}
