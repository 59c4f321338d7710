package dev.strake.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by how it reads a block, where the JDK's is by how it reads a byte. */
@Internal
public abstract class BlockStream extends InputStream {
  /** Reads between one and {@code length} bytes and returns how many, or -1 at the end. */
  protected abstract int readSome(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(into, offset, length);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }
}
