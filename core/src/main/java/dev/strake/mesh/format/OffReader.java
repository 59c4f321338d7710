package dev.strake.mesh.format;

import dev.strake.io.Limits;
import dev.strake.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Geomview's OFF, text or binary, with any of its prefixes. */
final class OffReader {
  /** Texture, colour, normal, homogeneous, any dimension; some programs glue on the first count. */
  private static final Pattern KEYWORD = Pattern.compile("(?i)((?:st)?[cn4]{0,4})off(\\d*)");

  private final Reading reading;
  private final Numbers in;
  private final Vertices vertices = new Vertices();
  private final Faces faces = new Faces();
  private long vertexCount = -1;
  private boolean homogeneous;
  private int extraFloats;

  private OffReader(Reading reading, Numbers in) {
    this.reading = reading;
    this.in = in;
  }

  static List<Item> read(Reading reading, InputStream content) throws IOException {
    Numbers in = new Numbers(Text.narrow(content));
    reading.placeIs(in::place);
    return new OffReader(reading, in).readAll();
  }

  private List<Item> readAll() throws IOException {
    readKeyword();
    if (vertexCount < 0) {
      vertexCount = Scalar.count(in.value(Scalar.INT32));
    }
    long faceCount = Scalar.count(in.value(Scalar.INT32));
    double edgeCount = in.isBinary() || in.onLine() ? in.value(Scalar.INT32) : 0;
    reading.requireRoom(vertexCount, 6, "vertices");
    reading.requireRoom(faceCount, 2, "faces");
    if (vertexCount > Limits.VERTICES || faceCount > Limits.TRIANGLES) {
      throw Malformed.pastLimit(Limits.VERTICES, "vertices or faces");
    }
    for (long i = 0; i < vertexCount; i++) {
      readVertex();
    }
    for (long i = 0; i < faceCount; i++) {
      readFace();
    }
    for (long i = 0; i < edgeCount && !in.isBinary() && in.inFile() && in.startsNumber(); i++) {
      skipEdge();
    }
    in.finish(reading);
    reading.placeIs("");
    return faces.items(vertices, reading);
  }

  /** The keyword is optional. */
  private void readKeyword() throws IOException {
    in.requireMore();
    if (in.startsNumber() && (in.buffer[in.at] != '4' || in.buffer[in.at + 1] <= '9')) {
      return;
    }
    // Case matters in one place: N stands for normals, n for a dimension that follows.
    String word = Text.decode(in.buffer, in.at, in.wordEnd() - in.at);
    Matcher keyword = KEYWORD.matcher(word);
    if (!keyword.matches()) {
      throw in.expected("the word OFF");
    }
    in.skipWord();
    boolean hasDimension = word.contains("nOFF");
    String prefix = keyword.group(1).toLowerCase(Locale.ROOT);
    prefix = hasDimension ? prefix.substring(0, prefix.length() - 1) : prefix;
    homogeneous = prefix.contains("4");
    extraFloats =
        (prefix.contains("n") ? 3 : 0)
            + (prefix.contains("c") ? 4 : 0)
            + (prefix.contains("st") ? 2 : 0);
    if (!keyword.group(2).isEmpty()) {
      vertexCount = Scalar.count(Numbers.parse(keyword.group(2)));
    }
    if (in.accept("binary")) {
      in.skipLine();
      in.useBinary();
    }
    if (hasDimension && in.value(Scalar.INT32) != 3) {
      throw new Malformed("the vertices are not three-dimensional", "Export a mesh in 3D");
    }
  }

  private void readVertex() throws IOException {
    double x = in.value(Scalar.FLOAT32);
    double y = coordinate();
    double z = coordinate();
    double w = homogeneous ? coordinate() : 1;
    vertices.add(x / w, y / w, z / w);
    if (in.isBinary()) {
      in.skipValues(Scalar.FLOAT32, extraFloats);
    } else {
      in.skipLine();
    }
  }

  /** In text a vertex keeps to its line, or a missing value would shift all later ones. */
  private double coordinate() throws IOException {
    return in.isBinary() ? in.binary(Scalar.FLOAT32) : in.number();
  }

  /** Few programs list the edges. A longer line is a face that the header does not count. */
  private void skipEdge() throws IOException {
    double first = in.number();
    in.number();
    if (first > 2 && in.onLine()) {
      throw Numbers.surplus();
    }
    in.skipLine();
  }

  private void readFace() throws IOException {
    for (long left = Scalar.count(in.value(Scalar.INT32)); left > 0; left--) {
      faces.polygonCorner(Scalar.index(in.value(Scalar.INT32), vertexCount));
    }
    faces.endPolygon();
    // A colour may follow.
    if (in.isBinary()) {
      in.skipValues(Scalar.FLOAT32, Scalar.count(in.value(Scalar.INT32)));
    } else {
      in.skipLine();
    }
  }
}
