package dev.strake.mesh.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Little-endian numbers at any offset of a buffer that may be larger than an array can be. */
final class Blob {
  private static final int CHUNK_BITS = 24;
  private static final int CHUNK = 1 << CHUNK_BITS;

  private final ByteBuffer[] chunks;
  private final long length;

  private Blob(List<ByteBuffer> chunks, long length) {
    chunks.forEach(chunk -> chunk.order(ByteOrder.LITTLE_ENDIAN));
    this.chunks = chunks.toArray(new ByteBuffer[0]);
    this.length = length;
  }

  /** Copies bytes to the heap, allocating only as they arrive. */
  static Blob read(InputStream in, long length) throws IOException {
    List<ByteBuffer> chunks = new ArrayList<>();
    for (long start = 0; start < length; start += CHUNK) {
      int size = (int) Math.min(CHUNK, length - start);
      Heap.require((double) start + size);
      byte[] chunk = in.readNBytes(size);
      if (chunk.length < size) {
        throw tooShort(length, start + chunk.length);
      }
      chunks.add(ByteBuffer.wrap(chunk));
    }
    return new Blob(chunks, length);
  }

  /** Maps part of a file, so that neither it nor the textures in it take any heap. */
  static Blob map(Path file, long offset, long length) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (length > channel.size() - offset) {
        throw tooShort(length, channel.size() - offset);
      }
      List<ByteBuffer> chunks = new ArrayList<>();
      for (long start = 0; start < length; start += CHUNK) {
        long size = Math.min(CHUNK, length - start);
        chunks.add(channel.map(FileChannel.MapMode.READ_ONLY, offset + start, size));
      }
      return new Blob(chunks, length);
    }
  }

  /**
   * Whether a buffer is large enough to be worth a mapping, of which a process has only so many.
   */
  static boolean isLarge(long length) {
    return length > CHUNK;
  }

  private static Malformed tooShort(long promised, long held) {
    return Malformed.cutShort("a buffer should have " + promised + " bytes but has " + held);
  }

  long length() {
    return length;
  }

  double get(Scalar type, long offset) {
    int within = (int) (offset & (CHUNK - 1));
    if (within + type.size() <= CHUNK) {
      return type.get(chunks[(int) (offset >> CHUNK_BITS)], within);
    }
    ByteBuffer straddling = ByteBuffer.allocate(type.size()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < type.size(); i++) {
      straddling.put((byte) get(Scalar.INT8, offset + i));
    }
    return type.get(straddling, 0);
  }
}
