package dev.strake.mesh.format;

/** Unpacks LZ4's block format: runs of literal bytes, each followed by a copy of earlier output. */
final class Lz4Block {
  private static final int MIN_MATCH = 4;

  private final byte[] packed;
  private int at;

  private Lz4Block(byte[] packed) {
    this.packed = packed;
  }

  /** Whether the packed bytes were sound and filled {@code block} exactly. */
  static boolean unpack(byte[] packed, byte[] block) {
    return new Lz4Block(packed).into(block);
  }

  private boolean into(byte[] block) {
    int written = 0;
    while (at < packed.length) {
      int token = packed[at++] & 0xff;
      long literals = length(token >> 4);
      if (literals > packed.length - at || literals > block.length - written) {
        return false;
      }
      System.arraycopy(packed, at, block, written, (int) literals);
      at += (int) literals;
      written += (int) literals;
      if (packed.length - at < 2) {
        break;
      }
      int distance = (packed[at] & 0xff) | (packed[at + 1] & 0xff) << 8;
      at += 2;
      long match = MIN_MATCH + length(token & 0xf);
      if (distance == 0 || distance > written || match > block.length - written) {
        return false;
      }
      // Byte by byte, since the copy may overlap what it writes.
      for (long i = 0; i < match; i++, written++) {
        block[written] = block[written - distance];
      }
    }
    return at == packed.length && written == block.length;
  }

  /** A length of 15 goes on in further bytes, up to the first that is not 255. */
  private long length(int nibble) {
    long length = nibble;
    for (int more = nibble == 15 ? 255 : 0; more == 255 && at < packed.length; ) {
      more = packed[at++] & 0xff;
      length += more;
    }
    return length;
  }
}
