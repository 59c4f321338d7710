package dev.strake.scene.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strake.io.InputException;
import dev.strake.io.MemoryFile;
import dev.strake.scene.Part;
import dev.strake.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Jazzer's target for scene files ({@code scene}) and parts lists ({@code parts}); {@code .ci/fuzz}
 * runs it. The files lie in memory, so no path that the fuzzer makes up reaches the disk.
 */
public final class SceneFuzzer {
  private static final boolean PARTS = "parts".equals(System.getProperty("target"));

  private static final String MESH =
      "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\no a\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\no b\nf 1 2 3\n";
  private static final String LIST =
      "Parts\nName;Role;Kind;Sides;Omit\na;paint;solid;;no\n\"b*\";mask;sheet;both;\n";
  private static final String LISTED = "parts: [a.obj]\nassign: [{list: a.csv}]\n";

  private static final String BALL = "{sphere: {center: [0, 0, 0], radius: 1}}";
  private static final String AXIS = "from: [0, 0, 0], to: [0, 0, 2], radius: 1";
  private static final List<String> SHAPES =
      List.of(
          "plane: {point: [0, 0, 0], normal: [0, 0, 1]}",
          "rounded_box: {min: [0, 0, 0], max: [1, 2, 3], rounding: 20mm}",
          "torus: {center: [0, 0, 0], axis: [1, 0, 0], major_radius: 2, minor_radius: 1}",
          "union: [{cylinder: {%2$s}}, {capsule: {%2$s}}, {cone: {%2$s, to_radius: 0}}]",
          "difference: [{rounded_cylinder: {%2$s, rounding: 0.1}}, {file: a.obj, units: in}]",
          "infinite_cylinder: {point: [0, 0, 0], axis: [0, 1, 0], radius: 1}",
          "infinite_cone: {tip: [0, 0, 0], axis: [0, 1, 0], degrees: 30}",
          "perlin_noise: {amplitude: 1, wavelength: 2, octaves: 2, persistence: 0.5, seed: 1}",
          "smooth_union: {smoothing: 0.1, shapes: [&s %1$s, *s, *s, *s, *s, *s, *s, *s]}",
          "smooth_difference: {smoothing: 0.1, shapes: [%1$s, {complement: %1$s}]}",
          "offset: {distance: -0.1, shape: {shell: {thickness: 0.5, shape: %1$s}}}",
          "repeat: {spacing: [3, 3, 3], count: [2, 1, 1], shape: %1$s}",
          "elongate: {by: [1, 0, 0], shape: {blur: {radius: 0.1, shape: %1$s}}}",
          "mollify: {radius: 0.1, samples: 3, shape: %1$s}");

  private static final List<String> SCENES =
      List.of(
          LISTED,
          """
          units: mm
          contact_gap: 0.1mm
          tolerance: 1
          parts:
            - file: "*.obj"
              only: [a, b]
              units: ft
              transform: [{scale: 2}, {rotate: {axis: [0, 0, 1], degrees: 9}}, {translate: [1, 0, 0]}]
            - {file: a.obj, name: c, merge: true, omit: b, role: mask, kind: sheet, sides: both}
          assign: [{part: "a*", role: divider}]
          """,
          """
          parts: [a.obj]
          zones: [{name: z, shape: {box: {min: [0, 0, 0], max: [1, 1, 1]}}}, {name: y, file: a.obj, only: a}]
          spaces: [{name: s, point: [5, 5, 5]}]
          coatings: {c: {loss: 30%, coats: [{paint: p, dft_um: 160, volume_solids: 0.6}]}}
          schedule: [{space: "s*", zone: z, part: a, coating: c}]
          """);

  private SceneFuzzer() {}

  /** Writes the target's seeds into a folder. */
  public static void main(String[] args) throws IOException {
    List<String> seeds = PARTS ? List.of(LIST) : sceneSeeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(Path.of(args[0], "seed-" + i), seeds.get(i));
    }
  }

  static List<String> sceneSeeds() {
    List<String> seeds = new ArrayList<>(SCENES);
    for (String shape : SHAPES) {
      seeds.add(
          "domain: {min: [-9, -9, -9], max: [9, 9, 9]}\nparts:\n- transform: [{scale: 2}]\n  shape: {"
              + shape.formatted(BALL, AXIS)
              + "}\n");
    }
    return seeds;
  }

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Scene scene = PARTS ? read(LISTED.getBytes(UTF_8), input) : read(input);
      scene.parts().forEach(Part::bounds);
    } catch (InputException refusal) {
      if (refusal.getMessage().isBlank()) {
        throw new AssertionError("a refusal without words", refusal);
      }
    }
  }

  static Scene read(byte[] scene) {
    return read(scene, LIST.getBytes(UTF_8));
  }

  private static Scene read(byte[] scene, byte[] list) {
    Map<String, byte[]> folder =
        Map.of("a.yaml", scene, "a.csv", list, "a.obj", MESH.getBytes(UTF_8));
    return new SceneReader().inspect(List.of(new MemoryFile("a.yaml", folder))).scene();
  }
}
