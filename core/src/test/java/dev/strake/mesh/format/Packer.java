package dev.strake.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Puts small binary files together. */
final class Packer {
  private final ByteBuffer out = ByteBuffer.allocate(1 << 16);

  private Packer(ByteOrder order) {
    out.order(order);
  }

  static Packer little() {
    return new Packer(ByteOrder.LITTLE_ENDIAN);
  }

  static Packer big() {
    return new Packer(ByteOrder.BIG_ENDIAN);
  }

  Packer text(String text) {
    return raw(text.getBytes(UTF_8));
  }

  Packer raw(byte[] bytes) {
    out.put(bytes);
    return this;
  }

  /** Integers of {@code size} bytes each. */
  Packer ints(int size, int... values) {
    for (int value : values) {
      switch (size) {
        case 1 -> out.put((byte) value);
        case 2 -> out.putShort((short) value);
        case 4 -> out.putInt(value);
        default -> out.putLong(value);
      }
    }
    return this;
  }

  Packer floats(double... values) {
    Arrays.stream(values).forEach(value -> out.putFloat((float) value));
    return this;
  }

  Packer doubles(double... values) {
    Arrays.stream(values).forEach(out::putDouble);
    return this;
  }

  byte[] bytes() {
    return Arrays.copyOf(out.array(), out.position());
  }
}
