package dev.strake.mesh.format;

import dev.strake.io.Limits;
import dev.strake.mesh.Mesh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes glTF meshes, each once. All the primitives of a mesh are joined into one part. */
final class GltfMeshes {
  private static final int TRIANGLES = 4;
  private static final int STRIP = 5;
  private static final int FAN = 6;

  /** The weights of the morph targets give a mesh its shape, and a node may set its own. */
  private record Key(long mesh, List<Double> weights) {}

  private record Morph(GltfAccessor shift, double weight) {}

  private final Reading reading;
  private final GltfFile file;
  private final Map<Key, Optional<Mesh>> decoded = new HashMap<>();

  /** Accessors can be used again and again, so a file's size does not bound these. */
  private long triangles;

  private long vertexCount;

  GltfMeshes(Reading reading, GltfFile file) {
    this.reading = reading;
    this.file = file;
  }

  static Malformed compressed(String method) {
    return new Malformed(
        "this is glTF compressed with " + method + ", which Strake does not read",
        "Export it without compression, or unpack it: gltf-transform copy in.glb out.glb");
  }

  /** The mesh that a node shows, or null if it has only points and lines. */
  @Nullable Mesh of(long index, Json node) throws IOException {
    Json mesh = file.json().object("meshes", index);
    Key key = new Key(index, (node.has("weights") ? node : mesh).list("weights", Double.class));
    Optional<Mesh> known = decoded.get(key);
    if (known == null) {
      reading.placeIs("mesh " + index);
      Vertices vertices = new Vertices();
      Faces faces = new Faces();
      for (Json primitive : mesh.list("primitives", Json.class)) {
        add(primitive, key.weights, vertices, faces);
      }
      vertexCount += vertices.count();
      known = Optional.ofNullable(faces.mesh(vertices, reading));
      decoded.put(key, known);
    }
    return known.orElse(null);
  }

  /** How many of the file's meshes no node has asked for. */
  long unused() {
    return file.json().size("meshes") - decoded.keySet().stream().map(Key::mesh).distinct().count();
  }

  private void add(Json primitive, List<Double> weights, Vertices vertices, Faces faces)
      throws IOException {
    long mode = primitive.count("mode", TRIANGLES);
    if (mode < TRIANGLES) {
      return;
    } else if (mode > FAN) {
      throw new Malformed(mode + " is not a primitive mode of glTF");
    }
    Json attributes = primitive.object("attributes");
    GltfAccessor positions = accessor(attributes, "POSITION", 3);
    GltfAccessor indices = accessor(primitive, "indices", 1);
    List<Morph> morphs = morphs(primitive, weights, positions);
    if (positions == null
        || (!positions.hasData() && morphs.isEmpty())
        || (indices != null && !indices.hasData())) {
      if (primitive.object("extensions").has(GltfFile.DRACO)) {
        throw compressed("Draco");
      }
      reading.warn("primitives without positions or index data were skipped.");
      return;
    }
    int count = (indices == null ? positions : indices).count();
    if (mode == TRIANGLES && count % 3 != 0) {
      throw new Malformed("a list of triangles has " + count + " corners");
    }
    book(mode == TRIANGLES ? count / 3 : count);
    int first = 0;
    int previous = 0;
    for (int i = 0; i < count; i++) {
      int index = indices == null ? i : Scalar.index(indices.get(i, 0), positions.count());
      int vertex =
          vertices.share(
              coordinate(positions, morphs, index, 0),
              coordinate(positions, morphs, index, 1),
              coordinate(positions, morphs, index, 2));
      if (mode == STRIP) {
        faces.stripCorner(vertex);
      } else if (mode == FAN ? i == 0 : i % 3 == 0) {
        first = vertex;
      } else if (mode == FAN ? i >= 2 : i % 3 == 2) {
        faces.triangle(first, previous, vertex);
      }
      previous = vertex;
    }
    faces.endStrip();
  }

  private void book(int moreTriangles) {
    triangles += moreTriangles;
    if (triangles > Limits.TRIANGLES) {
      throw Malformed.pastLimit(Limits.TRIANGLES, "triangles");
    }
    Heap.require(12.0 * triangles + 18.0 * moreTriangles + 24.0 * vertexCount);
  }

  private List<Morph> morphs(Json primitive, List<Double> weights, @Nullable GltfAccessor positions)
      throws IOException {
    List<Morph> morphs = new ArrayList<>();
    for (int i = 0; i < Math.min(weights.size(), primitive.size("targets")); i++) {
      GltfAccessor shift =
          weights.get(i) == 0 ? null : accessor(primitive.object("targets", i), "POSITION", 3);
      if (shift != null && shift.hasData() && positions != null) {
        if (shift.count() != positions.count()) {
          throw new Malformed("a morph target and its primitive differ in their vertex counts");
        }
        morphs.add(new Morph(shift, weights.get(i)));
      }
    }
    return morphs;
  }

  private static double coordinate(GltfAccessor positions, List<Morph> morphs, int at, int axis) {
    double value = positions.get(at, axis);
    for (int i = 0; i < morphs.size(); i++) {
      value += morphs.get(i).weight * morphs.get(i).shift.get(at, axis);
    }
    return value;
  }

  private @Nullable GltfAccessor accessor(Json owner, String key, int width) throws IOException {
    return owner.has(key) ? new GltfAccessor(file, owner.count(key), width) : null;
  }
}
