package dev.strake.area;

import static dev.strake.area.Scenes.area;
import static dev.strake.area.Scenes.areaOfZone;
import static dev.strake.area.Scenes.box;
import static dev.strake.area.Scenes.cube;
import static dev.strake.area.Scenes.faces;
import static dev.strake.area.Scenes.freeEdges;
import static dev.strake.area.Scenes.join;
import static dev.strake.area.Scenes.metres;
import static dev.strake.area.Scenes.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.strake.geom.Transform;
import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.mesh.Mesh;
import dev.strake.scene.SceneBuilder;
import dev.strake.scene.Sides;
import dev.strake.scene.Treatment;
import dev.strake.surface.AreaResult;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PaintRuleTest {
  private static final Mesh CUBE = cube(0, 1);
  private static final Mesh NEXT = box(1, 0, 0, 2, 1, 1);
  private static final Mesh HALF_OVER = box(0.5, 0, 0, 1.5, 1, 1);

  static Stream<Arguments> cases() {
    Mesh duct = faces(box(0, 0, 0, 4, 0.4, 0.3), face -> face > 1);
    return Stream.of(
        arguments("touching", 10, List.of(CUBE, NEXT)),
        arguments("flush", 8, List.of(CUBE, HALF_OVER)),
        arguments("three copies", 6, List.of(CUBE, CUBE, CUBE)),
        arguments("touching in one object", 10, List.of(join(CUBE, NEXT))),
        arguments("overlapping in one object", 8, List.of(join(CUBE, HALF_OVER))),
        arguments("inside out", 8, List.of(CUBE.flipped(), HALF_OVER)),
        arguments("cavity", 60, List.of(join(cube(0, 3), cube(1, 2).flipped()))),
        arguments("buried", 54, List.of(cube(0, 3), cube(1, 2))),
        arguments("meeting at an edge", 12, List.of(CUBE, box(1, 1, 0, 2, 2, 1))),
        arguments("half the gap apart", 10, List.of(CUBE, box(1.00005, 0, 0, 2.00005, 1, 1))),
        arguments("just the gap apart", 10, List.of(CUBE, box(1.0001, 0, 0, 2.0001, 1, 1))),
        arguments("twice the gap apart", 12, List.of(CUBE, box(1.0002, 0, 0, 2.0002, 1, 1))),
        arguments("foil", 2.0002, List.of(box(0, 0, 0, 1, 1, 0.00005))),
        arguments("open shell", 51, List.of(faces(cube(0, 3), f -> f < 5), cube(1, 2))),
        arguments(
            "bar through an open duct",
            5.6 + 2 * 0.01 + 2 * 0.4,
            List.of(duct, box(-1, 0.1, 0.1, 5, 0.2, 0.2))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheAreaWorkedOutByHand(String name, double area, List<Mesh> meshes) {
    for (Transform motion : List.of(Transform.IDENTITY, Scenes.FAR_AND_TURNED)) {
      SceneBuilder scene = metres();
      meshes.forEach(mesh -> scene.add("part", mesh.transformed(motion)));
      double slack = name.contains("duct") ? 2e-3 : 1e-6;
      assertThat(area(ExactArea.of(scene.build()))).isCloseTo(area, within(slack));
    }
  }

  @Test
  void aGapBelowTheRoundingIsRefused() {
    Mesh far = CUBE.transformed(Scenes.FAR_AND_TURNED);
    assertThatThrownBy(() -> ExactArea.of(metres().contactGap(1e-9).add("cube", far).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("contact_gap");
  }

  @Test
  void aFlushFaceBelongsToThePartListedFirst() {
    AreaResult result = ExactArea.of(metres().add("a", CUBE).add("b", HALF_OVER).build());
    assertThat(area(result, entry -> entry.part() == 0)).isCloseTo(5, within(1e-9));
    assertThat(area(result, entry -> entry.part() == 1)).isCloseTo(3, within(1e-9));
  }

  @Test
  void paintBeatsAFlushMaskThatIsListedFirst() {
    SceneBuilder scene = metres().add("mask", HALF_OVER, Treatment.MASK).add("steel", CUBE);
    assertThat(area(ExactArea.of(scene.build()))).isCloseTo(5, within(1e-9));
  }

  @Test
  void aSheetHidesNothingAndIsHiddenInSolids() {
    Mesh sheet = faces(box(-1, -1, 0, 2, 2, 0.5), face -> face == 5);
    for (Sides sides : Sides.values()) {
      SceneBuilder scene = metres().add("cube", CUBE).add("sheet", sheet, Treatment.sheet(sides));
      assertThat(area(ExactArea.of(scene.build())))
          .isCloseTo(sides == Sides.BOTH ? 22 : 14, within(1e-9));
    }
  }

  @Test
  void aSheetThatLiesOnASolidIsPaintedOnce() {
    Mesh lid = faces(CUBE, face -> face == 5);
    SceneBuilder scene = metres().add("lid", lid, Treatment.sheet(Sides.BOTH)).add("cube", CUBE);
    assertThat(area(ExactArea.of(scene.build()))).isCloseTo(6, within(1e-9));
  }

  @Test
  void anObliqueZoneCutsAtItsOwnBoundary() {
    Transform tilt =
        Transform.rotation(Vec3.X, 30).then(Transform.translation(new Vec3(0, 0, 0.2)));
    Mesh below = box(-9, -9, -9, 9, 9, 0).transformed(tilt);
    double far = 0.2 + Math.tan(Math.toRadians(30));
    AreaResult result = ExactArea.of(metres().add("cube", CUBE).zone("low", below).build());
    assertThat(areaOfZone(result, 0)).isCloseTo(1 + 2 * (0.2 + far), within(1e-9));
  }

  @Test
  void aZoneHoldsTheFacesInItsBoundary() {
    Mesh hollow = join(cube(0, 3), cube(1, 2).flipped());
    SceneBuilder all = metres().add("hollow", hollow).zone("all", range(0, 0, 0, 3, 3, 3));
    SceneBuilder tank = metres().add("hollow", hollow).zone("tank", range(1, 1, 1, 2, 2, 2));
    assertThat(areaOfZone(ExactArea.of(all.build()), 0)).isCloseTo(60, within(1e-9));
    assertThat(areaOfZone(ExactArea.of(tank.build()), 0)).isCloseTo(6, within(1e-9));
  }

  @Test
  void zonesThatMeetOnADeckShareItOut() {
    SceneBuilder scene =
        metres()
            .add("deck", box(0, 0, 0, 4, 4, 1))
            .add("house", box(1, 1, 1, 2, 2, 2))
            .zone("above", range(-9, -9, 1, 9, 9, 9))
            .zone("below", range(-9, -9, -9, 9, 9, 1));
    AreaResult result = ExactArea.of(scene.build());
    assertThat(areaOfZone(result, 0)).isCloseTo(5, within(1e-9));
    assertThat(areaOfZone(result, 1)).isCloseTo(47, within(1e-9));
  }

  @Test
  void freeEdgesAreTheOuterCornersThatAreOpen() {
    assertThat(freeEdges(ExactArea.of(metres().add("a", CUBE).add("b", NEXT).build())))
        .isCloseTo(16, within(1e-2));
    SceneBuilder bar =
        metres()
            .add("deck", box(0, 0, -1, 4, 4, 0), Treatment.MASK)
            .add("bar", box(1, 1, 0, 3, 1.01, 0.2));
    assertThat(freeEdges(ExactArea.of(bar.build()))).isCloseTo(4.82, within(1e-2));
    Mesh sheet = faces(CUBE, face -> face == 5);
    for (Sides sides : Sides.values()) {
      SceneBuilder scene = metres().add("sheet", sheet, Treatment.sheet(sides));
      assertThat(freeEdges(ExactArea.of(scene.build()))).isCloseTo(4, within(1e-2));
    }
  }
}
