package dev.strake.mesh.format;

import dev.strake.io.Text;
import java.nio.ByteBuffer;
import java.util.Locale;

/** The types of binary numbers. All are read as doubles, which hold every usable index exactly. */
enum Scalar {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private final int size;

  Scalar(int size) {
    this.size = size;
  }

  /** The type by its name in PLY, legacy VTK or VTK's XML. */
  static Scalar named(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replace("vtktype", "")) {
      case "int8", "char", "signed_char" -> INT8;
      case "uint8", "uchar", "unsigned_char" -> UINT8;
      case "int16", "short" -> INT16;
      case "uint16", "ushort", "unsigned_short" -> UINT16;
      case "int32", "int", "vtkidtype" -> INT32;
      case "uint32", "uint", "unsigned_int" -> UINT32;
      case "int64", "uint64", "long", "ulong", "unsigned_long" -> INT64;
      case "float32", "float" -> FLOAT32;
      case "float64", "double" -> FLOAT64;
      default -> throw new Malformed(Text.quote(name) + " is not a type of number");
    };
  }

  /** A number as a count of things. */
  static long count(double value) {
    if (!(value >= 0 && value < 0x1p53) || value != Math.rint(value)) {
      throw new Malformed("the count " + show(value) + " is not a whole number from 0 up");
    }
    return (long) value;
  }

  /** A number as the index of one of {@code count} vertices. */
  static int index(double value, long count) {
    int index = (int) value;
    if (index != value || index < 0 || index >= count) {
      throw new Malformed(
          "a face names vertex " + show(value) + ", but there are " + count + ", counted from 0");
    }
    return index;
  }

  private static String show(double value) {
    return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
  }

  int size() {
    return size;
  }

  double get(ByteBuffer bytes, int at) {
    return switch (this) {
      case INT8 -> bytes.get(at);
      case UINT8 -> bytes.get(at) & 0xff;
      case INT16 -> bytes.getShort(at);
      case UINT16 -> bytes.getShort(at) & 0xffff;
      case INT32 -> bytes.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
      case INT64 -> (double) bytes.getLong(at);
      case FLOAT32 -> bytes.getFloat(at);
      case FLOAT64 -> bytes.getDouble(at);
    };
  }
}
