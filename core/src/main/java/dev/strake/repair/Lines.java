package dev.strake.repair;

import dev.strake.bvh.BoxTree;
import dev.strake.geom.Transform;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Sends straight lines through the open faces of a part and counts what they cross.
 *
 * <p>A line starts at a point chosen by area and takes a cosine-weighted direction. Both come from
 * a fixed, evenly spread sequence and are laid out in the face's own frame, so turning the mesh
 * turns the lines with it.
 */
final class Lines {
  /** The steps of the sequence, one for each dimension: square roots of primes. */
  private static final double[] STEPS = {
    Math.sqrt(2), Math.sqrt(3), Math.sqrt(5), Math.sqrt(7), Math.sqrt(11)
  };

  /** What one line crosses. A crossing counts +1 from back to front, and -1 the other way. */
  static final class Line {
    /** In the frame of the part. */
    final Vec3 start;

    int hitsAhead;
    int hitsBehind;

    /** The sum ahead of the start: the winding number in front of its face. */
    int ahead;

    /** The sum along the whole line: zero unless it passes through an opening. */
    int net = 1;

    /** The share of {@link #net} that comes from the patch of the start. */
    int own = 1;

    /** The share of {@link #ahead} that comes from that patch. */
    int ownAhead;

    private Line(Vec3 start) {
      this.start = start;
    }

    int hits() {
      return hitsAhead + 1 + hitsBehind;
    }
  }

  private final Mesh mesh;
  private final Transform toPart;
  private final int[] patchStarts;
  private final int[] patchOf;
  private final double[] areaBefore;
  private final boolean[] turned;
  private final BoxTree tree;

  /**
   * Builds a tree over the faces.
   *
   * @param faces those of all patches, patch after patch
   * @param patchStarts the first face of each patch, and at the end the number of faces
   * @param turned the patches that count as turned round; may change between lines
   */
  Lines(Mesh faces, int[] patchStarts, boolean[] turned) {
    toPart = frameOf(faces);
    mesh = faces.transformed(toPart.inverse());
    this.patchStarts = patchStarts;
    this.turned = turned;
    patchOf = new int[mesh.triangleCount()];
    for (int patch = 0; patch < turned.length; patch++) {
      Arrays.fill(patchOf, patchStarts[patch], patchStarts[patch + 1], patch);
    }
    areaBefore = new double[patchOf.length + 1];
    double[] boxes = new double[6 * patchOf.length];
    for (int face = 0; face < patchOf.length; face++) {
      areaBefore[face + 1] = areaBefore[face] + mesh.areaVector(face).length();
      for (int axis = 0; axis < 3; axis++) {
        double a = mesh.coordinate(mesh.corner(face, 0), axis);
        double b = mesh.coordinate(mesh.corner(face, 1), axis);
        double c = mesh.coordinate(mesh.corner(face, 2), axis);
        boxes[6 * face + axis] = Math.min(a, Math.min(b, c));
        boxes[6 * face + 3 + axis] = Math.max(a, Math.max(b, c));
      }
    }
    tree = BoxTree.of(boxes);
  }

  /**
   * The frame of the largest face. A structure is mostly square to it, and there the boxes around
   * long plates are thin: lines run several times faster than in a frame at a slant.
   */
  private static Transform frameOf(Mesh mesh) {
    int largest = 0;
    double most = 0;
    for (int face = 0; face < mesh.triangleCount(); face++) {
      double area = mesh.areaVector(face).length();
      largest = area > most ? face : largest;
      most = Math.max(most, area);
    }
    Vec3 a = mesh.vertex(mesh.corner(largest, 0));
    Vec3 b = mesh.vertex(mesh.corner(largest, 1));
    Vec3 c = mesh.vertex(mesh.corner(largest, 2));
    // Half a rectangle has its longest edge across the diagonal.
    Vec3 x =
        Collections.min(
                List.of(b.minus(a), c.minus(b), a.minus(c)), Comparator.comparing(Vec3::length))
            .unit();
    Vec3 y = mesh.areaVector(largest).cross(x).unit();
    Vec3 z = x.cross(y);
    return z.length() > 0.5
        ? Transform.of(
            x.x(), y.x(), z.x(), a.x(), x.y(), y.y(), z.y(), a.y(), x.z(), y.z(), z.z(), a.z())
        : Transform.IDENTITY;
  }

