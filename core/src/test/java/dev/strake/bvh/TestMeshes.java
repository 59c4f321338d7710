package dev.strake.bvh;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Meshes for the tests of trees and distances. */
public final class TestMeshes {
  /** Map coordinates, where a float cannot resolve half a metre. */
  public static final Vec3 FAR_AWAY = new Vec3(500_000, 6_700_000, 20);

  private TestMeshes() {}

  public static Mesh box(double x0, double y0, double z0, double x1, double y1, double z1) {
    return Mesh.box(new Box(new Vec3(x0, y0, z0), new Vec3(x1, y1, z1)));
  }

  /** A closed ring about z with radii 2 and 0.5, of {@code 4 n²} triangles. */
  public static Mesh torus(int n) {
    double[] xyz = new double[6 * n * n];
    int[] corners = new int[12 * n * n];
    for (int i = 0; i < 2 * n; i++) {
      for (int j = 0; j < n; j++) {
        int vertex = i * n + j;
        double radius = 2 + 0.5 * Math.cos(2 * Math.PI * j / n);
        xyz[3 * vertex] = radius * Math.cos(Math.PI * i / n);
        xyz[3 * vertex + 1] = radius * Math.sin(Math.PI * i / n);
        xyz[3 * vertex + 2] = 0.5 * Math.sin(2 * Math.PI * j / n);
        int along = (i + 1) % (2 * n) * n;
        int up = (j + 1) % n;
        int[] quad = {vertex, along + j, along + up, vertex, along + up, i * n + up};
        System.arraycopy(quad, 0, corners, 6 * vertex, 6);
      }
    }
    return Mesh.of(xyz, corners);
  }

  /** Triangles of all sizes in the unit cube, with slivers, segments, points and repeats. */
  public static Mesh soup(Random random, int count) {
    double[] xyz = new double[9 * count];
    for (int triangle = 0; triangle < count; triangle++) {
      Vec3 a = point(random);
      double size = Math.pow(10, -3 * random.nextDouble());
      Vec3 b = a.plus(direction(random).times(size));
      Vec3 c = a.plus(direction(random).times(size));
      switch (random.nextInt(10)) {
        case 0 -> c = b;
        case 1 -> b = c = a;
        case 2 -> c = a.plus(b).times(0.5);
        case 3 -> c = b.plus(direction(random).times(Math.pow(0.1, 4 + random.nextInt(12))));
        case 4 ->
            c = a.plus(b).times(0.5).plus(c.minus(a).times(Math.pow(0.1, 4 + random.nextInt(12))));
        default -> {}
      }
      Vec3[] corners = {a, b, c};
      boolean repeat = triangle > 0 && random.nextInt(10) == 0;
      for (int k = 0; k < 9; k++) {
        xyz[9 * triangle + k] = repeat ? xyz[9 * triangle - 9 + k] : corners[k / 3].get(k % 3);
      }
    }
    return Mesh.of(xyz, IntStream.range(0, 3 * count).toArray());
  }

  /** The triangles that pass a test. */
  public static Mesh keep(Mesh mesh, IntPredicate test) {
    return Mesh.of(
        coordinates(mesh),
        IntStream.range(0, mesh.triangleCount())
            .filter(test)
            .flatMap(t -> IntStream.range(0, 3).map(k -> mesh.corner(t, k)))
            .toArray());
  }

  /** Both meshes in one, not welded. */
  public static Mesh join(Mesh first, Mesh second) {
    double[] xyz = new double[3 * (first.vertexCount() + second.vertexCount())];
    System.arraycopy(coordinates(first), 0, xyz, 0, 3 * first.vertexCount());
    System.arraycopy(
        coordinates(second), 0, xyz, 3 * first.vertexCount(), 3 * second.vertexCount());
    return Mesh.of(
        xyz,
        IntStream.concat(corners(first), corners(second).map(v -> v + first.vertexCount()))
            .toArray());
  }

  /** A point in the unit cube. */
  public static Vec3 point(Random random) {
    return new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
  }

  public static Vec3 direction(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  /** A point around the torus; about one in five is inside. */
  public static Vec3 aroundTorus(Random random) {
    Vec3 p = point(random);
    return new Vec3(5.4 * p.x() - 2.7, 5.4 * p.y() - 2.7, 1.4 * p.z() - 0.7);
  }

  /** The signed distance to the smooth ring that {@link #torus} approximates. */
  public static double torusDistance(Vec3 p) {
    return Math.hypot(Math.hypot(p.x(), p.y()) - 2, p.z()) - 0.5;
  }

  private static IntStream corners(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.triangleCount()).map(i -> mesh.corner(i / 3, i % 3));
  }

  private static double[] coordinates(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.vertexCount())
        .mapToDouble(i -> mesh.coordinate(i / 3, i % 3))
        .toArray();
  }
}
