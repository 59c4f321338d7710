package dev.strake.benchmarks;

import dev.strake.geom.Box;
import dev.strake.io.Location;
import dev.strake.mesh.Mesh;
import dev.strake.mesh.format.Item;
import dev.strake.mesh.format.MeshFormats;
import dev.strake.mesh.format.PointFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** The meshes and points that benchmark parameters name. */
final class Inputs {
  private Inputs() {}

  /** A number asks for a knobbly closed ring of about so many triangles; all else is a file. */
  static Mesh mesh(String name) {
    if (name.matches("[0-9]+")) {
      return ring((int) Math.max(3, Math.round(Math.sqrt(Long.parseLong(name) / 4.0))));
    }
    List<Item> items = MeshFormats.read(Location.of(Path.of(name))).items();
    if (items.size() != 1) {
      throw new IllegalArgumentException(name + " must hold one object, not " + items.size());
    }
    return items.get(0).mesh().transformed(items.get(0).placement());
  }

  /** "far" fills the mesh's box and a little more, "near" hugs its vertices; all else is a file. */
  static double[] points(String name, Mesh mesh, int count) {
    if (!name.equals("far") && !name.equals("near")) {
      try (PointFile file = PointFile.open(Location.of(Path.of(name)))) {
        double[] xyz = file.next(count);
        if (xyz.length < 3 * count) {
          throw new IllegalArgumentException(name + " must hold at least " + count + " points");
        }
        return xyz;
      }
    }
    Random random = new Random(1);
    Box bounds = mesh.bounds();
    double[] xyz = new double[3 * count];
    for (int i = 0; i < count; i++) {
      int vertex = random.nextInt(mesh.vertexCount());
      for (int axis = 0; axis < 3; axis++) {
        xyz[3 * i + axis] =
            name.equals("near")
                ? mesh.coordinate(vertex, axis) + random.nextGaussian() * bounds.longestSide() / 200
                : bounds.center().get(axis)
                    + 1.2 * (random.nextDouble() - 0.5) * bounds.size().get(axis);
      }
    }
    return xyz;
  }

  private static Mesh ring(int n) {
    double[] xyz = new double[6 * n * n];
    int[] corners = new int[12 * n * n];
    for (int vertex = 0; vertex < 2 * n * n; vertex++) {
      int i = vertex / n;
      int j = vertex % n;
      double around = Math.PI * i / n;
      double across = 2 * Math.PI * j / n;
      double tube = 0.5 + 0.1 * Math.sin(9 * around) * Math.sin(4 * across);
      xyz[3 * vertex] = (1 + tube * Math.cos(across)) * Math.cos(around);
      xyz[3 * vertex + 1] = (1 + tube * Math.cos(across)) * Math.sin(around);
      xyz[3 * vertex + 2] = tube * Math.sin(across);
      int row = (i + 1) % (2 * n) * n;
      int column = (j + 1) % n;
      int[] pair = {vertex, row + j, row + column, vertex, row + column, i * n + column};
      System.arraycopy(pair, 0, corners, 6 * vertex, 6);
    }
    return Mesh.of(xyz, corners);
  }
}
