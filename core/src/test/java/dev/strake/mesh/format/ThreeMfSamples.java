package dev.strake.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The {@link Cuboid} as 3MF. */
final class ThreeMfSamples {
  static final String BOX =
      "<object id='1' name='box'><mesh><vertices>"
          + Cuboid.vertices("<vertex x='%s' y='%s' z='%s'/>")
          + "</vertices><triangles>"
          + "<triangle v1='%s' v2='%s' v3='%s'/>"
              .repeat(12)
              .formatted(Arrays.stream(Cuboid.TRIANGLES).boxed().toArray())
          + "</triangles></mesh></object>";

  static final String PLAIN = model("", BOX, "<item objectid='1'/>");

  /** Uses the box of the second document, mirrored and moved. */
  static final String ASSEMBLY =
      model(
          "unit='inch' xmlns:q='urn:x/production/1' requiredextensions='q'",
          "<object id='1'><components><component objectid='1' q:path='/3D/Parts/A%20B.model'"
              + " transform='0 1 0 1 0 0 0 0 1 5 0 0'/></components></object>",
          "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 0 9'/>");

  private ThreeMfSamples() {}

  static void addTo(Map<String, byte[]> files) {
    files.put("plain.3mf", archive(PLAIN));
    files.put("assembly.3mf", archive(ASSEMBLY));
    files.put("prefixed.3mf", archive(PLAIN.replaceAll("<(/?)", "<$1c:")));
    files.put("no-relationships.3mf", zip(Map.of("3D/3dmodel.model", PLAIN.getBytes(UTF_8))));
  }

  static String model(String attributes, String objects, String items) {
    return "<model %s><resources>%s</resources><build>%s</build></model>"
        .formatted(attributes, objects, items);
  }

  static byte[] archive(String model) {
    return archive(model.getBytes(UTF_8));
  }

  static byte[] archive(byte[] model) {
    String relationships =
        "<Relationships><Relationship Type='x/thumbnail' Target='/a.png'/>"
            + "<Relationship Type='x/3dmodel' Target='/3D/MAIN.model'/></Relationships>";
    return zip(
        Map.of(
            "_rels/.rels", relationships.getBytes(UTF_8),
            "3D/main.model", model,
            "3D/Parts/A B.model", model("", BOX, "").getBytes(UTF_8)));
  }

  static byte[] zip(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
