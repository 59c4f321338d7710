package dev.strake.distance;

import static dev.strake.bvh.TestMeshes.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.strake.bvh.TestMeshes;
import dev.strake.field.Fields;
import dev.strake.field.Shapes;
import dev.strake.geom.Transform;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import dev.strake.scene.Role;
import dev.strake.scene.SceneBuilder;
import dev.strake.scene.Sides;
import dev.strake.scene.Treatment;
import dev.strake.surface.Skin;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SceneDistanceTest {
  private static final double GAP = 1e-4;
  private static final Mesh CUBE = box(0, 0, 0, 1, 1, 1);
  private static final Transform TURNED_AND_FAR =
      Transform.rotation(new Vec3(3, -7, 5), 50).then(Transform.translation(TestMeshes.FAR_AWAY));

  @ParameterizedTest
  @EnumSource
  void contactsAndHairlineCracksAreInside(Sign sign) {
    for (Transform place : List.of(Transform.IDENTITY, TURNED_AND_FAR)) {
      for (double crack : new double[] {0, GAP / 2}) {
        SceneBuilder scene = scene();
        for (int i = 0; i < 8; i++) {
          Vec3 corner = new Vec3(i & 1, i >> 1 & 1, i >> 2).times(1 + crack);
          scene.add("cube" + i, CUBE, Transform.translation(corner).then(place), Treatment.PAINT);
        }
        SceneDistance distance = distance(scene, sign);
        double middle = 1 + crack / 2;
        expect(distance, place.apply(new Vec3(middle, 0.5, 0.6)), -0.5, 2 * GAP);
        expect(distance, place.apply(new Vec3(middle, middle, 0.3)), -0.3, 2 * GAP);
        expect(distance, place.apply(new Vec3(middle, middle, middle)), -1, 2 * GAP);
        expect(distance, place.apply(new Vec3(0.5, 0.5, -GAP / 2)), GAP / 2, 1e-8);
      }
    }
  }

  @Test
  void aWiderGapIsOutside() {
    SceneBuilder scene = scene().add("a", CUBE).add("b", box(1.00015, 0, 0, 2, 1, 1));
    expect(distance(scene, Sign.AUTO), new Vec3(1.00007, 0.5, 0.5), 0.00007, 1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void aCavityIsOutsideUnlessSomethingFillsIt(Sign sign) {
    Mesh hollow = TestMeshes.join(box(0, 0, 0, 3, 3, 3), box(1, 1, 1, 2, 2, 2).flipped());
    SceneDistance empty = distance(scene().add("tank", hollow), sign);
    expect(empty, new Vec3(1.5, 1.5, 1.5), 0.5, 0);
    expect(empty, new Vec3(0.75, 1.5, 1.5), -0.25, 0);
    Mesh plug = box(1, 1, 1, 2, 2, 2);
    SceneDistance full = distance(scene().add("tank", hollow).add("plug", plug), sign);
    expect(full, new Vec3(1.5, 1.5, 1.5), -1.5, 0);
    expect(full, new Vec3(1, 1.5, 1.5), -1, 0);
  }

  @Test
  void aSheetHasNoInsideAndAMaskIsNotMeasuredTo() {
    SceneBuilder scene =
        scene()
            .add("duct", CUBE, Treatment.sheet(Sides.BOTH))
            .add("pump", box(2, 0, 0, 3, 1, 1), Treatment.MASK);
    expect(distance(scene, Sign.AUTO), new Vec3(0.5, 0.5, 0.25), 0.25, 0);
    expect(distance(scene, Sign.AUTO), new Vec3(2.5, 0.5, 0.5), 1.5, 0);
  }

  @ParameterizedTest
  @EnumSource
  void anOpenSolidKeepsItsInside(Sign sign) {
    Mesh ring = TestMeshes.keep(TestMeshes.torus(30), t -> t % 97 != 0);
    Transform place = Transform.scaling(2).then(TURNED_AND_FAR);
    SceneDistance distance = distance(scene().add("ring", ring, place, Treatment.PAINT), sign);
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Vec3 p = TestMeshes.aroundTorus(random);
      if (Math.abs(TestMeshes.torusDistance(p)) > 0.15) {
        expect(distance, place.apply(p), 2 * TestMeshes.torusDistance(p), 0.05);
      }
    }
  }

  @Test
  void loneShapesAnswerFromTheirFormulas() {
    SceneBuilder scene =
        scene()
            .add("ball", Shapes.sphere(new Vec3(10, 0, 0), 2))
            .add("ground", Shapes.plane(new Vec3(0, 0, -9), Vec3.Z))
            .add("cube", CUBE);
    SceneDistance distance = distance(scene, Sign.AUTO);
    expect(distance, new Vec3(10, 0, 3), 1, 0);
    expect(distance, new Vec3(10, 0, 0), -2, 0);
    expect(distance, new Vec3(2, 0, 0), 1, 0);
    expect(distance, new Vec3(100, 0, -10), -1, 0);
    expect(distance, new Vec3(0.5, 0.5, 0.5), -0.5, 0);
  }

  @Test
  void insideShapesThatOverlapTheWayOutIsToTheExposedSurface() {
    SceneBuilder scene =
        scene()
            .add("left", Shapes.sphere(new Vec3(-0.6, 0, 0), 1))
            .add("right", Shapes.sphere(new Vec3(0.6, 0, 0), 1))
            .add("buried", Shapes.sphere(Vec3.ZERO, 0.1));
    SceneDistance distance = distance(scene, Sign.AUTO);
    expect(distance, Vec3.ZERO, -0.8, 0.01);
    expect(distance, new Vec3(1.3, 0, 0), -0.3, 1e-15);
    expect(distance, new Vec3(3, 0, 0), 1.4, 1e-15);
    Random random = new Random(2);
    for (int i = 0; i < 50; i++) {
      Vec3 way = TestMeshes.direction(random).plus(new Vec3(1.5, 0, 0)).unit();
      double height = (random.nextDouble() - 0.5) / 100;
      expect(distance, new Vec3(0.6, 0, 0).plus(way.times(1 + height)), height, 1e-15);
    }
  }

  @Test
  void theOpenMouthOfAPocketIsNotInside() {
    Vec3 top = new Vec3(3, 3, 3);
    SceneBuilder scene =
        scene()
            .tolerance(0.02)
            .add(
                "cup",
                Fields.difference(
                    Shapes.box(Vec3.ZERO, top), Shapes.box(new Vec3(1, 1, 1), new Vec3(2, 2, 3))))
            .add("foot", box(1, 1, -1, 2, 2, 0.5));
    assertThat(distance(scene, Sign.AUTO).distance(new Vec3(1.5, 1.5, 3.00005)))
        .isBetween(0.0, 0.51);
  }

  @Property(tries = 10, seed = "3")
  void placedCopiesEqualTheLeastOverEachOfThem(@ForAll long seed) {
    Random random = new Random(seed);
    SceneBuilder scene = scene();
    MeshDistance[] copies = new MeshDistance[20];
    for (int i = 0; i < copies.length; i++) {
      Transform place =
          Transform.scaling(0.2 + random.nextDouble())
              .then(Transform.rotation(TestMeshes.direction(random), 360 * random.nextDouble()))
              .then(Transform.translation(new Vec3(i % 5, i / 5, 0).times(4.5)));
      scene.add("cube" + i, CUBE, place, Treatment.PAINT);
      copies[i] = MeshDistance.of(CUBE.transformed(place));
    }
    SceneDistance distance = distance(scene, Sign.AUTO);
    double[] xyz = new double[900];
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] = (i % 3 == 2 ? 0 : 4.5 * random.nextInt(5)) + random.nextGaussian() / 2;
    }
    double[] batch = distance.distances(xyz);
    for (int i = 0; i < batch.length; i++) {
      Vec3 p = Vec3.at(xyz, i);
      double least = Double.POSITIVE_INFINITY;
      for (MeshDistance copy : copies) {
        least = Math.min(least, copy.distance(p));
      }
      expect(distance, p, least, 1e-13);
      assertThat(batch[i]).isEqualTo(distance.distance(p));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCopyThatWasSentGivesTheSameBits(Sign sign) throws IOException, ClassNotFoundException {
    Transform place = Transform.scaling(0.5).then(Transform.translation(Vec3.Z));
    SceneDistance distance =
        distance(
            scene()
                .add("ring", TestMeshes.torus(24), place, Treatment.PAINT)
                .add("ball", Shapes.sphere(Vec3.ZERO, 0.3)),
            sign);
    double[] xyz = new Random(4).doubles(6000, 0, 1.3).toArray();
    double[] expected =
        IntStream.range(0, 2000).mapToDouble(i -> distance.distance(Vec3.at(xyz, i))).toArray();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(distance);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((SceneDistance) in.readObject()).distances(xyz)).isEqualTo(expected);
    }
  }

  private static SceneBuilder scene() {
    return new SceneBuilder(Unit.METRE).contactGap(GAP).tolerance(0.005);
  }

  private static SceneDistance distance(SceneBuilder scene, Sign sign) {
    return SceneDistance.of(Skin.of(scene.build(), Role.PAINT), sign);
  }

  private static void expect(SceneDistance distance, Vec3 p, double expected, double error) {
    SceneDistance.Evaluator evaluator = distance.evaluator();
    assertThat(evaluator.distance(p.x(), p.y(), p.z())).isCloseTo(expected, within(error));
    assertThat(evaluator.unsigned(p.x(), p.y(), p.z()))
        .isCloseTo(Math.abs(expected), within(error));
    assertThat(evaluator.contains(p.x(), p.y(), p.z())).isEqualTo(expected < 0);
  }
}
