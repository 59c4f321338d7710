package dev.strake.mesh.format;

import dev.strake.io.BlockStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A window on a stream, from which binary numbers are read without copying. */
@SuppressWarnings("InputStreamSlowMultibyteRead") // BlockStream supplies that read.
class Bytes extends BlockStream {
  private static final int WINDOW = 1 << 16;

  /** Unread bytes run from {@link #at} to {@link #end}, and a blank follows them. */
  final byte[] buffer = new byte[WINDOW + 1];

  int at;
  int end;

  private final InputStream in;
  private final ByteBuffer view = ByteBuffer.wrap(buffer);
  private long dropped;
  private boolean ended;

  Bytes(InputStream in) {
    this.in = in;
  }

  /** Whether {@code count} more bytes, far fewer than the window, are there; loads them if so. */
  final boolean has(int count) throws IOException {
    return end - at >= count || load(count);
  }

  private boolean load(int count) throws IOException {
    if (!ended) {
      System.arraycopy(buffer, at, buffer, 0, end - at);
      dropped += at;
      end -= at;
      at = 0;
      while (end < count && !ended) {
        int read = in.read(buffer, end, WINDOW - end);
        ended = read < 0;
        end += Math.max(read, 0);
      }
      buffer[end] = ' ';
    }
    return end - at >= count;
  }

  final long position() {
    return dropped + at;
  }

  final void order(ByteOrder order) {
    view.order(order);
  }

  final double binary(Scalar type) throws IOException {
    if (!has(type.size())) {
      throw endsEarly();
    }
    double value = type.get(view, at);
    at += type.size();
    return value;
  }

  final void skipBytes(long count) throws IOException {
    for (long left = count; left > 0; ) {
      if (!has(1)) {
        throw endsEarly();
      }
      int step = (int) Math.min(left, end - at);
      at += step;
      left -= step;
    }
  }

  /** Reads to the end; true if there were only the zeros and blanks that pad a file. */
  final boolean skipPadding() throws IOException {
    boolean padding = true;
    for (; has(1); at++) {
      padding &= buffer[at] >= 0 && buffer[at] <= ' ';
    }
    return padding;
  }

  /** The next {@code count} bytes as a stream, which fails if they are not all there. */
  final InputStream slice(long count) {
    long stop = position() + count;
    return new BlockStream() {
      @Override
      protected int readSome(byte[] into, int offset, int length) throws IOException {
        if (position() >= stop) {
          return -1;
        }
        int read = Bytes.this.readSome(into, offset, (int) Math.min(length, stop - position()));
        if (read < 0) {
          throw endsEarly();
        }
        return read;
      }
    };
  }

  static Malformed endsEarly() {
    return Malformed.cutShort("it ends in the middle of its data");
  }

  @Override
  protected final int readSome(byte[] into, int offset, int length) throws IOException {
    if (!has(1)) {
      return -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, into, offset, count);
    at += count;
    return count;
  }

  @Override
  public final int read() throws IOException {
    return has(1) ? buffer[at++] & 0xff : -1;
  }
}
