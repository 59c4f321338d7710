package dev.strake.field;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;

/** Boxes around the level sets of implicit functions. */
final class Bounds {
  private Bounds() {}

  /** Holds every point where the function is at most {@code level}, and keeps its growth. */
  static Box atLevel(ImplicitFunction f, double level) {
    if (level <= 0) {
      return f.bounds();
    }
    double growth = f.growth();
    return growth > 0 ? f.bounds().grown(level / growth) : Box.EVERYTHING;
  }

  static Box ofBall(Vec3 center, double radius) {
    return new Box(center, center).grown(radius);
  }

  /** Around a disc at right angles to a unit axis. */
  static Box ofDisc(Vec3 center, Vec3 axis, double radius) {
    Vec3 reach =
        new Vec3(
            radius * Math.sqrt(axis.y() * axis.y() + axis.z() * axis.z()),
            radius * Math.sqrt(axis.z() * axis.z() + axis.x() * axis.x()),
            radius * Math.sqrt(axis.x() * axis.x() + axis.y() * axis.y()));
    return new Box(center.minus(reach), center.plus(reach));
  }

  /** Around all that a box passes through as it moves for ever along a direction. */
  static Box swept(Box box, Vec3 direction) {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = direction.get(axis) < 0 ? Double.NEGATIVE_INFINITY : box.min().get(axis);
      high[axis] = direction.get(axis) > 0 ? Double.POSITIVE_INFINITY : box.max().get(axis);
    }
    return new Box(Vec3.at(low, 0), Vec3.at(high, 0));
  }

  static double shortestSide(Box box) {
    Vec3 size = box.size();
    return Math.min(size.x(), Math.min(size.y(), size.z()));
  }

  /** The greatest distance along an axis from the origin to a point of a box. */
  static double magnitude(Box box) {
    double most = 0;
    for (int axis = 0; axis < 3 && !box.isEmpty(); axis++) {
      most = Math.max(most, Math.max(-box.min().get(axis), box.max().get(axis)));
    }
    return most;
  }

  /** Whether every point of the second box is in the first. */
  static boolean holds(Box outer, Box inner) {
    Vec3 min = inner.min();
    Vec3 max = inner.max();
    return inner.isEmpty()
        || (outer.contains(min.x(), min.y(), min.z()) && outer.contains(max.x(), max.y(), max.z()));
  }

  /** Adds to {@code found} the cells, halved {@code depth} times, that may hold some solid. */
  static Box bySubdivision(ImplicitFunction f, double lipschitz, Box cell, int depth, Box found) {
    if (holds(found, cell)) {
      return found;
    }
    Vec3 center = cell.center();
    double value = f.value(center);
    double change = lipschitz * cell.diagonal() / 2;
    if (value > change) {
      return found;
    }
    if (depth == 0 || value < -change) {
      return found.union(cell);
    }
    Mesh corners = Mesh.box(cell);
    Box all = found;
    for (int corner = 0; corner < 8; corner++) {
      Box octant = ofBall(center, 0).union(ofBall(corners.vertex(corner), 0));
      all = bySubdivision(f, lipschitz, octant, depth - 1, all);
    }
    return all;
  }
}
