package dev.strake.mesh.format;

import dev.strake.io.Limits;
import dev.strake.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads PLY: text or binary, with its elements and properties in any order and of any type. */
final class PlyReader {
  private static final int MAX_HEADER_LINES = 100_000;

  private enum Use {
    X,
    Y,
    Z,
    POLYGON,
    STRIPS,
    NONE
  }

  /** A property is a list if it has a type for its length. */
  private record Property(Use use, Scalar type, @Nullable Scalar lengthType) {}

  private record Element(String name, long count, List<Property> properties) {
    long uses(Use use) {
      return properties.stream().filter(property -> property.use == use).count();
    }
  }

  private final Reading reading;
  private final Numbers in;
  private final List<Element> elements = new ArrayList<>();
  private final Vertices vertices = new Vertices();
  private final Faces faces = new Faces();
  private final double[] point = new double[3];
  private long vertexCount = -1;

  private PlyReader(Reading reading, Numbers in) {
    this.reading = reading;
    this.in = in;
  }

  static List<Item> read(Reading reading, InputStream content) throws IOException {
    Numbers in = new Numbers(Text.narrow(content));
    reading.placeIs(in::place);
    return new PlyReader(reading, in).readAll();
  }

  private List<Item> readAll() throws IOException {
    String format = readHeader();
    boolean binary = !format.equals("ascii");
    for (Element element : elements) {
      check(element, binary);
    }
    if (binary) {
      in.useBinary();
      in.order(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
    for (Element element : elements) {
      readRecords(element);
    }
    in.finish(reading);
    reading.placeIs("");
    return faces.items(vertices, reading);
  }

  /** Reads up to the first byte of the body, and returns the body's format. */
  private String readHeader() throws IOException {
    if (!in.inFile() || !in.accept("ply")) {
      throw in.expected("the word ply");
    }
    String format = "";
    for (int lines = 0; in.skipLine() && in.inFile(); lines++) {
      if (lines == MAX_HEADER_LINES) {
        throw Malformed.pastLimit(MAX_HEADER_LINES, "header lines");
      } else if (in.accept("format")) {
        format = in.keyword();
      } else if (in.accept("element")) {
        elements.add(new Element(in.keyword(), in.count(), new ArrayList<>()));
      } else if (in.accept("property")) {
        readProperty();
      } else if (in.accept("end_header")) {
        if (!format.matches("ascii|binary_(little|big)_endian")) {
          throw new Malformed("the header names no format of PLY, but " + Text.quote(format));
        }
        in.skipLine();
        return format;
      }
    }
    throw Malformed.cutShort("it has no end_header line");
  }

  private void readProperty() throws IOException {
    if (elements.isEmpty()) {
      throw new Malformed("a property comes before any element");
    }
    Element element = elements.get(elements.size() - 1);
    Scalar lengthType = in.accept("list") ? Scalar.named(in.keyword()) : null;
    Scalar type = Scalar.named(in.keyword());
    String name = in.keyword().replace("vertex_index", "vertex_indices");
    Use use =
        switch (element.name + (lengthType == null ? " " : " list ") + name) {
          case "vertex x" -> Use.X;
          case "vertex y" -> Use.Y;
          case "vertex z" -> Use.Z;
          case "face list vertex_indices" -> Use.POLYGON;
          case "tristrips list vertex_indices" -> Use.STRIPS;
          default -> Use.NONE;
        };
    if (use == Use.NONE
        && name.equals("vertex_indices")
        && element.count > 0
        && !element.name.equals("edge")) {
      reading.warn("elements other than face and tristrips list vertices; they were skipped.");
    }
    element.properties.add(new Property(use, type, lengthType));
  }

  private void check(Element element, boolean binary) {
    long leastBytes = 0;
    for (Property property : element.properties) {
      Scalar first = property.lengthType == null ? property.type : property.lengthType;
      leastBytes += binary ? first.size() : 2;
    }
    reading.requireRoom(element.count, leastBytes, Text.quote(element.name) + " elements");
    if (element.name.equals("vertex")) {
      if (vertexCount >= 0
          || element.uses(Use.X) != 1
          || element.uses(Use.Y) != 1
          || element.uses(Use.Z) != 1) {
        throw new Malformed("the header needs one vertex element, with properties x, y and z");
      }
      if (element.count > Limits.VERTICES) {
        throw Malformed.pastLimit(Limits.VERTICES, "vertices");
      }
      vertexCount = element.count;
    } else if (element.name.equals("face") && element.count > 0) {
      if (element.uses(Use.POLYGON) != 1) {
        throw new Malformed("the face element needs one list called vertex_indices");
      }
      if (element.count > Limits.TRIANGLES) {
        throw Malformed.pastLimit(Limits.TRIANGLES, "triangles");
      }
    }
  }

  private void readRecords(Element element) throws IOException {
    Property[] properties = element.properties.toArray(new Property[0]);
    boolean isVertex = element.name.equals("vertex");
    boolean surplus = false;
    for (long record = 0; record < element.count && properties.length > 0; record++) {
      for (int i = 0; i < properties.length; i++) {
        // Values that run on to the next line would hide a missing one.
        if (i > 0 && !in.isBinary() && !in.onLine()) {
          throw in.expected("all the values that the header lists");
        }
        readValue(properties[i]);
      }
      if (isVertex) {
        vertices.add(point[0], point[1], point[2]);
      }
      if (!in.isBinary()) {
        surplus |= in.onLine();
        in.skipLine();
      }
    }
    if (surplus) {
      reading.warn("some lines have more values than the header lists; the rest were skipped.");
    }
  }

  private void readValue(Property property) throws IOException {
    long length = property.lengthType == null ? 1 : Scalar.count(in.value(property.lengthType));
    switch (property.use) {
      case X -> point[0] = in.value(property.type);
      case Y -> point[1] = in.value(property.type);
      case Z -> point[2] = in.value(property.type);
      case POLYGON -> {
        for (long i = 0; i < length; i++) {
          faces.polygonCorner(Scalar.index(in.value(property.type), Math.max(vertexCount, 0)));
        }
        faces.endPolygon();
      }
      case STRIPS -> {
        for (long i = 0; i < length; i++) {
          double index = in.value(property.type);
          if (index == -1) {
            faces.endStrip();
          } else {
            faces.stripCorner(Scalar.index(index, Math.max(vertexCount, 0)));
          }
        }
        faces.endStrip();
      }
      case NONE -> in.skipValues(property.type, length);
    }
  }
}
