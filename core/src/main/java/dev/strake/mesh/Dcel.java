package dev.strake.mesh;

import dev.strake.geom.Polygons;
import dev.strake.geom.Vec3;
import dev.strake.io.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A doubly connected edge list over polygon faces, in flat arrays. Immutable.
 *
 * <p>Vertices and faces keep the numbers they were given. The half-edges of a face are numbered
 * consecutively from {@link #halfEdge}, one starting at each corner. Faces are connected by vertex
 * number, not by position: see {@link Welding}. Any mesh is accepted; a half-edge has a twin only
 * where exactly two faces run along an edge in opposite directions.
 */
public final class Dcel implements Serializable {
  /** Stands for a half-edge that does not exist. */
  public static final int NONE = -1;

  private static final long serialVersionUID = 1L;

  private final double[] xyz;
  private final int[] faceStart;
  private final int[] origins;
  private final int[] faces;
  private final int[] twins;
  private final int[] outgoing;
  private final boolean closed;
  private final boolean manifold;
  private final double[] faceNormals;
  private final double[] vertexNormals;

  private Dcel(double[] xyz, int[] faceStart, int[] origins) {
    this.xyz = xyz;
    this.faceStart = faceStart;
    this.origins = origins;
    faces = new int[origins.length];
    for (int face = 0; face < faceCount(); face++) {
      Arrays.fill(faces, faceStart[face], faceStart[face + 1], face);
    }
    EdgePairing pairing = new EdgePairing(vertexCount(), origins, this::destination);
    twins = pairing.twins();
    closed = pairing.isBalanced();
    outgoing = new int[vertexCount()];
    Arrays.fill(outgoing, NONE);
    for (int edge = 0; edge < origins.length; edge++) {
      if (outgoing[origins[edge]] == NONE || twins[edge] == NONE) {
        outgoing[origins[edge]] = edge;
      }
    }
    manifold = pairing.isManifold() && pinchedVertices().isEmpty();
    faceNormals = new double[3 * faceCount()];
    vertexNormals = new double[xyz.length];
    for (int face = 0; face < faceCount(); face++) {
      addNormals(face);
    }
  }

  /** One face for each triangle, so that half-edge {@code 3 t + k} starts at corner k of t. */
  public static Dcel of(Mesh mesh) {
    double[] xyz = new double[3 * mesh.vertexCount()];
    Arrays.setAll(xyz, i -> mesh.coordinate(i / 3, i % 3));
    int[] faceStart = new int[mesh.triangleCount() + 1];
    Arrays.setAll(faceStart, face -> 3 * face);
    int[] origins = new int[3 * mesh.triangleCount()];
    Arrays.setAll(origins, edge -> mesh.corner(edge / 3, edge % 3));
    return new Dcel(xyz, faceStart, origins);
  }

  /**
   * From polygons, which may be concave. The arrays are copied.
   *
   * @param xyz three finite coordinates for each vertex
   * @param polygons for each face three or more vertex numbers, counter-clockwise from the front
   */
  public static Dcel of(double[] xyz, int[]... polygons) {
    if (xyz.length % 3 != 0 || !Arrays.stream(xyz).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("xyz must hold three finite numbers for each vertex");
    }
    int[] faceStart = new int[polygons.length + 1];
    for (int face = 0; face < polygons.length; face++) {
      int[] loop = polygons[face];
      if (loop.length < 3 || Arrays.stream(loop).anyMatch(v -> v < 0 || v >= xyz.length / 3)) {
        throw new IllegalArgumentException(
            "polygons["
                + face
                + "] must name three or more of the "
                + xyz.length / 3
                + " vertices");
      }
      faceStart[face + 1] = Math.addExact(faceStart[face], loop.length);
    }
    return new Dcel(
        xyz.clone(), faceStart, Arrays.stream(polygons).flatMapToInt(Arrays::stream).toArray());
  }

  public int vertexCount() {
    return xyz.length / 3;
  }

  public int faceCount() {
    return faceStart.length - 1;
  }

  public int halfEdgeCount() {
    return origins.length;
  }

  public Vec3 vertex(int vertex) {
    return Vec3.at(xyz, vertex);
  }

  /** The half-edge that starts at a face's first corner. */
  public int halfEdge(int face) {
    return faceStart[face];
  }

  public int cornerCount(int face) {
    return faceStart[face + 1] - faceStart[face];
  }

  /** The face on the left of a half-edge, seen from the front. */
  public int face(int halfEdge) {
    return faces[halfEdge];
  }

  public int origin(int halfEdge) {
    return origins[halfEdge];
  }

  public int destination(int halfEdge) {
    return origins[next(halfEdge)];
  }

  public int next(int halfEdge) {
    int face = faces[halfEdge];
    return halfEdge + 1 == faceStart[face + 1] ? faceStart[face] : halfEdge + 1;
  }

  public int previous(int halfEdge) {
    int face = faces[halfEdge];
    return halfEdge == faceStart[face] ? faceStart[face + 1] - 1 : halfEdge - 1;
  }

  /** The neighbouring face's half-edge along the same edge, or {@link #NONE}. */
  public int twin(int halfEdge) {
    return twins[halfEdge];
  }

  /** The vertices of a face, in order. */
  public IntStream vertices(int face) {
    return Arrays.stream(origins, faceStart[face], faceStart[face + 1]);
  }

  /**
   * The half-edges that leave a vertex, counter-clockwise; at a boundary, from one side to the
   * other. Where several fans of faces meet in the vertex, those of one fan.
   */
  public IntStream outgoing(int vertex) {
    return IntStream.iterate(outgoing[vertex], edge -> edge != NONE, this::nextInFan);
  }

  /** Whether every edge is run along equally often in both directions. */
  public boolean isClosed() {
    return closed;
  }

  /** Whether every edge has one face or two that agree, and every vertex at most one fan. */
  public boolean isManifold() {
    return manifold;
  }

  /** The unit normal of a face; zero if it has no area. */
  public Vec3 faceNormal(int face) {
    return Vec3.at(faceNormals, face);
  }

  /** The unit pseudonormal of an edge: the mean of the normals on its two sides. */
  public Vec3 edgeNormal(int halfEdge) {
    Vec3 own = faceNormal(faces[halfEdge]);
    return twins[halfEdge] == NONE ? own : own.plus(faceNormal(faces[twins[halfEdge]])).unit();
  }

  /** The unit pseudonormal of a vertex: its faces' normals, weighted by their angles there. */
  public Vec3 vertexNormal(int vertex) {
    return Vec3.at(vertexNormals, vertex).unit();
  }

  /** The faces in order, each cut into {@code cornerCount - 2} triangles over the same vertices. */
  public Mesh triangles() {
    return Mesh.of(xyz, Arrays.stream(triangleCorners()).map(edge -> origins[edge]).toArray());
  }

  /** For each corner of {@link #triangles}, the half-edge of its face that starts there. */
  @Internal
  public int[] triangleCorners() {
    int[] corners = new int[3 * (halfEdgeCount() - 2 * faceCount())];
    int at = 0;
    for (int face = 0; face < faceCount(); face++) {
      int first = faceStart[face];
      int[] loop = IntStream.range(0, cornerCount(face)).toArray();
      double[] outline = new double[3 * loop.length];
      Arrays.setAll(outline, i -> xyz[3 * origins[first + i / 3] + i % 3]);
      for (int corner : loop.length == 3 ? loop : Polygons.triangulate(outline, loop)) {
        corners[at++] = first + corner;
      }
    }
    return corners;
  }

  /** The vertices where more than one fan of faces meets. */
  @Internal
  public BitSet pinchedVertices() {
    int[] unreached = new int[vertexCount()];
    for (int origin : origins) {
      unreached[origin]++;
    }
    BitSet pinched = new BitSet();
    for (int vertex = 0; vertex < unreached.length; vertex++) {
      for (int edge = outgoing[vertex]; edge != NONE; edge = nextInFan(edge)) {
        unreached[vertex]--;
      }
      pinched.set(vertex, unreached[vertex] > 0);
    }
    return pinched;
  }

  private int nextInFan(int halfEdge) {
    int next = twins[previous(halfEdge)];
    return next == outgoing[origins[halfEdge]] ? NONE : next;
  }

  private void addNormals(int face) {
    Vec3 apex = vertex(origins[faceStart[face]]);
    Vec3 area = Vec3.ZERO;
    for (int edge = faceStart[face] + 1; edge < faceStart[face + 1] - 1; edge++) {
      area = area.plus(vertex(origins[edge]).minus(apex).cross(direction(edge)));
    }
    Vec3 normal = area.unit();
    add(faceNormals, face, normal);
    for (int edge = faceStart[face]; edge < faceStart[face + 1]; edge++) {
      Vec3 out = direction(edge);
      Vec3 back = direction(previous(edge)).times(-1);
      Vec3 turn = out.cross(back);
      double angle = StrictMath.atan2(turn.length(), out.dot(back));
      boolean reflex = cornerCount(face) > 3 && turn.dot(normal) < 0;
      add(vertexNormals, origins[edge], normal.times(reflex ? 2 * Math.PI - angle : angle));
    }
  }

  private Vec3 direction(int halfEdge) {
    return vertex(destination(halfEdge)).minus(vertex(origins[halfEdge]));
  }

  private static void add(double[] vectors, int index, Vec3 term) {
    vectors[3 * index] += term.x();
    vectors[3 * index + 1] += term.y();
    vectors[3 * index + 2] += term.z();
  }
}
