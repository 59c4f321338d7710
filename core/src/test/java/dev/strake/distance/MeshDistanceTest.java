package dev.strake.distance;

import static dev.strake.distance.MeshDistance.Options.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.strake.bvh.Feature;
import dev.strake.bvh.TestMeshes;
import dev.strake.distance.MeshDistance.Nearest;
import dev.strake.distance.MeshDistance.Search;
import dev.strake.distance.MeshDistance.Storage;
import dev.strake.geom.Transform;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Dcel;
import dev.strake.mesh.Mesh;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeshDistanceTest {
  @ParameterizedTest
  @EnumSource
  void everyWayGivesTheFormulaOfABoxFarFromTheOrigin(Sign sign) {
    Transform place =
        Transform.rotation(new Vec3(3, -7, 5), 50).then(Transform.translation(TestMeshes.FAR_AWAY));
    Mesh plate = TestMeshes.box(-1, -0.5, -0.001, 1, 0.5, 0.001).transformed(place);
    Random random = new Random(1);
    for (Search search : Search.values()) {
      for (Storage storage : Storage.values()) {
        MeshDistance distance =
            MeshDistance.of(plate, new MeshDistance.Options(search, storage, sign));
        for (int i = 0; i < 100; i++) {
          Vec3 p =
              new Vec3(
                  random.nextGaussian(), random.nextGaussian() / 2, random.nextGaussian() / 500);
          double x = Math.abs(p.x()) - 1;
          double y = Math.abs(p.y()) - 0.5;
          double z = Math.abs(p.z()) - 0.001;
          double expected =
              new Vec3(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0)).length()
                  + Math.min(0, Math.max(x, Math.max(y, z)));
          assertThat(distance.distance(place.apply(p)))
              .isCloseTo(expected, within(storage == Storage.FLOAT ? 2e-7 : 3e-9));
        }
      }
    }
  }

  @Property(tries = 10, seed = "2")
  void allSearchesAndSignsAgreeToTheBit(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh ring = TestMeshes.torus(4 + random.nextInt(12));
    double[] xyz = points(200, () -> TestMeshes.aroundTorus(random));
    double[] expected =
        MeshDistance.of(ring, DEFAULT.with(Search.BRUTE_FORCE).with(Sign.WINDING)).distances(xyz);
    for (Search search : Search.values()) {
      for (Sign sign : Sign.values()) {
        assertThat(MeshDistance.of(ring, DEFAULT.with(search).with(sign)).distances(xyz))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void aDenseBatchEqualsSingleQueriesOnAMeshThatPassesThroughItself() {
    Mesh mesh = TestMeshes.join(TestMeshes.torus(20), TestMeshes.box(1, -1, -0.25, 2.25, 1, 0.5));
    mesh = TestMeshes.join(mesh, TestMeshes.box(1.5, -0.5, 0, 3, 0.5, 1).flipped());
    MeshDistance distance = MeshDistance.of(mesh);
    Random random = new Random(3);
    // Half of the points are on a lattice, so many steps start on a face or run along one.
    double[] xyz =
        points(
            10_000,
            () ->
                random.nextBoolean()
                    ? TestMeshes.point(random).times(2).plus(new Vec3(1, -1, -1))
                    : new Vec3(
                            8 + random.nextInt(17), random.nextInt(17) - 8, random.nextInt(17) - 8)
                        .times(0.125));
    double[] batch = distance.distances(xyz);
    for (int i = 0; i < batch.length; i++) {
      assertThat(batch[i]).isEqualTo(distance.distance(Vec3.at(xyz, i)));
    }
  }

  @Test
  void missingTrianglesAreOutvoted() {
    Random random = new Random(4);
    Mesh cracked = TestMeshes.keep(TestMeshes.torus(40), t -> random.nextDouble() > 0.02);
    for (Sign sign : List.of(Sign.AUTO, Sign.WINDING, Sign.RAYMAP)) {
      MeshDistance distance = MeshDistance.of(cracked, DEFAULT.with(sign));
      for (int i = 0; i < 300; i++) {
        Vec3 p = TestMeshes.aroundTorus(random);
        double expected = TestMeshes.torusDistance(p);
        if (Math.abs(expected) > 0.1) {
          assertThat(distance.distance(p)).isCloseTo(expected, within(0.03));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void facesWithoutAreaAndNeedleTipsDoNoHarm(Sign sign) {
    double[] xyz = {0, 0, 0, 0.01, 0, 0, 0, 0.01, 0, 0, 0, 9, 0, 0, 4.5};
    int[] corners = {0, 2, 1, 0, 1, 4, 4, 1, 3, 1, 2, 3, 2, 0, 3, 0, 4, 3, 1, 1, 2};
    MeshDistance needle = MeshDistance.of(Mesh.of(xyz, corners), DEFAULT.with(sign));
    Random random = new Random(5);
    for (int i = 0; i < 300; i++) {
      Vec3 tip = new Vec3(0, 0, 4.5 * random.nextInt(3));
      Vec3 p = tip.plus(TestMeshes.direction(random).times(0.002));
      boolean inside = p.x() > 0 && p.y() > 0 && p.z() > 0 && 100 * (p.x() + p.y()) + p.z() / 9 < 1;
      assertThat(needle.distance(p) < 0).isEqualTo(inside);
    }
  }

  @Test
  void theNearestFeatureIsThatOfThePolygon() {
    double[] xyz = {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 9, 9, 9};
    MeshDistance square =
        MeshDistance.of(Dcel.of(xyz, new int[] {4, 4, 4}, new int[] {0, 1, 2, 3}), DEFAULT);
    assertThat(square.nearest(new Vec3(1, 1, 3)))
        .isEqualTo(new Nearest(new Vec3(1, 1, 0), 3, 1, Feature.FACE, 0));
    assertThat(square.nearest(new Vec3(1, 5, 4)))
        .isEqualTo(new Nearest(new Vec3(1, 2, 0), 5, 1, Feature.EDGE, 2));
    assertThat(square.nearest(new Vec3(-3, 6, 0)))
        .isEqualTo(new Nearest(new Vec3(0, 2, 0), 5, 1, Feature.VERTEX, 3));
  }

  @Test
  void wrongArgumentsAreRefused() {
    MeshDistance cube = MeshDistance.of(TestMeshes.box(0, 0, 0, 1, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> cube.distances(new double[4]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cube.distances(new double[] {0, 0, Double.NaN}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MeshDistance.of(Mesh.of(new double[0], new int[0])));
    assertThat(cube.distances(new double[0])).isEmpty();
  }

  private static double[] points(int count, Supplier<Vec3> source) {
    return Stream.generate(source)
        .limit(count)
        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
        .toArray();
  }
}
