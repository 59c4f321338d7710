package dev.strake.repair;

import static dev.strake.repair.Soups.all;
import static dev.strake.repair.Soups.box;
import static dev.strake.repair.Soups.cube;
import static dev.strake.repair.Soups.flipped;
import static dev.strake.repair.Soups.mesh;
import static dev.strake.repair.Soups.split;
import static dev.strake.repair.Soups.unwelded;
import static dev.strake.repair.Soups.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.strake.geom.Transform;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import dev.strake.repair.Soups.Tri;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OpenFacesTest {
  private static final List<Tri> CUBE = cube(0, 1);
  private static final List<Tri> SQUARE = CUBE.subList(10, 12);
  private static final List<Tri> DUCT = box(0, 0, 0, 4, 0.4, 0.3).subList(4, 12);
  private static final List<Tri> HOLLOW = all(cube(0, 3), flipped(cube(1, 2)));

  /** A square tube with open ends, whose openings are {@code 1 / (2 length)} of its area. */
  private static List<Tri> tube(double length) {
    return box(0, 0, 0, length, 1, 1).subList(4, 12);
  }

  private static List<Tri> holed(List<Tri> soup) {
    return without(split(split(soup)), t -> t % 37 == 5);
  }

  static Stream<Arguments> kinds() {
    return Stream.of(
        arguments("a square", SQUARE, false),
        arguments("a square with two sides", all(SQUARE, flipped(SQUARE)), false),
        arguments("a box without a lid", CUBE.subList(0, 10), false),
        arguments("an unwelded box without a lid", unwelded(CUBE.subList(0, 10)), false),
        arguments("a deep box without a lid", box(0, 0, 0, 1, 1, 2.5).subList(0, 10), true),
        arguments("a duct", DUCT, true),
        arguments("a tube a little too short", tube(4.5), false),
        arguments("a tube just long enough", tube(5.5), true),
        arguments("an unwelded tube a little too short", unwelded(tube(4.5)), false),
        arguments("an unwelded tube just long enough", unwelded(tube(5.5)), true),
        arguments("two decks", all(SQUARE, cube(0, 0.5).subList(10, 12)), false),
        arguments("an unwelded cube", unwelded(CUBE), true),
        arguments("T-junctions", all(split(CUBE.subList(0, 6)), CUBE.subList(6, 12)), true),
        arguments("a cube with holes", holed(CUBE), true),
        arguments("a cube with a small fin", all(cube(-2, 0.5), SQUARE), true),
        arguments("a small cube on a large sheet", all(cube(0, 0.2), SQUARE), false));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void aSolidHasOpeningsUnderATenthOfItsArea(String name, List<Tri> soup, boolean solid) {
    for (List<Tri> version : List.of(soup, split(soup), flipped(soup), Soups.shuffled(soup, 1))) {
      for (Transform place : List.of(Transform.IDENTITY, Soups.FAR_AND_TURNED)) {
        assertThat(Repair.of(mesh(version).transformed(place), Kind.AUTO).solid()).isEqualTo(solid);
      }
    }
  }

  static Stream<Arguments> solids() {
    List<Tri> loose = unwelded(CUBE);
    List<Tri> looseHollow = unwelded(HOLLOW);
    List<Tri> overlapping = unwelded(all(cube(0, 2), box(1.5, 0.5, 0.5, 3, 1.5, 1.5)));
    List<Tri> plated = unwelded(all(HOLLOW, box(1.1, 1.1, 1.5, 1.9, 1.9, 1.501)));
    List<Tri> openOutside = all(holed(cube(0, 3)), flipped(cube(1, 2)));
    List<Tri> openInside = all(cube(0, 3), flipped(holed(cube(1, 2))));
    List<Tri> edgeToEdge =
        all(without(CUBE, t -> t == 2), without(box(1, 1, 0, 2, 2, 1), t -> t == 5));
    return Stream.of(
        arguments("a duct, inside out", DUCT, flipped(DUCT)),
        arguments("holes, inside out", holed(CUBE), flipped(holed(CUBE))),
        arguments("one loose face flipped", loose, flipped(loose, t -> t < 2)),
        arguments("half the loose faces flipped", loose, flipped(loose, t -> t / 2 % 2 == 0)),
        arguments("a loose cavity", looseHollow, looseHollow),
        arguments("a loose cavity, all inside out", looseHollow, flipped(looseHollow)),
        arguments(
            "a face of a loose cavity flipped", looseHollow, flipped(looseHollow, t -> t > 21)),
        arguments("a buried face flipped", overlapping, flipped(overlapping, t -> t / 2 == 6)),
        arguments("the top of a hidden plate flipped", plated, flipped(plated, t -> t >= 34)),
        arguments("one of two inside out", overlapping, flipped(overlapping, t -> t >= 12)),
        arguments("a closed cavity in an open body", openOutside, openOutside),
        arguments("the same, inside out", openOutside, flipped(openOutside)),
        arguments("an open cavity in a closed body", openInside, openInside),
        arguments("the same, inside out", openInside, flipped(openInside)),
        arguments("open bodies that meet at an edge", edgeToEdge, edgeToEdge));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("solids")
  void openFacesAreTurnedOutwards(String name, List<Tri> right, List<Tri> given) {
    assertSameWinding(Repair.of(mesh(given), Kind.SOLID), right);
  }

  @Property(seed = "3", tries = 20)
  void looseFacesFlippedAtRandomAreFound(@ForAll long seed) {
    Random random = new Random(seed);
    List<Tri> right = unwelded(all(CUBE, box(1, 0.2, 0.2, 2, 0.8, 0.8), box(0, 2, 0, 3, 3, 0.1)));
    long flips = random.nextLong() & random.nextLong();

    Repair repair = Repair.of(mesh(flipped(right, t -> (flips >> (t / 2) & 1) == 1)), Kind.AUTO);

    assertThat(repair.solid()).isTrue();
    assertSameWinding(repair, right);
  }

  @Test
  void aSheetFollowsMostOfItsAreaAndIsNeverTurnedOutwards() {
    List<Tri> bowl = flipped(CUBE.subList(0, 10));

    Repair repair = Repair.of(mesh(flipped(bowl, t -> t < 3)), Kind.AUTO);

    assertSameWinding(repair, bowl);
    assertThat(repair.diagnosis().flippedFaces()).isEqualTo(3);
    assertThat(repair.diagnosis().openShare()).isCloseTo(0.2, within(1e-12));
    assertSameWinding(Repair.of(mesh(flipped(CUBE)), Kind.SHEET), flipped(CUBE));
  }

  @Test
  void aSheetKeepsItsBacksButNotItsCopies() {
    List<Tri> fine = split(split(SQUARE));

    assertThat(area(all(fine, fine))).isEqualTo(1);
    assertThat(area(all(fine, flipped(fine)))).isEqualTo(2);
    assertThat(area(all(fine, flipped(fine.subList(15, 16))))).isEqualTo(1 + 1.0 / 32);
  }

  @Test
  void aFinOnAnEdgeLeavesTheBodyClosed() {
    List<Tri> fin = box(1, 0, 0, 1.1, 1, 1).subList(10, 12);

    Repair repair = Repair.of(mesh(Soups.shuffled(all(CUBE, fin), 4)), Kind.AUTO);

    assertThat(repair.shells()).extracting(Shell::closed).containsExactly(true, false);
    assertThat(repair.shells().get(0).mesh().volume()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aMoebiusStripIsReported() {
    List<Tri> strip = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      strip.add(new Tri(onHelix(i), onHelix((i + 1) % 5), onHelix((i + 2) % 5)));
    }

    Repair repair = Repair.of(mesh(strip), Kind.SHEET);

    assertThat(repair.diagnosis().twistedEdges()).isEqualTo(1);
    assertThat(repair.shells().get(0).mesh().triangleCount()).isEqualTo(5);
  }

  @Test
  void facesWithoutAreaLeaveNothing() {
    List<Tri> line = List.of(new Tri(Vec3.ZERO, Vec3.X, Vec3.X.times(2)));

    assertThat(Repair.of(mesh(line), Kind.AUTO).shells()).isEmpty();
    assertThat(Repair.of(mesh(List.of()), Kind.SOLID).shells()).isEmpty();
  }

  private static Vec3 onHelix(int i) {
    return new Vec3(Math.cos(i), Math.sin(i), i);
  }

  private static double area(List<Tri> soup) {
    return Soups.meshes(Repair.of(mesh(soup), Kind.AUTO)).stream().mapToDouble(Mesh::area).sum();
  }

  /** Any face that looks the wrong way changes the winding number everywhere. */
  private static void assertSameWinding(Repair repair, List<Tri> right) {
    for (Vec3 point : List.of(new Vec3(0.31, 0.23, 0.17), new Vec3(1.43, 1.29, 1.61))) {
      assertThat(Soups.winding(Soups.meshes(repair), point))
          .isCloseTo(Soups.winding(List.of(mesh(right)), point), within(1e-9));
    }
  }
}
