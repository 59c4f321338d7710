package dev.strake.mesh.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.strake.mesh.Mesh;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The box of 2 × 3 × 4 that the sample files hold, in the forms that their writers need. */
final class Cuboid {
  static final double[] XYZ = {
    0, 0, 0, 2, 0, 0, 0, 3, 0, 2, 3, 0, 0, 0, 4, 2, 0, 4, 0, 3, 4, 2, 3, 4
  };
  static final int[] QUADS = {
    0, 4, 6, 2, 1, 3, 7, 5, 0, 1, 5, 4, 2, 6, 7, 3, 0, 2, 3, 1, 4, 5, 7, 6
  };
  static final int[] TRIANGLES =
      IntStream.range(0, 36).map(i -> QUADS[i / 6 * 4 + "012023".charAt(i % 6) - '0']).toArray();

  /** The four walls; the last two quads are the floor and the roof. */
  static final int[] WALL_STRIP = {4, 0, 5, 1, 7, 3, 6, 2, 4, 0};

  private Cuboid() {}

  /** Area and volume together show lost, doubled, moved and flipped faces. */
  static void assertIsIn(Model model) {
    double area = 0;
    double volume = 0;
    for (Item item : model.items()) {
      Mesh placed = item.mesh().transformed(item.placement());
      area += placed.area();
      for (int t = 0; t < placed.triangleCount(); t++) {
        volume += placed.areaVector(t).dot(placed.vertex(placed.corner(t, 0))) / 3;
      }
    }
    assertThat(area).isCloseTo(2 * (2 * 3 + 3 * 4 + 4 * 2), within(1e-9));
    assertThat(volume).isCloseTo(2 * 3 * 4, within(1e-9));
  }

  static double[] vertex(int index) {
    return Arrays.copyOfRange(XYZ, 3 * index, 3 * index + 3);
  }

  static int[] quad(int index) {
    return Arrays.copyOfRange(QUADS, 4 * index, 4 * index + 4);
  }

  /** A template with three {@code %s}, filled in for a vertex. */
  static String vertex(String template, int index) {
    return template.formatted(Arrays.stream(vertex(index)).boxed().toArray());
  }

  static String vertices(String template) {
    return each(8, i -> vertex(template, i));
  }

  /** A template with four {@code %s}, filled in for each quad, counting vertices from base. */
  static String quads(String template, int base) {
    return each(
        6, i -> template.formatted(Arrays.stream(quad(i)).mapToObj(v -> v + base).toArray()));
  }

  static String words(int... values) {
    return each(values.length, i -> values[i] + " ");
  }

  static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }
}
