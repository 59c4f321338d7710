package dev.strake.scene.file;

import static dev.strake.scene.file.Workshop.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.strake.geom.Box;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.scene.Coating;
import dev.strake.scene.Part;
import dev.strake.scene.Role;
import dev.strake.scene.Rule;
import dev.strake.scene.Scene;
import dev.strake.scene.Sides;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneFileTest {
  private Workshop workshop;

  @BeforeEach
  void writeMeshes(@TempDir Path folder) {
    workshop = new Workshop(folder);
    workshop.cubes("one.obj", "");
    workshop.cubes("row.obj", "plate-1", "plate-2", "pump", "007");
    workshop.write("lid.obj", Workshop.faces(0, 10, 12));
  }

  @Test
  void aFileIsConvertedToTheScenesUnitAndThenTransformed() {
    Scene scene =
        workshop.read(
            """
            units: mm
            contact_gap: 0.05 cm
            parts:
              - file: one.obj
                units: in
                transform:
                  - scale: 2
                  - rotate: {axis: [0, 0, 1], degrees: 90}
                  - translate: [1e3, 1m, 0]
            """);

    assertThat(scene.unit()).isEqualTo(Unit.MILLIMETRE);
    assertThat(scene.contactGap()).isEqualTo(0.5);
    assertThat(names(scene)).containsExactly("one");
    assertThat(scene.bounds())
        .isEqualTo(new Box(new Vec3(949.2, 1000, 0), new Vec3(1000, 1050.8, 50.8)));
    assertThat(scene.parts().get(0).rawArea()).isCloseTo(6 * 50.8 * 50.8, within(1e-9));
  }

  @Test
  void aFileListedOftenIsStoredOnce() {
    List<Part> parts =
        workshop
            .read("parts: [one.obj, {file: one.obj, name: b, transform: {translate: [2, 0, 0]}}]")
            .parts();

    assertThat(parts.get(1).name()).isEqualTo("b");
    assertThat(parts.get(1).shells()).isSameAs(parts.get(0).shells());
  }

  @Test
  void theFirstRuleToSetAPropertyWinsOverLaterOnesAndTheEntry() {
    workshop.write(
        "list.csv",
        "Block 7\n\nNo.;Part name;Role;Omit\n1;plate-1;;x\n2;007;Divider\n3;valve;mask\n");

    Scene scene =
        workshop.read(
            """
            parts: [{file: row.obj, role: mask, sides: back}]
            assign:
              - {part: plate-2, role: paint}
              - {part: ["plate-?", "duct*"], role: divider, kind: sheet}
              - list: list.csv
            """);

    assertThat(scene.parts())
        .extracting(Part::name, Part::role, Part::solid, Part::sides)
        .containsExactly(
            tuple("plate-2", Role.PAINT, false, Sides.BACK),
            tuple("pump", Role.MASK, true, Sides.FRONT),
            tuple("007", Role.DIVIDER, false, Sides.BACK));
    assertThat(scene.warnings())
        .anyMatch(w -> w.contains("'duct*'") && w.contains("line 4"))
        .anyMatch(w -> w.contains("'valve'") && w.contains("list.csv"));
    assertThat(scene.inputs()).hasSize(3);
  }

  @Test
  void anEntryTakesSomeObjectsOfAFile() {
    Scene scene =
        workshop.read("parts: [{file: row.obj, name: aft, only: [p*, no], omit: plate-1}]");

    assertThat(names(scene)).containsExactly("aft/plate-2", "aft/pump");
    assertThat(scene.warnings()).singleElement().asString().startsWith("Name 'no': no part");
  }

  @Test
  void faceGroupsAreRecognisedAndCanBeMerged() {
    workshop.write(
        "groups.obj", "o a\n" + Workshop.faces(0, 0, 6) + "o b\n" + Workshop.faces(0, 6, 12));

    assertThat(workshop.read("parts: [groups.obj]").warnings())
        .anyMatch(w -> w.contains("merge: true"));
    Scene merged = workshop.read("parts: [{file: groups.obj, merge: true}]");
    assertThat(merged.parts())
        .extracting(Part::name, Part::solid)
        .containsExactly(tuple("groups", true));
    assertThat(merged.warnings()).isEmpty();
  }

  @Test
  void zonesComeFromBoxesPlanesAndMeshes() {
    Scene scene =
        workshop
            .read(
                """
                parts: [one.obj]
                zones:
                  - {name: box, shape: {box: {min: [-1e30, -1e30, -1e30], max: [1e30, 1e30, 0.3]}}}
                  - {name: plane, shape: {plane: {point: [0, 0, 0.3], normal: [0, 0, 1]}}}
                  - {name: mesh, file: row.obj, only: pump}
                """)
            .tessellated();

    for (int zone = 0; zone < 2; zone++) {
      assertThat(scene.zones().get(zone).solids().get(0).shells().get(0).mesh().volume())
          .isCloseTo(16 * 16 * 8.3, within(1e-6));
    }
    assertThat(scene.zones().get(2).solids().get(0).bounds().min()).isEqualTo(new Vec3(4, 0, 0));
  }

  @Test
  void jsonMayHaveTabsAndComments() {
    Scene scene =
        workshop.read(
            """
            {
            \t// Editors allow comments.
            \t"parts":\t["one.obj"],
            \t"coatings": {"no": {"loss": "25%", "coats": [
            \t\t{"paint": 007, "dft_um": 1e2, "volume_solids": 0.5}]}},
            \t"schedule": [{"part": "o*", "coating": no}]
            }
            """);

    Coating coating = new Coating("no", 0.25, List.of(new Coating.Coat("007", 100, 0.5)));
    assertThat(scene.schedule()).containsExactly(new Rule(null, null, "o*", coating));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          parts:|  - file: one.obj|    roll: mask => line 3: unknown key 'roll'. Did you mean 'role'?
          units: m|parts: [one.obj]|units: mm => line 3: the key 'units' is already given on line 1
          units: km|parts: [one.obj] => line 1: 'km' is not a unit
          parts: [on.obj] => on.obj does not exist. Did you mean 'one.obj'?
          parts: ["*.stl"] => matches no mesh file
          parts: [] => 'parts' must be a list of one part or more
          units: m => the key 'parts' is missing
          `# nothing` => the scene must be a mapping
          parts: [{role: mask}] => either 'file' or 'shape'
          parts: [{file: one.obj, role: }] => 'role' must be one of paint, mask, divider, but is blank
          parts: [{file: one.obj, role: mask}] => no painted part
          parts: [{file: one.obj, kind: solid, sides: both}] => Make it kind: sheet
          parts: [{file: one.obj, transform: [{translate: [0,5, 1, 2]}]}] => must be three numbers
          parts:|  - file: *.obj => Put a pattern that starts with * in quotes
          parts:|\t- one.obj => Indent with spaces
          parts: [one.obj|units: m => this is not valid YAML
          parts: [one.obj]|---|parts: [] => line 3: a second YAML document
          parts: !!java.io.File [one.obj] => takes no YAML tags
          parts: &self [*self] => names no anchor
          contact_gap: 0,1mm|parts: [one.obj] => with a point and no comma
          contact_gap: 0|parts: [one.obj] => 'contact_gap' must be above zero
          domain: {min: [1, 1, 1], max: [0, 2, 2]}|parts: [one.obj] => line 1: the domain's min
          parts: [one.obj]|assign: [{part: a}] => line 2: the rule assigns nothing
          parts: [one.obj]|assign: [{list: none.csv}] => none.csv does not exist
          parts: [one.obj]|zones: [{name: a, file: lid.obj}] => line 2: zone 'a' is too open
          parts: [{shape: {union: [{file: lid.obj}]}}] => lid.obj is too open
          parts: [one.obj]|spaces:|- &a {name: a, point: [0, 0, 0]}|- *a => line 4: there is already a space
          parts: [one.obj]|coatings: {tank: {coats: []}}|schedule: [{coating: tnak}] => Did you mean 'tank'?
          parts: [one.obj]|coatings: {a: {coats: []}}|schedule: [{coating: a, zone: b}] => no zone matches 'b'
          parts: [one.obj]|coatings: {a: {loss: 30, coats: []}} => such as 0.3 or 30%
          parts: [one.obj]|coatings: {a: {coats: [{paint: b, dft_um: 9, volume_solids: 60}]}} => 0.6 or 60%
          """)
  void aFaultIsNamedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> workshop.read(lines.replace('|', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("scene.yaml")
        .hasMessageContaining(message);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          pump,mask => has no header row
          name,role|pump,masc => line 2: 'role' must be one of
          name,role|,mask => line 2: the row names no part
          name,role|pump,mask|pump,paint => line 3: 'pump' is listed otherwise on line 2
          name,role,role|pump,mask,paint => line 1: two columns
          """)
  void aFaultInAPartsListIsNamedWithItsPlace(String lines, String message) {
    workshop.write("list.csv", lines.replace('|', '\n'));

    assertThatThrownBy(() -> workshop.read("{parts: [row.obj], assign: [{list: list.csv}]}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("list.csv")
        .hasMessageContaining(message);
  }

  @Test
  void aliasesAndNestingAreLimited() {
    StringBuilder doubling = new StringBuilder("a0: &a0 [1, 1]\n");
    StringBuilder deepening = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i < 200; i++) {
      doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
      deepening.append("a%d: &a%d [*a%d]\n".formatted(i, i, i - 1));
    }

    assertThatThrownBy(() -> workshop.read(doubling.toString())).hasMessageContaining("million");
    assertThatThrownBy(() -> workshop.read(deepening.toString())).hasMessageContaining("levels");
    assertThatThrownBy(() -> workshop.read("[".repeat(5000))).hasMessageContaining("levels");
  }

  @Test
  void namesThatLookTheSameMatch() {
    workshop.cubes("umlauts.obj", "p\u00e5 1", "p\u00e5 2", "pa 3");
    workshop.write("list.csv", "name,omit\npa\u030a\u00a02,x");

    Scene scene =
        workshop.read(
            "parts:\u00a0[umlauts.obj]\nassign: [{part: pa\u030a?1, omit: true}, {list: list.csv}]");

    assertThat(names(scene)).containsExactly("pa 3");
  }

  @Test
  void aCharacterOfTwoUnitsMayStandAnywhere() {
    for (String start : List.of("a", "ab")) {
      String name = start + "🚢".repeat(3000);
      assertThat(names(workshop.read("parts: [{file: one.obj, name: " + name + "}]")))
          .containsExactly(name);
    }
  }

  @Test
  void aMaskThatMissesTheSceneIsReported() {
    assertThat(
            workshop.read("parts: [one.obj, {file: row.obj, only: pump, role: mask}]").warnings())
        .singleElement()
        .asString()
        .startsWith("File 'row.obj': the masks lie away");
  }

  @Test
  void aListWithoutRowsIsReported() {
    workshop.write("list.csv", "name,role\n");

    assertThat(workshop.read("{parts: [one.obj], assign: [{list: list.csv}]}").warnings())
        .singleElement()
        .asString()
        .contains("assigns nothing");
  }

  @Test
  void aMergeKeyFillsWhatAnEntryLeavesOut() {
    Scene scene =
        workshop.read("parts: [&a {file: one.obj, role: mask}, {<<: *a, name: b, role: paint}]");

    assertThat(scene.parts()).extracting(Part::role).containsExactly(Role.MASK, Role.PAINT);
  }
}
