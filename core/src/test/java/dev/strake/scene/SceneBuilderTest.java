package dev.strake.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.strake.field.Fields;
import dev.strake.field.Shapes;
import dev.strake.geom.Box;
import dev.strake.geom.Transform;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.mesh.Mesh;
import java.util.List;
import org.junit.jupiter.api.Test;

class SceneBuilderTest {
  private static final Vec3 ONES = new Vec3(1, 1, 1);
  private static final Mesh CUBE = cube(0, 1);
  private static final Mesh TRIANGLE =
      Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});

  private final SceneBuilder builder = new SceneBuilder(Unit.METRE);

  private static Mesh cube(double low, double high) {
    return Mesh.box(new Box(ONES.times(low), ONES.times(high)));
  }

  @Test
  void mirrorsAndStretchesGoIntoTheMesh() {
    Transform mirror = Transform.scaling(new Vec3(2, -2, 2));
    List<Part> parts =
        builder
            .add("a", CUBE, mirror, Treatment.PAINT)
            .add("b", CUBE, mirror.then(Transform.translation(Vec3.X)), Treatment.PAINT)
            .add("c", CUBE, Transform.scaling(new Vec3(1, 2, -3)), Treatment.PAINT)
            .build()
            .parts();

    assertThat(parts).allMatch(part -> part.placement().isSimilarity());
    assertThat(parts).allMatch(part -> part.shells().get(0).mesh().volume() > 0);
    assertThat(parts).extracting(Part::rawArea).containsExactly(24.0, 24.0, 22.0);
    assertThat(parts.get(1).shells()).isSameAs(parts.get(0).shells());
    assertThat(parts.get(1).bounds()).isEqualTo(new Box(new Vec3(1, -2, 0), new Vec3(3, 0, 2)));
    assertThat(builder.build().warnings()).isEmpty();
  }

  @Test
  void theRawAreaIsTakenBeforeRepair() {
    Part part =
        builder.add("a", Mesh.concatenate(List.of(TRIANGLE, TRIANGLE))).build().parts().get(0);

    assertThat(part.rawArea()).isEqualTo(1);
    assertThat(part.shells().get(0).mesh().area()).isEqualTo(0.5);
  }

  @Test
  void theGapShrinksWithASmallScene() {
    assertThat(builder.add("a", cube(0, 0.1)).build().contactGap())
        .isCloseTo(1e-5 * Math.sqrt(3), within(1e-15));
    assertThat(builder.add("b", CUBE).build().contactGap()).isEqualTo(1e-4);
  }

  @Test
  void oneSentenceCoversManyParts() {
    for (int i = 0; i < 1200; i++) {
      builder.add("p" + i, CUBE.flipped());
    }

    assertThat(builder.build().warnings())
        .containsExactly(
            "Parts 'p0', 'p1', 'p2', 'p3', 'p4' and 1,195 more: inside out; turned outwards.");
  }

  @Test
  void doubtsAreWarnedOfByName() {
    builder.add("lid", TRIANGLE).add("screen", TRIANGLE, Treatment.MASK);
    builder
        .add("asked", TRIANGLE, Treatment.sheet(Sides.BOTH))
        .add("door", TRIANGLE, Treatment.DIVIDER);
    builder.add("far", cube(300_000.1f, 300_001.2f)).add("dot", cube(1, 1));

    assertThat(builder.build().warnings())
        .satisfiesExactly(
            w -> assertThat(w).contains("'dot'", "left out"),
            w -> assertThat(w).contains("300 km long", "wrong unit"),
            w -> assertThat(w).contains("'lid'", "taken as a sheet"),
            w -> assertThat(w).contains("'screen'", "hides nothing"),
            w -> assertThat(w).contains("'far'", "float32"));
  }

  @Test
  void aPaintedPartKeepsItsNameAndRulesFitItsNamesakes() {
    Scene scene = builder.add("a", CUBE, Treatment.MASK).add("a", CUBE).add("a #2", CUBE).build();
    Rule rule = new Rule(null, null, "a", new Coating("none", 0, List.of()));

    assertThat(scene.parts()).extracting(Part::name).containsExactly("a #3", "a", "a #2");
    assertThat(List.of("a", "a #3", "a @b.obj", "a @b.obj #2")).allMatch(rule::fitsPart);
    assertThat(rule.fitsPart("ab")).isFalse();
  }

  @Test
  void aShapeWithoutAnEndNeedsADomain() {
    builder.add("ground", Shapes.plane(Vec3.ZERO, Vec3.Z));

    assertThatThrownBy(() -> builder.build().tessellated())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'ground'");
    Scene scene = builder.domain(new Box(ONES.times(-1), ONES)).build().tessellated();
    assertThat(scene.parts().get(0).rawArea()).isCloseTo(16, within(1e-6));
  }

  @Test
  void anEmptyShapeIsLeftOutAndASheetLosesItsInside() {
    builder.add(
        "none", Fields.intersection(Shapes.sphere(Vec3.ZERO, 1), Shapes.sphere(ONES.times(2), 1)));
    builder.add("skin", Shapes.box(Vec3.ZERO, ONES), Treatment.sheet(Sides.BOTH));

    Scene scene = builder.build().tessellated();

    assertThat(scene.parts())
        .singleElement()
        .matches(part -> part.shape() == null && !part.solid());
    assertThat(scene.warnings()).singleElement().asString().contains("'none'", "empty");
  }

  @Test
  void aZoneThatMissesTheSceneIsReported() {
    builder.add("a", CUBE).zone("far", cube(50, 60).bounds()).zone("near", cube(2, 3));

    assertThat(builder.zone("right", CUBE).build().warnings())
        .singleElement()
        .asString()
        .startsWith("Zones 'far' and 'near': outside the scene");
  }

  @Test
  void aSmallEditDoesNotMoveAClippedZone() {
    Box below = new Box(Box.EVERYTHING.min(), new Vec3(1e9, 1e9, 0.5));
    Box before =
        builder
            .add("a", cube(0, 10))
            .zone("wet", below)
            .build()
            .zones()
            .get(0)
            .solids()
            .get(0)
            .bounds();

    Scene edited = builder.add("b", cube(-0.3, 10.4)).build();

    assertThat(edited.zones().get(0).solids().get(0).bounds()).isEqualTo(before);
    assertThat(before.min().x()).isLessThan(-1);
    assertThat(before.max().z()).isEqualTo(0.5);
  }
}
