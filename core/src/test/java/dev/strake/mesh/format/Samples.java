package dev.strake.mesh.format;

import static dev.strake.mesh.format.Cuboid.each;
import static dev.strake.mesh.format.Cuboid.quad;
import static dev.strake.mesh.format.Cuboid.quads;
import static dev.strake.mesh.format.Cuboid.vertex;
import static dev.strake.mesh.format.Cuboid.vertices;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.TreeMap;

/**
 * The {@link Cuboid} in each form that the formats allow, by file name. They seed the fuzzer too.
 */
final class Samples {
  static final String OBJ = "o box\n" + vertices("v %s %s %s\n") + quads("f %s %s %s %s\n", 1);
  static final String STL = "solid box\n" + each(12, Samples::facet) + "endsolid box\n";
  static final String OFF = "OFF\n8 6 0\n" + vertices("%s %s %s\n") + quads("4 %s %s %s %s\n", 0);
  static final String PLY =
      """
      ply
      format ascii 1.0
      comment a box
      element vertex 8
      property float x
      property float y
      property float z
      element face 6
      property list uchar int vertex_indices
      end_header
      """
          + vertices("%s %s %s\n")
          + quads("4 %s %s %s %s\n", 0);

  private Samples() {}

  static Map<String, byte[]> all() {
    Map<String, byte[]> files = new TreeMap<>();
    texts().forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    files.put("one-line.stl", STL.replace('\n', ' ').getBytes(UTF_8));
    files.put("binary.stl", binaryStl("", 12));
    files.put("binary-solid.stl", binaryStl("solid box", 12));
    files.put("binary-brace.stl", binaryStl("{made by a script}", 12));
    files.put("big-doubles.ply", bigPly());
    files.put("little-strips.ply", stripPly());
    files.put("binary.off", binaryOff());
    VtkSamples.addTo(files);
    GltfSamples.addTo(files);
    ThreeMfSamples.addTo(files);
    return files;
  }

  /** The files that are text throughout and have lines. */
  static Map<String, String> texts() {
    Map<String, String> files = new TreeMap<>();
    files.put("plain.obj", OBJ);
    files.put(
        "textured.obj",
        "# made in C:\\models\\\nmtllib C:\\models\\\n"
            + vertices("v %s %s %s 1 0.5 0 # red\nvn 0 0 1\nvt 0 \\\n 1\n")
            + "usemtl steel\ns off\nl 1 2\n"
            + quads("f %s/1/1 %s//1 \\\n %s/1 %s/-1/-1\n", -8));
    files.put("faces-first.obj", quads("f %s %s %s %s\n", 1) + vertices("v %se0 +%s %s0D+00\n"));
    files.put("plain.stl", STL);
    files.put("nan-normals.stl", STL.replace("0 0 0", "-1.#IND nan inf").replace("end", "end "));
    files.put("plain.ply", PLY);
    files.put(
        "faces-first.ply",
        """
        ply
        format ascii 1.0
        element face 6
        property list uint8 float32 texcoord
        property list uint8 uint32 vertex_index
        property uchar red
        element nothing 4000000000
        element vertex 8
        property double z
        property double quality
        property double y
        property double x
        end_header
        """
            + quads("2 0 1 4 %s %s %s %s 255\n", 0)
            + vertices("%3$s nan %2$s %1$s\n"));
    files.put("plain.off", OFF);
    files.put("edges.off", OFF.replace("6 0\n0.0", "6 2\n0.0") + "0 1\n5 7\n");
    files.put("glued-counts.off", OFF.replace("OFF\n", "OFF"));
    files.put("no-keyword.off", OFF.replace("OFF\n", ""));
    files.put(
        "coloured.off",
        "# a box\nCN4nOFF\n3\n8 6\n"
            + vertices("%s %s %s 1 0 0 1 9 9 9 9\n")
            + quads("4 %s %s %s %s 255 0 0\n", 0));
    return files;
  }

  static byte[] binaryStl(String header, int promised) {
    Packer out = Packer.little().text("%-80s".formatted(header)).ints(4, promised);
    for (int corner = 0; corner < 36; corner += 3) {
      out.floats(Double.NaN, 0, 0);
      for (int i = corner; i < corner + 3; i++) {
        out.floats(vertex(Cuboid.TRIANGLES[i]));
      }
      out.ints(2, 0x7c1f);
    }
    return out.bytes();
  }

  private static String facet(int triangle) {
    return "facet normal 0 0 0\nouter loop\n"
        + each(3, i -> vertex("vertex %s %s %s\n", Cuboid.TRIANGLES[3 * triangle + i]))
        + "endloop\nendfacet\n";
  }

  private static byte[] bigPly() {
    String header = PLY.substring(0, PLY.indexOf("end_header")).replace("float", "double");
    Packer out =
        Packer.big()
            .text(header.replace("ascii", "binary_big_endian").replace("\n", "\r\n"))
            .text("element edge 1\r\nproperty list ushort short path\r\nend_header\r\n")
            .doubles(Cuboid.XYZ);
    for (int i = 0; i < 6; i++) {
      out.ints(1, 4).ints(4, quad(i));
    }
    return out.ints(2, 2, 0, 1).bytes();
  }

  private static byte[] stripPly() {
    String header = PLY.substring(0, PLY.indexOf("element face"));
    return Packer.little()
        .text(header.replace("ascii", "binary_little_endian"))
        .text("element tristrips 1\nproperty list int int vertex_indices\nend_header\n")
        .floats(Cuboid.XYZ)
        .ints(4, 20)
        .ints(4, Cuboid.WALL_STRIP)
        .ints(4, -1, 0, 2, 1, 3, -1, 4, 5, 6, 7)
        .bytes();
  }

  private static byte[] binaryOff() {
    Packer out = Packer.big().text("OFF BINARY\n").ints(4, 8, 6, 0).floats(Cuboid.XYZ);
    for (int i = 0; i < 6; i++) {
      out.ints(4, 4).ints(4, quad(i)).ints(4, 3).floats(1, 0, 0);
    }
    return out.bytes();
  }
}
