package dev.strake.mesh.format;

import static dev.strake.mesh.format.MeshFormatsTest.assertRefused;
import static dev.strake.mesh.format.MeshFormatsTest.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strake.geom.Vec3;
import dev.strake.io.Limits;
import dev.strake.mesh.Mesh;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjReaderTest {
  private static final String POINTS = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  private static final String FACE = "f 1 2 3\n";

  private static List<String> parts(String statements) {
    return read("a.obj", POINTS + statements.replace("F", FACE)).items().stream()
        .map(item -> item.name() + ":" + item.mesh().triangleCount())
        .toList();
  }

  @Test
  void objectsMakePartsAndGroupsDoUntilTheFirstObject() {
    assertThat(parts("Fg a\nFg b c\nFg a\nF")).containsExactly("null:1", "a:2", "b c:1");
    assertThat(parts("g a\nFo p\ng b\nFg c\nFo none\no q\nFo p\nF"))
        .containsExactly("a:1", "p:3", "q:1");
  }

  @Test
  void namesKeepHashesBlanksAndBackslashes() {
    assertThat(parts("o  bolt  #1 \nFo c:\\parts\\\nFo long \\\n  name\nF"))
        .containsExactly("bolt  #1:1", "c:\\parts\\:1", "long name:1");
  }

  @Test
  void aCodePageIsAssumedAloud() {
    String text = POINTS + "o Stävplåt €\n" + FACE;
    Model model = read("a.obj", text.getBytes(Charset.forName("windows-1252")));
    assertThat(model.items().get(0).name()).isEqualTo("Stävplåt €");
    assertThat(model.warnings()).singleElement().asString().contains("Windows-1252");
    assertThat(read("a.obj", text).warnings()).isEmpty();
  }

  @Test
  void aPartHoldsOnlyItsOwnVerticesInTheFilesOrder() {
    Mesh mesh = read("a.obj", POINTS + "v 0 0 7\no a\nf 4 2 1\no b\n" + FACE).items().get(0).mesh();
    assertThat(mesh.vertexCount()).isEqualTo(3);
    assertThat(mesh.corner(0, 0)).isEqualTo(2);
    assertThat(mesh.vertex(2)).isEqualTo(new Vec3(0, 0, 7));
  }

  @Test
  void concavePolygonsKeepTheirAreaAndPlace() {
    String ell = "v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\n";
    Mesh mesh = read("a.obj", POINTS + ell + "f 4 5 6 7 8 9\n" + FACE).items().get(0).mesh();
    assertThat(mesh.area()).isEqualTo(3.5);
    assertThat(mesh.vertex(mesh.corner(4, 1))).isEqualTo(Vec3.X);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "surf 0 1 0 1 1 2 3      | free-form surfaces",
        "call other.obj          | does not read",
        "f 1 2                   | under three corners",
        "v 1 1 0\\nf 1 2 3 4     | cross themselves",
      })
  void whatMayHoldSurfaceIsNotSkippedSilently(String line, String warning) {
    assertThat(read("a.obj", POINTS + line.replace("\\n", "\n") + "\n" + FACE).warnings())
        .singleElement()
        .asString()
        .startsWith("a.obj: ")
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v 0 nan 0         | nan",
        "v 0 1e999 0       | Infinity",
        "v 0 1e30 0        | within 1e15",
        "v 0 0             | ends before a number",
        "v 0 1.2.3 0       | 1.2.3",
        "v 0 1f 0          | 1f",
        "v 1,234 2.5 0     | decimal mark",
        "v1 2 3            | not an OBJ statement",
        "v 1 2 3 v 4 5 6   | one line",
        "f 1 2 9           | vertex 9",
        "f 1 2 4294967297  | vertex 4294967297",
        "f 0 1 2           | vertex 0",
        "f -1 -2 -4        | vertex -4",
        "f 1 2 3x          | 3x",
      })
  void aBadLineIsNamed(String line, String sign) {
    assertRefused("a.obj", POINTS + line + "\n" + FACE, "line 4", sign);
  }

  @Test
  void cutsAreToldFromWhatDangles() {
    assertRefused("a.obj", POINTS + FACE + "f 1 2", "cut short");
    assertRefused("a.obj", POINTS + FACE + "v 1 2 3.1", "cut short");
    assertRefused("a.obj", POINTS + FACE + "\0".repeat(50), "line 5");
    assertThat(read("a.obj", POINTS + "v 1 1 1\nf 1 2 3").warnings()).hasSize(1);
    assertThat(read("a.obj", POINTS + FACE + POINTS).warnings()).hasSize(1);
    assertThat(read("a.obj", POINTS + FACE.strip()).warnings()).isEmpty();
  }

  @Test
  void limitsAreNamed() {
    assertRefused("a.obj", POINTS + "f" + " 1".repeat(Limits.POLYGON_CORNERS + 1), "100,000");
    assertRefused("a.obj", POINTS + "x".repeat(2000), "1024 characters");
    assertRefused("a.obj", "#" + "x".repeat(Limits.LINE_LENGTH + 1), "16 MB");
  }

  @Test
  void aFileOfManyBuffersIsReadWhole() {
    String text = Cuboid.each(3000, i -> "o p" + i + "\r\n" + POINTS + "f -3 -2 \\\r\n-1\r\n");
    List<Item> items = read("a.obj", text).items();
    assertThat(items).hasSize(3000).allMatch(item -> item.mesh().area() == 0.5);
    assertRefused("a.obj", text + "v\n", "line 18001");
  }
}
