package dev.strake.io;

/** The most that one input file may hold or ask for. Each is checked before the allocation. */
@Internal
public final class Limits {
  /** Vertices in a file; three coordinates for each still fit one array. */
  public static final int VERTICES = 400_000_000;

  /** Triangles in a file, each mesh counted once. */
  public static final int TRIANGLES = 400_000_000;

  /** Size of a coordinate; far beyond it, products of coordinates overflow. */
  public static final double COORDINATE = 1e15;

  /** Corners of one polygon. */
  public static final int POLYGON_CORNERS = 100_000;

  /** Parts of a file, or nodes of its assembly tree, with every instance counted. */
  public static final int PARTS = 5_000_000;

  /** Triangles of a file with every instance counted. */
  public static final long PLACED_TRIANGLES = 10_000_000_000L;

  /** Depth of an assembly tree, or of the brackets and tags of a document. */
  public static final int NESTING = 256;

  /** Length of a name, comment, table row or XML tag. Lines of mesh numbers have no limit. */
  public static final int LINE_LENGTH = 16 << 20;

  /** Length of a number or keyword. */
  public static final int WORD_LENGTH = 1024;

  /** Length of a text file that is read whole. */
  public static final int TEXT_LENGTH = 256 << 20;

  /** Compressed data may always unpack to this many bytes. */
  public static final long UNPACKED_ALLOWANCE = 64L << 20;

  /** Beyond the allowance, compressed data may unpack to this many times its size. */
  public static final int UNPACKED_RATIO = 200;

  private Limits() {}

  /** The most bytes that {@code packed} bytes of compressed data may unpack to. */
  public static long unpacked(long packed) {
    return UNPACKED_ALLOWANCE + UNPACKED_RATIO * packed;
  }
}
