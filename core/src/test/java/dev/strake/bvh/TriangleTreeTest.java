package dev.strake.bvh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.strake.geom.Box;
import dev.strake.geom.Transform;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TriangleTreeTest {
  private static final List<Transform> PLACES =
      List.of(
          Transform.IDENTITY,
          Transform.translation(TestMeshes.FAR_AWAY),
          Transform.scaling(1e-25),
          Transform.scaling(1e25),
          Transform.scaling(new Vec3(300, 40, 0)));

  @Property(tries = 80, seed = "1")
  void nearestEqualsBruteForceToTheBit(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 500) int count) {
    Random random = new Random(seed);
    Transform place = PLACES.get(random.nextInt(PLACES.size()));
    Mesh local = TestMeshes.soup(random, count);
    Mesh mesh = local.transformed(place);
    TriangleTree.Cursor cursor = TriangleTree.of(mesh).cursor();
    for (int i = 0; i < 60; i++) {
      Vec3 step = TestMeshes.direction(random).times(Math.pow(10, 16 * random.nextDouble() - 12));
      Vec3 p = place.apply(local.vertex(random.nextInt(3 * count)).plus(step));
      NearestPoint expected = bruteForce(mesh, p);
      assertThat(cursor.nearest(p.x(), p.y(), p.z())).isEqualTo(expected.distance());
      assertThat(cursor.triangle()).isEqualTo(expected.triangle());
      assertThat(cursor.nearest(p.x(), p.y(), p.z(), expected.distance()))
          .isEqualTo(expected.distance());
      assertThat(cursor.nearest(p.x(), p.y(), p.z(), Math.nextDown(expected.distance())))
          .isInfinite();
    }
  }

  @Property(tries = 200, seed = "2")
  void noPointOfATriangleIsNearerThanTheNearest(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = TestMeshes.soup(random, 1);
    Vec3 p =
        mesh.vertex(0)
            .plus(TestMeshes.direction(random).times(Math.pow(10, -3 * random.nextDouble())));
    NearestPoint nearest = bruteForce(mesh, p);
    Vec3 ab = mesh.vertex(1).minus(mesh.vertex(0));
    Vec3 ac = mesh.vertex(2).minus(mesh.vertex(0));
    double sampled = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= 50; i++) {
      for (int j = 0; i + j <= 50; j++) {
        Vec3 q = mesh.vertex(0).plus(ab.times(i / 50.0)).plus(ac.times(j / 50.0));
        sampled = Math.min(sampled, q.minus(p).length());
      }
    }
    double spacing = (ab.length() + ac.length()) / 50;
    assertThat(nearest.distance())
        .isBetween(sampled - spacing - 1e-12, sampled + 1e-8 * spacing * 50 + 1e-15);
    assertThat(nearest.position().minus(p).length()).isCloseTo(nearest.distance(), within(1e-14));
  }

  @Test
  void manyEqualDistancesAndRemotePointsAreNoTrouble() {
    Mesh ring = TestMeshes.torus(60);
    TriangleTree.Cursor cursor = TriangleTree.of(ring).cursor();
    for (Vec3 p : List.of(Vec3.ZERO, new Vec3(0, 0, 1e9), new Vec3(1e30, 0, 1))) {
      NearestPoint expected = bruteForce(ring, p);
      assertThat(cursor.nearest(p.x(), p.y(), p.z())).isEqualTo(expected.distance());
      assertThat(cursor.triangle()).isEqualTo(expected.triangle());
    }
    assertThatIllegalArgumentException().isThrownBy(() -> cursor.nearest(Double.NaN, 0, 0));
  }

  @Test
  void anEmptyMeshIsInfinitelyFar() {
    TriangleTree.Cursor cursor = TriangleTree.of(Mesh.of(new double[0], new int[0])).cursor();
    assertThat(cursor.nearest(1, 2, 3)).isInfinite();
    assertThat(cursor.triangle()).isEqualTo(-1);
    assertThat(cursor.firstHit(0, 0, 0, 1, 0, 0, -1)).isInfinite();
    assertThat(cursor.windingNumber(0, 0, 0)).isZero();
  }

  @Property(tries = 40, seed = "3")
  void overlapsEqualBruteForce(@ForAll long seed, @ForAll @IntRange(max = 300) int count) {
    Random random = new Random(seed);
    Transform place = PLACES.get(random.nextInt(PLACES.size()));
    Mesh mesh = TestMeshes.soup(random, count).transformed(place);
    Vec3 corner = TestMeshes.point(random);
    Box box = place.apply(new Box(corner.times(0.5), corner));
    List<Integer> found = new ArrayList<>();
    TriangleTree.of(mesh).cursor().forEachOverlap(box, found::add);
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, count).filter(t -> boxOf(mesh, t).intersects(box)).boxed().toList());
    assertThat(TriangleTree.of(mesh).cursor().countNear(box)).isBetween(found.size(), count);
  }

  @Test
  void raysThroughEdgesAndVerticesCountOnce() {
    for (Vec3 shift : List.of(Vec3.ZERO, TestMeshes.FAR_AWAY)) {
      Mesh cube = TestMeshes.box(0, 0, 0, 2, 2, 2).transformed(Transform.translation(shift));
      TriangleTree.Cursor cursor = TriangleTree.of(cube).cursor();
      for (int i = 0; i < 125; i++) {
        Vec3 local = new Vec3(i % 5 - 1, i / 5 % 5 - 1, i / 25 - 1);
        Vec3 o = local.plus(shift);
        boolean inside = IntStream.range(0, 3).allMatch(k -> local.get(k) >= 0 && local.get(k) < 2);
        for (int d = 0; d < 27; d++) {
          if (d != 13) {
            assertThat(
                    cursor.crossings(o.x(), o.y(), o.z(), d % 3 - 1, d / 3 % 3 - 1, d / 9 - 1, -1))
                .isEqualTo(inside ? 1 : 0);
          }
        }
      }
    }
  }

  @Test
  void raysAimedAtVerticesDoNotLeak() {
    Transform place =
        Transform.rotation(new Vec3(3, -7, 5), 50).then(Transform.translation(TestMeshes.FAR_AWAY));
    Mesh ring = TestMeshes.torus(16).transformed(place);
    TriangleTree.Cursor cursor = TriangleTree.of(ring).cursor();
    Vec3 in = place.apply(new Vec3(2, 0, 0));
    Vec3 out = place.apply(Vec3.ZERO);
    for (int vertex = 0; vertex < ring.vertexCount(); vertex++) {
      Vec3 d = ring.vertex(vertex).minus(in);
      assertThat(cursor.crossings(in.x(), in.y(), in.z(), d.x(), d.y(), d.z(), -1)).isEqualTo(1);
      assertThat(cursor.firstHit(in.x(), in.y(), in.z(), d.x(), d.y(), d.z(), -1)).isFinite();
      d = ring.vertex(vertex).minus(out);
      assertThat(cursor.crossings(out.x(), out.y(), out.z(), d.x(), d.y(), d.z(), -1)).isZero();
    }
  }

  @Property(tries = 30, seed = "4")
  void firstHitEqualsTheLeastOverSingleTriangles(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = TestMeshes.torus(6);
    Vec3 o = TestMeshes.aroundTorus(random);
    Vec3 d = TestMeshes.aroundTorus(random).minus(o);
    double least = Double.POSITIVE_INFINITY;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int only = t;
      TriangleTree.Cursor one = TriangleTree.of(TestMeshes.keep(mesh, k -> k == only)).cursor();
      least = Math.min(least, one.firstHit(o.x(), o.y(), o.z(), d.x(), d.y(), d.z(), -1));
    }
    assertThat(
            TriangleTree.of(mesh).cursor().firstHit(o.x(), o.y(), o.z(), d.x(), d.y(), d.z(), -1))
        .isEqualTo(least);
  }

  @Test
  void firstHitIsInStepsOfTheDirectionAndCanSkipATriangle() {
    TriangleTree.Cursor cursor = TriangleTree.of(TestMeshes.box(0, 0, 0, 1, 1, 1)).cursor();
    assertThat(cursor.firstHit(-1, 0.3, 0.6, 2, 0, 0, -1)).isEqualTo(0.5);
    assertThat(cursor.firstHit(-1, 0.3, 0.6, 2, 0, 0, cursor.triangle())).isEqualTo(1);
    assertThat(cursor.firstHit(0, 0.3, 0.6, 1, 0, 0, -1)).isEqualTo(1);
    assertThat(cursor.firstHit(-1, 0.3, 0.6, -1, -0.0, 0, -1)).isInfinite();
  }

  @Test
  void windingNumberIsWholeForAClosedMeshAndAFractionForAnOpenOne() {
    Transform far = Transform.translation(TestMeshes.FAR_AWAY);
    TriangleTree.Cursor ring = TriangleTree.of(TestMeshes.torus(50).transformed(far)).cursor();
    Random random = new Random(5);
    for (int i = 0; i < 1000; i++) {
      Vec3 p = far.apply(TestMeshes.aroundTorus(random));
      assertThat(ring.windingNumber(p.x(), p.y(), p.z()))
          .isCloseTo(ring.crossings(p.x(), p.y(), p.z(), 1, 0, 0, -1), within(0.04));
    }
    for (int faces = 1; faces <= 6; faces++) {
      int triangles = 2 * faces;
      Mesh open = TestMeshes.keep(TestMeshes.box(-1, -1, -1, 1, 1, 1), t -> t < triangles);
      assertThat(TriangleTree.of(open).cursor().windingNumber(0, 0, 0))
          .isCloseTo(faces / 6.0, within(1e-9));
    }
  }

  private static Box boxOf(Mesh mesh, int triangle) {
    return Box.around(
        IntStream.range(0, 9)
            .mapToDouble(k -> mesh.coordinate(mesh.corner(triangle, k / 3), k % 3))
            .toArray());
  }

  private static NearestPoint bruteForce(Mesh mesh, Vec3 p) {
    NearestPoint nearest = new NearestPoint();
    nearest.start(p.x(), p.y(), p.z());
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      nearest.offer(Triangles.of(mesh), triangle);
    }
    return nearest;
  }
}
