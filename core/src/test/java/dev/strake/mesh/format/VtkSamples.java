package dev.strake.mesh.format;

import static dev.strake.mesh.format.Cuboid.quad;
import static dev.strake.mesh.format.Cuboid.quads;
import static dev.strake.mesh.format.Cuboid.vertices;
import static dev.strake.mesh.format.Cuboid.words;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The {@link Cuboid} as legacy VTK and as VTP. */
final class VtkSamples {
  static final String LEGACY =
      "# vtk DataFile Version 3.0\n\nASCII\nDATASET POLYDATA\nPOINTS 8 float\n"
          + vertices("%s %s %s ")
          + "\nPOLYGONS 6 30\n"
          + quads("4 %s %s %s %s\n", 0);

  static final String XML =
      """
      <?xml version="1.0"?>
      <VTKFile type="PolyData"><PolyData>
      <Piece NumberOfPoints="8" NumberOfStrips="1">
      <Strips><DataArray type="Int32" Name="offsets" format="ascii">10</DataArray>
      <DataArray type="Int32" Name="connectivity" format="ascii">%2$s</DataArray></Strips>
      <Points><DataArray type="Float32" NumberOfComponents="3" format="ascii">%1$s
      <InformationKey name="RANGE"><Value index="0">7</Value></InformationKey></DataArray></Points>
      </Piece><Piece NumberOfPoints="8" NumberOfPolys="2">
      <Points><DataArray type="Float32" NumberOfComponents="3" format="ascii">%1$s</DataArray></Points>
      <Polys><DataArray type="Int32" Name="connectivity" format="ascii">0 2 3 1 4 5 7 6</DataArray>
      <DataArray type="Int32" Name="offsets" format="ascii">4 8</DataArray></Polys>
      </Piece></PolyData></VTKFile>
      """
          .formatted(vertices("%s %s %s "), words(Cuboid.WALL_STRIP));

  private static final int[] ENDS = {4, 8, 12, 16, 20, 24};
  private static final int BLOCK = 64;

  private VtkSamples() {}

  static void addTo(Map<String, byte[]> files) {
    files.put("text.vtk", LEGACY.getBytes(UTF_8));
    files.put("text-offsets.vtk", textWithOffsets().getBytes(UTF_8));
    files.put("binary.vtk", binary(false));
    files.put("binary-offsets.vtk", binary(true));
    files.put("pieces.vtp", XML.getBytes(UTF_8));
    for (String compressor : List.of("", "ZLib", "LZ4", "LZMA")) {
      files.put("inline" + compressor + ".vtp", vtp("", compressor, Packer::little, 4));
      files.put("raw" + compressor + ".vtp", vtp("raw", compressor, Packer::big, 8));
      files.put("base64" + compressor + ".vtp", vtp("base64", compressor, Packer::little, 8));
    }
  }

  private static String textWithOffsets() {
    return """
    # vtk DataFile Version 5.1
    POINTS in the title
    ascii
    dataset polydata
    FIELD FieldData 2
    names 1 2 string
    first%%20name

    time 1 1 double
    nan
    POINTS 8 double
    %s
    METADATA
    COMPONENT_NAMES
    east

    up
    INFORMATION 0

    LINES 2 2
    OFFSETS vtktypeint64
    0 2
    CONNECTIVITY vtktypeint64
    0 1
    POLYGONS 3 8
    OFFSETS vtktypeint64
    0 4 8
    CONNECTIVITY vtktypeint64
    0 2 3 1 4 5 7 6
    TRIANGLE_STRIPS 2 10
    OFFSETS vtktypeint64
    0 10
    CONNECTIVITY vtktypeint64
    %s
    CELL_DATA 4
    SCALARS id int 1
    LOOKUP_TABLE default
    1 2 3 4
    """
        .formatted(vertices("%s %s %s "), words(Cuboid.WALL_STRIP));
  }

