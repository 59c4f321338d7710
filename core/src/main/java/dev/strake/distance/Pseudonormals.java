package dev.strake.distance;

import dev.strake.bvh.Feature;
import dev.strake.bvh.NearestPoint;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Dcel;
import dev.strake.mesh.Mesh;
import java.io.Serializable;
import java.util.BitSet;

/** Tells the side of a point by the normal at its nearest feature (Bærentzen and Aanæs 2005). */
final class Pseudonormals implements Serializable {
  private static final long serialVersionUID = 1L;

  /** An offset that is nearer than this cosine to a right angle with the normal proves nothing. */
  private static final double GRAZING = 1e-6;

  private final int[] corners;
  private final int[] neighbours;
  private final float[] faceNormals;

  /** Zero at a boundary, a non-manifold place or a face without area, where there is no side. */
  private final float[] vertexNormals;

  Pseudonormals(Mesh welded) {
    Dcel dcel = Dcel.of(welded);
    corners = new int[dcel.halfEdgeCount()];
    neighbours = new int[dcel.halfEdgeCount()];
    faceNormals = new float[3 * dcel.faceCount()];
    vertexNormals = new float[3 * dcel.vertexCount()];
    BitSet sideless = dcel.pinchedVertices();
    for (int edge = 0; edge < corners.length; edge++) {
      Vec3 normal = dcel.faceNormal(edge / 3);
      faceNormals[edge] = (float) normal.get(edge % 3);
      corners[edge] = dcel.origin(edge);
      if (dcel.twin(edge) == Dcel.NONE || normal.dot(normal) == 0) {
        sideless.set(dcel.origin(edge));
        sideless.set(dcel.destination(edge));
      } else {
        neighbours[edge] = dcel.face(dcel.twin(edge));
      }
    }
    for (int vertex = 0; vertex < dcel.vertexCount(); vertex++) {
      Vec3 normal = sideless.get(vertex) ? Vec3.ZERO : dcel.vertexNormal(vertex);
      for (int axis = 0; axis < 3; axis++) {
        vertexNormals[3 * vertex + axis] = (float) normal.get(axis);
      }
    }
  }

  /** 1 if the query is in front of the mesh, -1 behind it, and 0 if the normals cannot tell. */
  int side(NearestPoint nearest) {
    int edge = 3 * nearest.triangle() + nearest.corner();
    double along;
    if (nearest.feature() == Feature.FACE) {
      along = project(nearest, faceNormals, nearest.triangle());
    } else {
      along = project(nearest, vertexNormals, corners[edge]);
      if (nearest.feature() == Feature.EDGE && along != 0) {
        along =
            project(nearest, faceNormals, nearest.triangle())
                + project(nearest, faceNormals, neighbours[edge]);
      }
    }
    return Math.abs(along) > GRAZING * nearest.distance() ? (int) Math.signum(along) : 0;
  }

  private static double project(NearestPoint nearest, float[] normals, int index) {
    return nearest.offsetAlong(normals[3 * index], normals[3 * index + 1], normals[3 * index + 2]);
  }
}
