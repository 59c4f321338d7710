package dev.strake.bvh;

import dev.strake.geom.Box;
import dev.strake.geom.Predicates;
import dev.strake.geom.Vec3;
import dev.strake.io.Internal;
import dev.strake.mesh.Mesh;
import java.io.Serializable;
import java.util.Arrays;

/** The triangles under a tree, with their vertices stored as doubles or as floats. */
@Internal
public abstract class Triangles implements LocalFrame.Boxes, WideTree.OverlapTest, Serializable {
  private static final long serialVersionUID = 1L;

  private Triangles() {}

  public static Triangles of(Mesh mesh) {
    return new Doubles(mesh);
  }

  /** With each vertex rounded to a float offset from the centre of the mesh. */
  public static Triangles rounded(Mesh mesh) {
    return new Floats(mesh);
  }

  public abstract int count();

  abstract int corner(int triangle, int corner);

  abstract double coordinate(int vertex, int axis);

  /** The triangles as they are stored; for floats, a copy. */
  public abstract Mesh mesh();

  public final Box box(int triangle) {
    double[] box = new double[6];
    get(triangle, box);
    return Box.around(box);
  }

  final Vec3 position(int triangle, int corner) {
    int vertex = corner(triangle, corner);
    return new Vec3(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
  }

  /** Exactly: 1 if a point is in front of the plane through three vertices, -1 behind, else 0. */
  final int side(int a, int b, int c, double x, double y, double z) {
    return Predicates.orient3d(
        coordinate(a, 0),
        coordinate(a, 1),
        coordinate(a, 2),
        coordinate(b, 0),
        coordinate(b, 1),
        coordinate(b, 2),
        coordinate(c, 0),
        coordinate(c, 1),
        coordinate(c, 2),
        x,
        y,
        z);
  }

  @Override
  public final void get(int triangle, double[] box) {
    for (int axis = 0; axis < 3; axis++) {
      double a = coordinate(corner(triangle, 0), axis);
      double b = coordinate(corner(triangle, 1), axis);
      double c = coordinate(corner(triangle, 2), axis);
      box[axis] = Math.min(a, Math.min(b, c));
      box[3 + axis] = Math.max(a, Math.max(b, c));
    }
  }

  @Override
  public final boolean overlaps(
      int triangle, double x0, double y0, double z0, double x1, double y1, double z1) {
    int a = corner(triangle, 0);
    int b = corner(triangle, 1);
    int c = corner(triangle, 2);
    return spans(a, b, c, 0, x0, x1) && spans(a, b, c, 1, y0, y1) && spans(a, b, c, 2, z0, z1);
  }

  private boolean spans(int a, int b, int c, int axis, double low, double high) {
    double u = coordinate(a, axis);
    double v = coordinate(b, axis);
    double w = coordinate(c, axis);
    return (u <= high || v <= high || w <= high) && (u >= low || v >= low || w >= low);
  }

  private static final class Doubles extends Triangles {
    private static final long serialVersionUID = 1L;

    private final Mesh mesh;

    Doubles(Mesh mesh) {
      this.mesh = mesh;
    }

    @Override
    public int count() {
      return mesh.triangleCount();
    }

    @Override
    int corner(int triangle, int corner) {
      return mesh.corner(triangle, corner);
    }

    @Override
    double coordinate(int vertex, int axis) {
      return mesh.coordinate(vertex, axis);
    }

    @Override
    public Mesh mesh() {
      return mesh;
    }
  }

  private static final class Floats extends Triangles {
    private static final long serialVersionUID = 1L;

    private final double[] origin;
    private final float[] offsets;
    private final int[] corners;

    Floats(Mesh mesh) {
      Vec3 center = mesh.bounds().center();
      origin = new double[] {center.x(), center.y(), center.z()};
      offsets = new float[3 * mesh.vertexCount()];
      for (int i = 0; i < offsets.length; i++) {
        offsets[i] = (float) (mesh.coordinate(i / 3, i % 3) - origin[i % 3]);
        if (Float.isInfinite(offsets[i])) {
          throw new IllegalArgumentException("mesh is too large to be stored as floats");
        }
      }
      corners = new int[3 * mesh.triangleCount()];
      Arrays.setAll(corners, i -> mesh.corner(i / 3, i % 3));
    }

    @Override
    public int count() {
      return corners.length / 3;
    }

    @Override
    int corner(int triangle, int corner) {
      return corners[3 * triangle + corner];
    }

    @Override
    double coordinate(int vertex, int axis) {
      return origin[axis] + offsets[3 * vertex + axis];
    }

    @Override
    public Mesh mesh() {
      double[] xyz = new double[offsets.length];
      Arrays.setAll(xyz, i -> coordinate(i / 3, i % 3));
      return Mesh.of(xyz, corners);
    }
  }
}
