package dev.strake.mesh.format;

import static dev.strake.mesh.format.GltfSamples.BOX;
import static dev.strake.mesh.format.GltfSamples.ONE_NODE;
import static dev.strake.mesh.format.GltfSamples.embedded;
import static dev.strake.mesh.format.MeshFormatsTest.assertRefused;
import static dev.strake.mesh.format.MeshFormatsTest.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GltfReaderTest {
  @TempDir Path folder;

  private static Model readScene(String rest) {
    return read("a.gltf", embedded(BOX, rest));
  }

  private Model readWithBuffer(String uri) throws IOException {
    Path file = Files.createDirectories(folder.resolve("model")).resolve("a.gltf");
    return MeshFormats.read(
        Location.of(Files.writeString(file, GltfSamples.document(uri, BOX, ONE_NODE))));
  }

  @Test
  void instancesShareAMeshAndTakeTheNearestName() {
    Model model =
        readScene(
            """
            'nodes':[{'name':'deck','children':[1,2],'rotation':[0,0,1,1],'translation':[10,0,0]},
            {'mesh':0,'name':'plate','translation':[1,0,0]},{'mesh':0}]""");
    assertThat(model.items()).extracting(Item::name).containsExactly("plate", "box");
    assertThat(model.items().get(0).mesh()).isSameAs(model.items().get(1).mesh());
    assertThat(model.items().get(0).placement().apply(Vec3.Z)).isEqualTo(new Vec3(10, 1, 1));
    assertThat(model.metresPerUnit()).hasValue(1);
    String unnamed = embedded(BOX, "'nodes':[{'name':'deck','children':[1]},{'mesh':0}]");
    assertThat(read("a.gltf", unnamed.replace("\"box\"", "null")).items().get(0).name())
        .isEqualTo("deck");
  }

  @Test
  void gpuInstancesAreExpanded() {
    Model model =
        readScene(
            """
            'nodes':[{'mesh':0,'scale':[2,2,2],
            'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':0}}}}]""");
    assertThat(model.items()).hasSize(8);
    assertThat(model.items().get(7).placement().apply(Vec3.ZERO)).isEqualTo(new Vec3(4, 6, 8));
  }

  @Test
  void whatIsLeftOutIsReported() {
    String twoNodes = "'nodes':[{'mesh':0},{'mesh':0%s}]";
    for (String rest :
        List.of(
            "'scenes':[{'nodes':[0]},{'nodes':[1]}]," + twoNodes.formatted(""),
            twoNodes.formatted(",'scale':[0,0,0]"),
            "'extensionsRequired':['ACME_nurbs']," + ONE_NODE,
            "'nodes':[{'mesh':0,'skin':0}]")) {
      Model model = readScene(rest);
      Cuboid.assertIsIn(model);
      assertThat(model.warnings()).as(rest).hasSize(1);
    }
  }

  @Test
  void aFlattenedPartKeepsItsAreaUnderAnInvertiblePlacement() {
    Item flat = readScene("'nodes':[{'mesh':0,'scale':[1,1,0]}]").items().get(0);
    assertThat(flat.mesh().area()).isEqualTo(12);
    assertThat(flat.placement().determinant()).isEqualTo(1);
  }

  @Test
  void compressionIsNamed() {
    String required = "'extensionsRequired':['%s']," + ONE_NODE;
    assertRefused(
        "a.gltf", embedded(BOX, required.formatted("KHR_draco_mesh_compression")), "Draco");
    assertRefused(
        "a.gltf", embedded(BOX, required.formatted("EXT_meshopt_compression")), "meshopt");
    assertRefused("a.gltf", "{\"asset\":{\"version\":\"1.0\"}}", "version 2");
  }

  @Test
  void cyclesAndBombsAreRefused() {
    String cycle = "'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0,'children':[0]}]";
    assertRefused("a.gltf", embedded(BOX, cycle), "contains itself");
    String doubling = Cuboid.each(60, i -> "{'children':[" + (i + 1) + "," + (i + 1) + "]},");
    assertThatThrownBy(() -> readScene("'nodes':[" + doubling + "{'mesh':0}]"))
        .hasMessageMatching(".*(5,000,000 parts|more memory).*");
    assertRefused("a.gltf", "{\"a\":" + "[".repeat(100_000), "limit");
    assertRefused("a.gltf", embedded(BOX, ONE_NODE).replace(":36", ":900000000"), "promises more");
    assertRefused("a.gltf", embedded(BOX, "'nodes':[{'mesh':0,'scale':[1e300,1,1]}]"), "1e15");
  }

  @Test
  void aBufferBesideTheFileIsACompanion() throws IOException {
    Path buffer = Files.createDirectories(folder.resolve("model/data")).resolve("a b+c.bin");
    Files.write(buffer, GltfSamples.buffer());
    Model model = readWithBuffer("./x/../data/a%20b+c.bin");
    Cuboid.assertIsIn(model);
    assertThat(model.companions()).containsExactly(Location.of(buffer));
    assertThatThrownBy(() -> readWithBuffer("gone.bin")).hasMessageContaining("is missing");
    Files.write(buffer, new byte[10]);
    assertThatThrownBy(() -> readWithBuffer("data/a b+c.bin")).hasMessageContaining("cut short");
  }

  @Test
  void nothingOutsideTheFolderIsRead() throws IOException {
    Path outside = Files.write(folder.resolve("outside.bin"), GltfSamples.buffer());
    Path model = Files.createDirectories(folder.resolve("model"));
    Files.createSymbolicLink(model.resolve("link.bin"), outside);
    Files.createSymbolicLink(model.resolve("up"), folder);
    for (String uri :
        List.of(
            "../outside.bin",
            "%2e%2e%2foutside.bin",
            "..%5Coutside.bin",
            outside.toString(),
            outside.toUri().toString(),
            "scheme:outside.bin",
            "link.bin",
            "up/outside.bin")) {
      assertThatThrownBy(() -> readWithBuffer(uri))
          .as(uri)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("outside its folder");
    }
  }

  @Test
  void aNumberMayStraddleTheChunksOfALargeBuffer() throws IOException {
    int seam = 1 << 24;
    ByteBuffer bytes = ByteBuffer.allocate(seam + 16).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putDouble(seam - 3, Math.PI).putFloat(seam + 12, 7);
    Blob copied = Blob.read(new ByteArrayInputStream(bytes.array()), seam + 16);
    Blob mapped = Blob.map(Files.write(folder.resolve("a.bin"), bytes.array()), 1, seam + 15);
    assertThat(copied.get(Scalar.FLOAT64, seam - 3)).isEqualTo(Math.PI);
    assertThat(mapped.get(Scalar.FLOAT64, seam - 4)).isEqualTo(Math.PI);
    assertThat(mapped.get(Scalar.FLOAT32, seam + 11)).isEqualTo(7);
  }
}
