package dev.strake.distance;

import dev.strake.bvh.Feature;
import dev.strake.distance.MeshDistance.Nearest;
import dev.strake.mesh.Dcel;
import java.io.Serializable;

/** Leads from the triangles that polygons were cut into back to the polygons. */
final class PolygonCorners implements Serializable {
  private static final long serialVersionUID = 1L;

  /** For each triangle. */
  private final int[] faces;

  /** For each corner of a triangle, its place in the polygon. */
  private final int[] corners;

  /** For each corner of a triangle, whether the edge from it is one of the polygon's. */
  private final boolean[] outline;

  private PolygonCorners(int[] faces, int[] corners, boolean[] outline) {
    this.faces = faces;
    this.corners = corners;
    this.outline = outline;
  }

  static PolygonCorners of(Dcel dcel) {
    int[] halfEdges = dcel.triangleCorners();
    int[] faces = new int[halfEdges.length / 3];
    int[] corners = new int[halfEdges.length];
    boolean[] outline = new boolean[halfEdges.length];
    for (int i = 0; i < halfEdges.length; i++) {
      faces[i / 3] = dcel.face(halfEdges[i]);
      corners[i] = halfEdges[i] - dcel.halfEdge(faces[i / 3]);
      outline[i] = dcel.next(halfEdges[i]) == halfEdges[i - i % 3 + (i + 1) % 3];
    }
    return new PolygonCorners(faces, corners, outline);
  }

  Nearest onPolygon(Nearest onTriangle) {
    int at = 3 * onTriangle.face() + onTriangle.corner();
    Feature feature =
        onTriangle.feature() == Feature.EDGE && !outline[at] ? Feature.FACE : onTriangle.feature();
    return new Nearest(
        onTriangle.point(),
        onTriangle.distance(),
        faces[onTriangle.face()],
        feature,
        feature == Feature.FACE ? 0 : corners[at]);
  }
}
