package dev.strake.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Decodes UTF-8, and each byte that is not UTF-8 as Windows-1252. */
final class LenientUtf8Reader extends Reader {
  private static final int BLOCK = 8192;

  private final InputStream in;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  // No byte gives more than one char, so decoding never runs out of room.
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
  private final CharBuffer chars = CharBuffer.allocate(BLOCK).flip();
  private boolean ended;

  LenientUtf8Reader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeBlock();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decodeBlock() throws IOException {
    bytes.compact();
    byte[] block = new byte[bytes.remaining()];
    int read = in.read(block);
    ended = read < 0;
    bytes.put(block, 0, Math.max(read, 0)).flip();
    chars.clear();
    while (utf8.decode(bytes, chars, ended).isError()) {
      chars.put(legacy(bytes.get()));
    }
    chars.flip();
  }

  /** The five bytes that the code page leaves out keep their number, so names stay distinct. */
  private static char legacy(byte code) {
    int latin = code & 0xff;
    if (latin >= 0xa0) {
      return (char) latin;
    }
    char mapped = new String(new byte[] {code}, Charset.forName("windows-1252")).charAt(0);
    return mapped == '\ufffd' ? (char) latin : mapped;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
