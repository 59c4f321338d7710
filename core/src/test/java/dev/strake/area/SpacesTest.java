package dev.strake.area;

import static dev.strake.area.Scenes.area;
import static dev.strake.area.Scenes.areaOfSpace;
import static dev.strake.area.Scenes.box;
import static dev.strake.area.Scenes.cube;
import static dev.strake.area.Scenes.faces;
import static dev.strake.area.Scenes.join;
import static dev.strake.area.Scenes.measure;
import static dev.strake.area.Scenes.metres;
import static dev.strake.area.Scenes.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.mesh.Mesh;
import dev.strake.scene.SceneBuilder;
import dev.strake.scene.Sides;
import dev.strake.scene.Treatment;
import dev.strake.surface.AreaResult;
import dev.strake.surface.AreaResult.Space;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpacesTest {
  private static final Treatment BOTH = Treatment.sheet(Sides.BOTH);
  private static final Mesh HULL =
      join(box(-1, -1, -1, 21, 11, 11), box(0, 0, 0, 20, 10, 10).flipped());

  /** A wall at x = 8 with a square hole whose low corner is at y = 2, z = 7. */
  private static SceneBuilder twoRooms(double thickness, double hole) {
    SceneBuilder scene = metres().add("hull", HULL);
    double[][] panels = {
      {0, 0, 2, 10}, {2 + hole, 0, 10, 10}, {2, 0, 2 + hole, 7}, {2, 7 + hole, 2 + hole, 10}
    };
    for (double[] p : panels) {
      Mesh plate = box(8, p[0], p[1], 8 + Math.max(thickness, 0.001), p[2], p[3]);
      if (thickness > 0) {
        scene.add("wall", plate);
      } else {
        scene.add("wall", faces(plate, face -> face == 0), BOTH);
      }
    }
    return scene.space("fore", new Vec3(3, 6, 2)).space("aft", new Vec3(15, 7, 3));
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0.6, 64", "0.01, 0.001, 64", "0, 0.6, 1", "0, 0.001, 64", "0.0003, 0.02, 1"})
  void aLeakIsFoundWhateverItsSize(double thickness, double hole, int brickSize) {
    AreaResult result = measure(twoRooms(thickness, hole).build(), brickSize);
    assertThat(space(result, "fore").names()).containsExactly("fore", "aft");
    assertThat(result.leaks()).hasSize(1);
    Vec3 middle = new Vec3(8, 2 + hole / 2, 7 + hole / 2);
    assertThat(result.leaks().get(0).place().minus(middle).length())
        .isLessThan(hole / 4 + thickness);
    assertThat(result.warnings()).singleElement().asString().contains("'fore'", "'aft'", "[8");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aHoleNarrowerThanTheGapIsClosed(double thickness) {
    AreaResult result = ExactArea.of(twoRooms(thickness, 0.00008).build());
    assertThat(result.leaks()).isEmpty();
    assertThat(space(result, "fore").volume()).isCloseTo(800, within(1e-3));
  }

  @Test
  void aDividerClosesAManholeAndChangesNoArea() {
    Mesh cover = faces(box(8.005, 1.9, 6.9, 9, 2.7, 7.7), face -> face == 0);
    AreaResult open = ExactArea.of(twoRooms(0.01, 0.6).build());
    AreaResult shut =
        ExactArea.of(twoRooms(0.01, 0.6).add("cover", cover, Treatment.DIVIDER).build());
    assertThat(shut.warnings()).isEmpty();
    assertThat(area(shut)).isCloseTo(area(open), within(1e-9));
    assertThat(areaOfSpace(shut, "fore")).isCloseTo(520 - 0.36 + 2.4 * 0.005, within(1e-6));
    assertThat(space(shut, "fore").volume()).isCloseTo(800 + 0.36 * 0.005, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 64})
  void looseAndNestedPartsGoToTheAirAroundThem(int brickSize) {
    SceneBuilder scene = metres().add("hull", HULL).add("tank", cube(2, 6), BOTH);
    for (int i = 0; i < 5; i++) {
      scene.add("loose", box(10 + i, 1 + i, 1 + i, 10.5 + i, 1.5 + i, 1.5 + i));
    }
    scene.add("float", cube(3, 4)).add("buoy", cube(30, 31));
    scene.space("hold", new Vec3(1, 1, 1)).space("tank", new Vec3(5, 5, 5));
    AreaResult result = measure(scene.build(), brickSize);
    assertThat(result.spaces()).hasSize(3);
    assertThat(areaOfSpace(result, "hold")).isCloseTo(1000 + 96 + 7.5, within(1e-9));
    assertThat(space(result, "hold").volume()).isCloseTo(2000 - 64 - 0.625, within(1e-9));
    assertThat(areaOfSpace(result, "tank")).isCloseTo(96 + 6, within(1e-9));
    assertThat(space(result, "tank").volume()).isCloseTo(63, within(1e-9));
    assertThat(areaOfSpace(result, "outside")).isCloseTo(1344 + 6, within(1e-9));
  }

  @Test
  void anUnnamedSpaceKeepsItsNameWhenAFittingIsAdded() {
    AreaResult before = ExactArea.of(metres().add("hull", HULL).build());
    AreaResult after =
        ExactArea.of(metres().add("seat", box(1, 1, 0, 2, 2, 1)).add("hull", HULL).build());
    for (AreaResult result : List.of(before, after)) {
      Space hold = space(result, "space_x10_y5_z5");
      Vec3 p = hold.point();
      assertThat(hold.named()).isFalse();
      assertThat(Scenes.range(0, 0, 0, 20, 10, 10).contains(p.x(), p.y(), p.z())).isTrue();
    }
  }

  @Test
  void aPointInSteelIsRefusedByName() {
    SceneBuilder scene = metres().add("hull", HULL).space("tank", new Vec3(-0.5, 3, 3));
    assertThatThrownBy(() -> ExactArea.of(scene.build()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'tank'", "'hull'", "[-0.5, 3, 3]");
  }

  @Test
  void aTankThatIsOpenToTheSkyIsPointedOut() {
    SceneBuilder scene =
        metres()
            .add("tub", faces(cube(0, 3), face -> face < 5), BOTH)
            .add("lid", box(0, 0.01, 3, 3, 3, 3.01))
            .space("tank", new Vec3(1, 1, 1));
    AreaResult result = ExactArea.of(scene.build());
    assertThat(space(result, "tank").volume()).isNull();
    assertThat(result.warnings()).singleElement().asString().contains("'tank' is open");
  }
}
