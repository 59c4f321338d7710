package dev.strake.cad.step;

import static java.lang.Math.PI;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.strake.cad.file.ModelFiles;
import dev.strake.cad.step.StepText.Product;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.io.MemoryFile;
import dev.strake.mesh.Mesh;
import dev.strake.mesh.format.Item;
import dev.strake.mesh.format.MeshFormats.Oriented;
import dev.strake.scene.Part;
import dev.strake.scene.Scene;
import dev.strake.scene.file.SceneReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepReaderTest {
  @TempDir Path folder;

  private static Oriented read(String name, byte[] bytes) {
    return ModelFiles.read(MemoryFile.of(name, bytes), 0);
  }

  private static Oriented read(Object text) {
    return read("a.step", text.toString().getBytes(UTF_8));
  }

  /** The parts of a file that gives no warning. */
  private static List<Item> items(Object text) {
    Oriented read = read(text);
    assertThat(read.model().warnings()).isEmpty();
    return read.model().items();
  }

  private static Mesh placed(Item item) {
    return item.mesh().transformed(item.placement());
  }

  private static void assertSolid(Item item, double area, double volume) {
    assertThat(placed(item).area()).isCloseTo(area, withinPercentage(0.1));
    assertThat(placed(item).volume()).isCloseTo(volume, withinPercentage(0.25));
  }

  private static void assertRefused(Object text, String reason) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.step")
        .hasMessageContaining(reason);
  }

  private static StepText cube(String name) {
    StepText s = new StepText();
    s.product(name, s.cube(1));
    return s;
  }

  @Test
  void anAssemblyKeepsItsNamesAndPathsAndStoresInstancesOnce() {
    List<Item> items = items(StepSamples.foundation());

    assertThat(items).hasSize(9).extracting(Item::name).startsWith("Top plate", "Pad", "Pillar");
    assertThat(items)
        .extracting(item -> item.origin().group())
        .startsWith("Foundation", "Foundation/Leg");
    assertSolid(
        items.get(0),
        2 * (960_000 - 40_000 * PI) + 80_000 + 8000 * PI,
        20 * (960_000 - 40_000 * PI));
    assertSolid(items.get(8), 65_000 * PI, 1_500_000 * PI);
    assertThat(items.get(8).mesh()).isSameAs(items.get(2).mesh());
    assertThat(items.get(8).placement().apply(Vec3.ZERO)).isEqualTo(new Vec3(1100, 700, 10));
    assertThat(items.get(1).origin().chordError()).isZero();
  }

  @Test
  void instancesAreNumberedWithoutAWarning() {
    Scene scene =
        new SceneReader().read(List.of(Location.of(Path.of("../datasets/foundation.step"))));

    assertThat(scene.parts()).extracting(Part::name).contains("Pad", "Pad #2");
    assertThat(scene.warnings()).isEmpty();
  }

  @Test
  void theSampleIsWhatItsGeneratorWrites() {
    assertThat(Path.of("../datasets/foundation.step"))
        .hasContent(StepSamples.foundation().toString());
  }

  @Test
  void roundSolidsHaveTheirAreasAndVolumes() {
    List<Item> items = items(StepSamples.rounds());

    assertThat(items).extracting(Item::name).containsExactly("ball", "ring", "cone");
    assertSolid(items.get(0), 16 * PI, 32 * PI / 3);
    assertSolid(items.get(1), 12 * PI * PI, 6 * PI * PI);
    assertSolid(items.get(2), 24 * PI, 12 * PI);
  }

  @Test
  void splinesAndSweptSurfacesAreReadWithEachKindOfBoundary() {
    List<Item> items = items(StepSamples.splines());

    assertThat(items).hasSize(4);
    for (int i = 0; i < 4; i++) {
      assertThat(items.get(i).mesh().area()).isCloseTo(i < 3 ? PI : 4 * PI, withinPercentage(0.1));
    }
  }

  @Test
  void aBoundaryIsFollowedThoughOneOfItsArcsIsWrittenBackwards() {
    for (int place = 0; place < 3; place++) {
      StepText s = new StepText();
      String circle = s.add("CIRCLE('',%s,1.)", s.frame(Vec3.ZERO));
      List<String> curves = new ArrayList<>();
      curves.add(
          s.add(
              "TRIMMED_CURVE('',%s,(PARAMETER_VALUE(%s)),(PARAMETER_VALUE(0.)),.F.,.UNSPECIFIED.)",
              circle, PI / 2));
      curves.add(s.add("POLYLINE('',(%s,%s))", s.point(Vec3.Y), s.point(Vec3.ZERO)));
      curves.add(s.add("POLYLINE('',(%s,%s))", s.point(Vec3.ZERO), s.point(Vec3.X)));
      curves.replaceAll(curve -> s.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%s)", curve));
      Collections.rotate(curves, place);
      String boundary = s.add("OUTER_BOUNDARY_CURVE('',(%s),.F.)", String.join(",", curves));
      String surface =
          s.add("CURVE_BOUNDED_SURFACE('',%s,(%s),.F.)", s.plane(Vec3.ZERO, Vec3.Z), boundary);
      s.product("Quadrant", s.add("GEOMETRIC_SET('',(%s))", surface));

      assertThat(items(s).get(0).mesh().area()).isCloseTo(PI / 4, withinPercentage(0.1));
    }
  }

  @Test
  void anArcWithExchangedVerticesIsTheOneThatItsLoopNeeds() {
    StepText s = new StepText();
    String arc = s.edge(Vec3.Y, Vec3.X, s.add("CIRCLE('',%s,1.)", s.frame(Vec3.ZERO)));
    String down = s.edge(Vec3.Y, Vec3.ZERO, s.line(Vec3.Y, Vec3.ZERO));
    String out = s.edge(Vec3.ZERO, Vec3.X, s.line(Vec3.ZERO, Vec3.X));
    String bound = s.bound(List.of(s.use(arc, true), s.use(down, true), s.use(out, true)));
    s.product("Quadrant", s.sheet(s.face(s.plane(Vec3.ZERO, Vec3.Z), true, bound)));

    Oriented read = read(s);

    assertThat(read.model().items().get(0).mesh().area()).isCloseTo(PI / 4, withinPercentage(0.1));
    assertThat(read.omissions()).singleElement().asString().contains("the shorter way round");
  }

  @Test
  void facetsAndTessellationsMakeClosedSolids() {
    assertThat(items(StepSamples.facets()))
        .hasSize(2)
        .allSatisfy(item -> assertSolid(item, 6, 1))
        .allMatch(
            item -> item.mesh().vertexCount() == 8 && Double.isNaN(item.origin().chordError()));
  }

  @Test
  void aVoidIsEmptyWhicheverWayItsShellFaces() {
    for (String sense : List.of(".T.", ".F.")) {
      StepText s = new StepText();
      String hollow =
          s.add(
              "ORIENTED_CLOSED_SHELL('',*,%s,%s)",
              s.box(new Vec3(1, 1, 1), new Vec3(2, 2, 2), 0), sense);
      s.product(
          "Block",
          s.add("BREP_WITH_VOIDS('',%s,(%s))", s.box(Vec3.ZERO, new Vec3(3, 3, 3), 0), hollow));

      assertSolid(items(s).get(0), 60, 26);
    }
  }

  @Test
  void eachContextHasItsOwnUnitAndARelationshipMayBeWrittenEitherWay() {
    for (boolean parentFirst : new boolean[] {false, true}) {
      StepText s = new StepText();
      Product whole = s.product("Whole", s.cube(10));
      s.context = s.context(s.unit("LENGTH", 25.4, s.millimetre), s.radian);
      s.place(
          whole,
          s.product("Inch", s.cube(1)),
          s.frame(new Vec3(100, 0, 0), Vec3.Z, Vec3.Y),
          parentFirst);

      Oriented read = read(s);

      assertThat(read.model().metresPerUnit()).hasValue(0.001);
      Mesh inch = placed(read.model().items().get(1));
      assertThat(inch.bounds().min().minus(new Vec3(74.6, 0, 0)).length()).isLessThan(1e-9);
      assertThat(inch.bounds().max().minus(new Vec3(100, 25.4, 25.4)).length()).isLessThan(1e-9);
    }
  }

  @Test
  void aMappedItemMayScaleAndMirrorAndCountsOnceBesideItsUsage() {
    StepText s = new StepText();
    Product part = s.product("Part", s.cube(1));
    String mirror =
        s.add(
            "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,%s,%s,2.,$)",
            s.direction(new Vec3(0, -1, 0)), s.point(Vec3.X));
    Product whole =
        s.product("Whole", s.mapped(part.shape(), mirror), s.mapped(part.shape(), s.origin));
    s.usage(whole, part);
    s.usage(whole, part);

    List<Item> items = items(s);

    assertThat(items).extracting(Item::name).containsExactly("Part", "Part");
    assertSolid(items.get(0), 24, 8);
    assertThat(placed(items.get(0)).bounds().min()).isEqualTo(new Vec3(1, -2, 0));
  }

  @Test
  void namesLoseTheirEscapes() {
    String written =
        "It''s \\X2\\C120CCB4\\X0\\ \\X\\E4\\S\\v \\X4\\0001F6A2\\X0\\ a\\\\b;/*c*/ lo\nng \\PE\\\\S\\0";

    assertThat(items(cube(written)).get(0).name()).isEqualTo("It's 선체 äö 🚢 a\\b;/*c*/ long А");
  }

  @Test
  void layoutEncodingAndPackingChangeNothing() throws IOException {
    String text = cube("Käse").toString();
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
      zip.putNextEntry(new ZipEntry("a.stp"));
      zip.write(text.getBytes(UTF_8));
    }
    String loose =
        text.replace("\n", "\r\n/* it's; #1 */ ")
            .replace(",", " ,\t")
            .replace("=", " = ")
            .replace("PLANE(", "plane (");

    for (Oriented read :
        List.of(
            read(loose),
            read("a.obj", text.getBytes(UTF_16)),
            read("a.stpZ", zipped.toByteArray()),
            read("a.stpZ", MemoryFile.gzip(text.getBytes(UTF_8))))) {
      assertThat(read.model().items()).singleElement().extracting(Item::name).isEqualTo("Käse");
      assertSolid(read.model().items().get(0), 6, 1);
    }
    assertThatThrownBy(() -> read("a.stpZ", Arrays.copyOf(zipped.toByteArray(), 300)))
        .hasMessageContaining("cut short");
  }

  @Test
  void theToleranceBoundsTheChordError() {
    StepText s = new StepText();
    s.product("Bar", s.solid("", s.bar(1000, 100)));
    for (double millimetres : new double[] {5, 0.01}) {
      Item bar =
          ModelFiles.read(MemoryFile.of("a.stp", s.bytes()), millimetres / 1000)
              .model()
              .items()
              .get(0);

      double sag = 1000 * (1 - Math.cos(2 * PI / bar.mesh().vertexCount()));
      assertThat(sag).isBetween(0.8 * millimetres, millimetres);
      assertThat(bar.origin().chordError()).isCloseTo(sag, withinPercentage(1));
    }
  }

  @Test
  void aFaceThatCannotBeBuiltIsNamedWithItsAreaInTheScene() throws IOException {
    StepText s = new StepText();
    String face =
        s.face(
            s.add("ODD_SURFACE('')"),
            true,
            s.polygon(StepText.sides(Vec3.ZERO, new Vec3(2000, 1000, 1)).get(5)));
    s.product("Deck", s.cube(1000), s.sheet(face));
    Files.write(folder.resolve("deck.STP"), s.bytes());

    Scene scene = new SceneReader().units(Unit.MILLIMETRE).read(List.of(Location.of(folder)));

    assertThat(scene.omissions())
        .singleElement()
        .asString()
        .contains("face " + face, "Deck", "is left out", "ODD_SURFACE", "About 2 m²");
    assertThat(scene.warnings()).containsAll(scene.omissions());
  }

  @Test
  void whatIsLeftOutOrAssumedIsSaid() {
    StepText s = new StepText();
    s.context = s.add("GEOMETRIC_REPRESENTATION_CONTEXT('','',3)");
    String block = s.add("BLOCK('',%s,1.,1.,1.)", s.origin);
    String stray = s.cube(2);
    s.usage(s.product("Whole", block), s.product("Loose", s.cube(1)));

    Oriented read = read(s);

    assertThat(String.join("\n", read.omissions()))
        .contains("(" + block + ") is left out", "solid " + stray + " is left out");
    assertThat(String.join("\n", read.model().warnings()))
        .contains("no unit of length", "has no placement");
  }

  @Test
  void cyclesAndHugeKnotVectorsCostOnlyTheirFaces() {
    StepText s = new StepText();
    String loop = s.add("OFFSET_SURFACE('',%s,1.,.F.)", s.ahead(1));
    String row = "(" + s.point(Vec3.X) + "," + s.point(Vec3.Y) + ")";
    String huge =
        s.add(
            "B_SPLINE_SURFACE_WITH_KNOTS('',1,1,(%1$s,%1$s),$,.F.,.F.,.F.,(2000000000,2),(2,2),(0.,1.),(0.,1.),$)",
            row);
    s.product(
        "Part",
        s.cube(1),
        s.sheet(s.face(loop, true)),
        s.sheet(s.face(huge, true)),
        s.sheet("#99999"));

    assertThat(String.join("\n", read(s).omissions()))
        .contains("defined by itself", "knots do not fit", "#99999 is missing");
  }

  @Test
  void assembliesThatContainThemselvesOrGrowPastTheLimitsAreRefused() {
    StepText cycle = cube("Sound");
    Product a = cycle.product("A");
    Product b = cycle.product("B", cycle.cube(1));
    cycle.place(a, b, cycle.origin);
    cycle.place(b, a, cycle.origin);

    assertRefused(cycle, "contains itself");
    assertRefused(tower(300, 1), "levels of nesting");
    assertRefused(tower(12, 10), "the file ");
    assertThat(items(tower(200, 1))).hasSize(1);
  }

  private static StepText tower(int levels, int copies) {
    StepText s = new StepText();
    Product below = s.product("Part", s.cube(1));
    for (int i = 0; i < levels; i++) {
      Product above = s.product("Level");
      for (int k = 0; k < copies; k++) {
        s.place(above, below, s.origin);
      }
      below = above;
    }
    return s;
  }

  @Test
  void damagedFilesAndBuildingModelsAreRefused() {
    String text = cube("Part").toString();
    for (int length = 20; length < text.length() - 2; length += 211) {
      assertRefused(text.substring(0, length), "cut short");
    }
    assertRefused(text.replace("#9=", "#8="), "two entities have the number #8");
    assertRefused(text.replace("#8=", "#9=("), "two entities have the number #9");
    assertRefused(text + text, "a second STEP file");
    assertRefused(text.replace("AUTOMOTIVE_DESIGN", "IFC4"), "IfcConvert");
    assertRefused(new StepText(), "holds no faces");
  }

  @Test
  void otherFilesAreFollowedWithinTheFolderOnly() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.write(folder.resolve("outside.stp"), cube("Outside").bytes());
    Files.write(inner.resolve("part.stp"), cube("Part").bytes());
    Files.createSymbolicLink(inner.resolve("link.stp"), folder.resolve("outside.stp"));
    StepText s = new StepText();
    Product whole = s.product("Whole");
    for (String path : List.of("part.stp", "../outside.stp", "link.stp", "gone.stp")) {
      s.place(whole, s.external("Far", path), s.frame(Vec3.X));
    }
    Location file = Location.of(Files.write(inner.resolve("whole.stp"), s.bytes()));

    Oriented read = ModelFiles.read(file, 0);

    assertThat(read.model().items())
        .singleElement()
        .matches(item -> placed(item).bounds().min().equals(Vec3.X));
    assertThat(read.model().companions()).extracting(Location::name).containsExactly("part.stp");
    assertThat(read.omissions())
        .hasSize(3)
        .filteredOn(sentence -> sentence.contains("outside the folder"))
        .hasSize(2);

    assertThat(new SceneReader().read(List.of(Location.of(inner))).warnings())
        .anyMatch(warning -> warning.contains("part.stp': counted twice"));

    Files.write(inner.resolve("part.stp"), s.bytes());
    assertThatThrownBy(() -> ModelFiles.read(file, 0)).hasMessageContaining("refers to itself");
  }
}
