package dev.strake.repair;

import dev.strake.bvh.BoxTree;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import java.util.Arrays;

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
    final Vec3 start;
    int hitsAhead;
    int hitsBehind;

    /** The sum ahead of the start: the winding number in front of its face. */
    int ahead;

    /** The sum along the whole line: zero unless it passes through an opening. */
    int net;

    /** The share of {@link #net} that comes from the patch of the start. */
    int own;

    private Line(Vec3 start) {
      this.start = start;
    }

    int hits() {
      return hitsAhead + 1 + hitsBehind;
    }
  }

  private final Mesh mesh;
  private final int[] patchStarts;
  private final int[] patchOf;
  private final double[] areaBefore;
  private final boolean[] turned;
  private final BoxTree tree;

  /**
   * Builds a tree over the faces.
   *
   * @param mesh the faces of all patches, patch after patch
   * @param patchStarts the first face of each patch, and at the end the number of faces
   * @param turned the patches that count as turned round; may change between lines
   */
  Lines(Mesh mesh, int[] patchStarts, boolean[] turned) {
    this.mesh = mesh;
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
    Line line = new Line(a.plus(ab.times(reach * (1 - across))).plus(ac.times(reach * across)));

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
    Vec3 backwards = forwards.times(-1);
    line.net = 1;
    line.own = 1;
    tree.forEachOnRay(line.start, forwards, other -> cross(line, face, other, forwards, true));
    tree.forEachOnRay(line.start, backwards, other -> cross(line, face, other, forwards, false));
    return line;
  }

  /** A hit on an edge is too rare to sway a vote, so plain arithmetic will do. */
  private void cross(Line line, int startFace, int face, Vec3 direction, boolean ahead) {
    Vec3 a = corner(face, 0).minus(line.start);
    Vec3 b = corner(face, 1).minus(line.start);
    Vec3 c = corner(face, 2).minus(line.start);
    double u = direction.dot(b.cross(c));
    double v = direction.dot(c.cross(a));
    double w = direction.dot(a.cross(b));
    boolean leaves = u > 0 && v > 0 && w > 0;
    if (face == startFace || !(leaves || (u < 0 && v < 0 && w < 0))) {
      return;
    }
    double along =
        (u * a.dot(direction) + v * b.dot(direction) + w * c.dot(direction)) / (u + v + w);
    if ((along > 0) != ahead) {
      return;
    }
    int sign = leaves != turned[patchOf[face]] ? 1 : -1;
    line.net += sign;
    line.own += patchOf[face] == patchOf[startFace] ? sign : 0;
    if (ahead) {
      line.ahead += sign;
      line.hitsAhead++;
    } else {
      line.hitsBehind++;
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
