package dev.strake.bvh;

import dev.strake.mesh.Mesh;
import java.io.Serializable;

/** The boxes of a mesh's triangles, computed when asked for. */
record TriangleBoxes(Mesh mesh) implements LocalFrame.Boxes, WideTree.OverlapTest, Serializable {
  @Override
  public void get(int triangle, double[] box) {
    for (int axis = 0; axis < 3; axis++) {
      double a = mesh.coordinate(mesh.corner(triangle, 0), axis);
      double b = mesh.coordinate(mesh.corner(triangle, 1), axis);
      double c = mesh.coordinate(mesh.corner(triangle, 2), axis);
      box[axis] = Math.min(a, Math.min(b, c));
      box[3 + axis] = Math.max(a, Math.max(b, c));
    }
  }

  @Override
  public boolean overlaps(
      int triangle, double x0, double y0, double z0, double x1, double y1, double z1) {
    int a = mesh.corner(triangle, 0);
    int b = mesh.corner(triangle, 1);
    int c = mesh.corner(triangle, 2);
    return spans(a, b, c, 0, x0, x1) && spans(a, b, c, 1, y0, y1) && spans(a, b, c, 2, z0, z1);
  }

  private boolean spans(int a, int b, int c, int axis, double low, double high) {
    double u = mesh.coordinate(a, axis);
    double v = mesh.coordinate(b, axis);
    double w = mesh.coordinate(c, axis);
    return (u <= high || v <= high || w <= high) && (u >= low || v >= low || w >= low);
  }
}
