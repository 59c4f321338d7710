package dev.strake.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Buffered little-endian numbers and UTF-8 text, for writers of file formats. It throws {@link
 * UncheckedIOException}, so that visitors can write to it.
 */
@Internal
public final class BinaryOutput implements Closeable {
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long drained;

  public BinaryOutput(OutputStream out) {
    this.out = out;
  }

  /** How many bytes it has been given. */
  public long position() {
    return drained + buffer.position();
  }

  public BinaryOutput int8(int value) {
    room(1).put((byte) value);
    return this;
  }

  public BinaryOutput int16(int value) {
    room(2).putShort((short) value);
    return this;
  }

  public BinaryOutput int32(int value) {
    room(4).putInt(value);
    return this;
  }

  public BinaryOutput int64(long value) {
    room(8).putLong(value);
    return this;
  }

  public BinaryOutput float32(float value) {
    room(4).putFloat(value);
    return this;
  }

  public BinaryOutput float64(double value) {
    room(8).putDouble(value);
    return this;
  }

  /** Writes neither a length nor a terminator. */
  public BinaryOutput text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  public BinaryOutput bytes(byte[] bytes) {
    for (int done = 0; done < bytes.length; ) {
      int count = Math.min(bytes.length - done, room(1).remaining());
      buffer.put(bytes, done, count);
      done += count;
    }
    return this;
  }

  /** Hands what is buffered to the stream, which stays open. */
  public void drain() {
    try {
      out.write(buffer.array(), 0, buffer.position());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    drained += buffer.position();
    buffer.clear();
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      drain();
    }
    return buffer;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      drain();
    }
  }
}
