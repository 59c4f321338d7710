package dev.strake.bvh;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Coordinates in which floats can tell a tree's items apart: the origin lies among the items, and
 * none of them reaches further than 2 from it.
 *
 * @param scale a power of two, so that scaling rounds nothing
 */
record LocalFrame(double x, double y, double z, double scale) implements Serializable {
  private static final int SAMPLES = 15;

  /** The boxes of numbered items. */
  interface Boxes {
    /** Writes min x, y, z and max x, y, z of an item, all finite. */
    void get(int item, double[] box);
  }

  /** The origin is a median, since one stray item would pull a centre away from all the others. */
  static LocalFrame around(int count, Boxes boxes, double diameter) {
    if (count == 0) {
      return new LocalFrame(0, 0, 0, 1);
    }
    int samples = Math.min(SAMPLES, 1 + count / 8);
    double[] box = new double[6];
    double[] centers = new double[3 * samples];
    for (int i = 0; i < samples; i++) {
      boxes.get((int) ((long) i * count / samples), box);
      for (int axis = 0; axis < 3; axis++) {
        centers[axis * samples + i] = box[axis] / 2 + box[3 + axis] / 2;
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      Arrays.sort(centers, axis * samples, (axis + 1) * samples);
      box[axis] = centers[axis * samples + samples / 2];
    }
    double scale = diameter > 0 ? Math.scalb(1.0, -Math.getExponent(diameter)) : 1;
    return new LocalFrame(box[0], box[1], box[2], scale);
  }

  double localX(double worldX) {
    return (worldX - x) * scale;
  }

  double localY(double worldY) {
    return (worldY - y) * scale;
  }

  double localZ(double worldZ) {
    return (worldZ - z) * scale;
  }

  /** Writes a float box that holds the given one with a rounding error to spare on each side. */
  void enclose(double[] box, float[] into, int at) {
    into[at] = -above(-localX(box[0]));
    into[at + 1] = -above(-localY(box[1]));
    into[at + 2] = -above(-localZ(box[2]));
    into[at + 3] = above(localX(box[3]));
    into[at + 4] = above(localY(box[4]));
    into[at + 5] = above(localZ(box[5]));
  }

  private static float above(double value) {
    return (float) (value + Math.abs(value) * 0x1p-23 + 0x1p-60);
  }
}
