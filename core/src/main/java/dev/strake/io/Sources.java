package dev.strake.io;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens the user's files, gzipped or not, and words the ways in which that fails. */
@Internal
public final class Sources {
  private static final int GZIP_BUFFER = 1 << 16;

  private Sources() {}

  /** The content of a file, unpacked if it is gzipped. The file is read once, so pipes work. */
  public static InputStream open(Location file) throws IOException {
    if (file.isFolder()) {
      throw new InputException(file + " is a folder. Name a file in it.");
    }
    PushbackInputStream in = new PushbackInputStream(file.open(), 3);
    try {
      byte[] magic = in.readNBytes(3);
      in.unread(magic);
      boolean gzip = magic.length == 3 && magic[0] == 0x1f && magic[1] == -0x75 && magic[2] == 8;
      return gzip ? new Gunzip(file, new Counted(in)) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Whether a stream from {@link #open} is being unpacked, so that its length is unknown. */
  public static boolean isUnpacked(InputStream opened) {
    return opened instanceof Gunzip;
  }

  /** The refusal for a file that could not be opened or read to its end. */
  public static InputException unreadable(Location file, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
      problem = " does not exist. Check the path.";
    } else if (cause instanceof AccessDeniedException) {
      problem = " may not be read. Check its permissions.";
    } else if (cause instanceof EOFException) {
      problem = " is cut short: it ends in the middle of its data. Copy or export it again.";
    } else if (cause instanceof ZipException) {
      problem = " is damaged or cut short (" + cause.getMessage() + "). Copy or export it again.";
    } else {
      problem = " cannot be read (" + cause.getMessage() + "). Check the file and try again.";
    }
    return new InputException(file + problem, cause);
  }

  /** The refusal for a file past {@link Limits#unpacked}. */
  public static InputException unpacksTooFar(Location file) {
    return new InputException(
        file
            + " unpacks to more than the limit of "
            + Limits.UNPACKED_RATIO
            + " times its size. If it is sound, save it without compression.");
  }

  private static final class Counted extends BlockStream {
    private final InputStream in;
    private long count;

    Counted(InputStream in) {
      this.in = in;
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      return read;
    }

    /** GZIPInputStream looks for a further member only if this is positive. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  private static final class Gunzip extends GZIPInputStream {
    private final Location file;
    private final Counted packed;
    private long unpacked;

    Gunzip(Location file, Counted packed) throws IOException {
      super(packed, GZIP_BUFFER);
      this.file = file;
      this.packed = packed;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = super.read(into, offset, length);
      unpacked += Math.max(read, 0);
      if (unpacked > Limits.unpacked(packed.count)) {
        throw unpacksTooFar(file);
      }
      return read;
    }
  }
}