  private static byte[] binary(boolean offsets) {
    Packer out = Packer.big().text("# vtk DataFile Version " + (offsets ? "5.1" : "4.2"));
    out.text("\nbox\nBINARY\nDATASET POLYDATA\nFIELD f 1\nname 1 1 string\n").ints(1, 0xc2);
    out.text("a\n\nPOINTS 8 float\n").floats(Cuboid.XYZ);
    if (offsets) {
      out.text("\nPOLYGONS 7 24\nOFFSETS vtktypeint64\n").ints(8, 0).ints(8, ENDS);
      out.text("\nCONNECTIVITY vtktypeint32\n").ints(4, Cuboid.QUADS);
    } else {
      out.text("\nPOLYGONS 6 30\n");
      for (int i = 0; i < 6; i++) {
        out.ints(4, 4).ints(4, quad(i));
      }
    }
    return out.text("\nPOINT_DATA 8\nNORMALS n float\n").floats(Cuboid.XYZ).text("\n").bytes();
  }

  private static byte[] vtp(String appended, String compressor, Supplier<Packer> packer, int size) {
    byte[][] arrays = {
      packer.get().floats(Cuboid.XYZ).bytes(),
      packer.get().ints(8, Cuboid.QUADS).bytes(),
      packer.get().ints(1, ENDS).bytes()
    };
    Object[] endings = new Object[3];
    Packer tail = packer.get();
    // Appended in reverse, since the order of the data need not be that of the elements.
    for (int i = 2; i >= 0; i--) {
      byte[] stored = store(arrays[i], compressor, packer.get(), size, !appended.equals("raw"));
      endings[i] =
          appended.isEmpty()
              ? "format='binary'>\n " + new String(stored, UTF_8) + "\n</DataArray>"
              : "format='appended' offset='" + tail.bytes().length + "'/>";
      tail.raw(stored);
    }
    boolean big = packer.get().ints(2, 1).bytes()[0] == 0;
    Packer out = packer.get().text("<VTKFile type='PolyData' header_type='UInt" + 8 * size + "'");
    out.text(" byte_order='" + (big ? "Big" : "Little") + "Endian'");
    out.text(compressor.isEmpty() ? ">" : " compressor='vtk" + compressor + "DataCompressor'>");
    out.text(
        """
        <PolyData><Piece NumberOfPoints='8' NumberOfPolys='6'>
        <Points><DataArray type='Float32' NumberOfComponents='3' %s</Points>
        <Polys><DataArray type='Int64' Name='connectivity' %s
        <DataArray type='UInt8' Name='offsets' %s</Polys></Piece></PolyData>
        """
            .formatted(endings));
    if (!appended.isEmpty()) {
      out.text("<AppendedData encoding='" + appended + "'>\n _").raw(tail.bytes());
      out.text("\n</AppendedData>");
    }
    return out.text("</VTKFile>\n").bytes();
  }

  private static byte[] store(byte[] data, String compressor, Packer head, int size, boolean text) {
    Packer body = Packer.little();
    if (compressor.isEmpty()) {
      byte[] whole = head.ints(size, data.length).raw(data).bytes();
      return text ? Base64.getEncoder().encode(whole) : whole;
    }
    head.ints(size, (data.length + BLOCK - 1) / BLOCK, BLOCK, data.length % BLOCK);
    for (int at = 0; at < data.length; at += BLOCK) {
      byte[] packed =
          pack(Arrays.copyOfRange(data, at, Math.min(at + BLOCK, data.length)), compressor);
      head.ints(size, packed.length);
      body.raw(packed);
    }
    Base64.Encoder base64 = Base64.getEncoder();
    return text
        ? Packer.little().raw(base64.encode(head.bytes())).raw(base64.encode(body.bytes())).bytes()
        : head.raw(body.bytes()).bytes();
  }

  private static byte[] pack(byte[] block, String compressor) {
    if (compressor.equals("LZ4")) {
      Packer literals = Packer.little().ints(1, Math.min(block.length, 15) << 4);
      return (block.length < 15 ? literals : literals.ints(1, block.length - 15))
          .raw(block)
          .bytes();
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        compressor.equals("ZLib")
            ? new DeflaterOutputStream(packed)
            : new XZOutputStream(packed, new LZMA2Options(0))) {
      out.write(block);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