  Line throughAny(int index) {
    return through(0, patchOf.length, index);
  }

  Line throughPatch(int patch, int index) {
    return through(patchStarts[patch], patchStarts[patch + 1], index);
  }

  private Line through(int first, int end, int index) {
    double area = areaBefore[first] + draw(index, 0) * (areaBefore[end] - areaBefore[first]);
    int found = Arrays.binarySearch(areaBefore, first, end, area);
    int face = Math.max(first, found >= 0 ? found : -found - 2);
    Vec3 a = corner(face, 0);
    Vec3 ab = corner(face, 1).minus(a);
    Vec3 ac = corner(face, 2).minus(a);
    double reach = Math.sqrt(draw(index, 1));
    double across = draw(index, 2);
    Vec3 start = a.plus(ab.times(reach * (1 - across))).plus(ac.times(reach * across));

    Vec3 normal = ab.cross(ac).unit();
    Vec3 tangent = ab.unit();
    double sine = Math.sqrt(draw(index, 3));
    double angle = 2 * Math.PI * draw(index, 4);
    Vec3 direction =
        normal
            .times(Math.sqrt(1 - sine * sine))
            .plus(tangent.times(sine * StrictMath.cos(angle)))
            .plus(normal.cross(tangent).times(sine * StrictMath.sin(angle)));
    Vec3 forwards = turned[patchOf[face]] ? direction.times(-1) : direction;
    Line line = new Line(toPart.apply(start));
    Ray ray = new Ray(line, face, start, forwards);
    tree.forEachOnRay(start, forwards, other -> ray.cross(other, true));
    tree.forEachOnRay(start, forwards.times(-1), other -> ray.cross(other, false));
    return line;
  }

  /** Looks along a line: it meets a face whose outline, seen from there, goes round the start. */
  private final class Ray {
    private final Line line;
    private final int startFace;
    private final Vec3 start;
    private final Vec3 forwards;
    private final Vec3 right;
    private final Vec3 up;

    Ray(Line line, int startFace, Vec3 start, Vec3 forwards) {
      this.line = line;
      this.startFace = startFace;
      this.start = start;
      this.forwards = forwards;
      right = forwards.perpendicular();
      up = forwards.cross(right);
    }

    /** A hit on an edge is too rare to sway a vote, so plain arithmetic will do. */
    void cross(int face, boolean ahead) {
      double ax = along(right, face, 0);
      double ay = along(up, face, 0);
      double bx = along(right, face, 1);
      double by = along(up, face, 1);
      double cx = along(right, face, 2);
      double cy = along(up, face, 2);
      double u = bx * cy - by * cx;
      double v = cx * ay - cy * ax;
      double w = ax * by - ay * bx;
      boolean leaves = u > 0 && v > 0 && w > 0;
      if (face == startFace || !(leaves || (u < 0 && v < 0 && w < 0))) {
        return;
      }
      double depth =
          u * along(forwards, face, 0)
              + v * along(forwards, face, 1)
              + w * along(forwards, face, 2);
      if ((depth / (u + v + w) > 0) == ahead) {
        count(patchOf[face], leaves != turned[patchOf[face]] ? 1 : -1, ahead);
      }
    }

    private void count(int patch, int sign, boolean ahead) {
      int own = patch == patchOf[startFace] ? sign : 0;
      line.net += sign;
      line.own += own;
      if (ahead) {
        line.ahead += sign;
        line.ownAhead += own;
        line.hitsAhead++;
      } else {
        line.hitsBehind++;
      }
    }

    private double along(Vec3 axis, int face, int corner) {
      int vertex = mesh.corner(face, corner);
      return axis.x() * (mesh.coordinate(vertex, 0) - start.x())
          + axis.y() * (mesh.coordinate(vertex, 1) - start.y())
          + axis.z() * (mesh.coordinate(vertex, 2) - start.z());
    }
  }

  private Vec3 corner(int face, int corner) {
    return mesh.vertex(mesh.corner(face, corner));
  }

  private static double draw(int index, int dimension) {
    double value = (index + 1) * STEPS[dimension];
    return value - Math.floor(value);
  }
}
