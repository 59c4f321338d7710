package dev.strake.job;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Copies a primitive array block by block. Kryo's own serializers count an array's bytes in an
 * {@code int}, or go element by element.
 */
final class PrimitiveArraySerializer extends Serializer<Object> {
  static final List<Class<?>> TYPES =
      List.of(
          double[].class,
          float[].class,
          long[].class,
          int[].class,
          short[].class,
          char[].class,
          byte[].class,
          boolean[].class);

  private static final int BLOCK = 1024;

  private final Class<?> element;
  private final int width;
  private final ByteBuffer block;

  PrimitiveArraySerializer(Class<?> type) {
    element = type.componentType();
    width =
        switch (element.getName()) {
          case "double", "long" -> 8;
          case "float", "int" -> 4;
          case "short", "char" -> 2;
          default -> 1;
        };
    block = ByteBuffer.allocate(BLOCK * width).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void write(Kryo kryo, Output output, Object array) {
    int length = Array.getLength(array);
    output.writeVarInt(length, true);
    for (int at = 0; at < length; ) {
      int count = Math.min(BLOCK, length - at);
      fillBlock(array, at, count);
      output.writeBytes(block.array(), 0, count * width);
      at += count;
    }
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<Object> type) {
    int length = input.readVarInt(true);
    Object array = Array.newInstance(element, length);
    for (int at = 0; at < length; ) {
      int count = Math.min(BLOCK, length - at);
      input.readBytes(block.array(), 0, count * width);
      drainBlock(array, at, count);
      at += count;
    }
    return array;
  }

  private void fillBlock(Object array, int at, int count) {
    if (array instanceof double[] values) {
      block.asDoubleBuffer().put(values, at, count);
    } else if (array instanceof float[] values) {
      block.asFloatBuffer().put(values, at, count);
    } else if (array instanceof long[] values) {
      block.asLongBuffer().put(values, at, count);
    } else if (array instanceof int[] values) {
      block.asIntBuffer().put(values, at, count);
    } else if (array instanceof short[] values) {
      block.asShortBuffer().put(values, at, count);
    } else if (array instanceof char[] values) {
      block.asCharBuffer().put(values, at, count);
    } else if (array instanceof boolean[] values) {
      for (int i = 0; i < count; i++) {
        block.put(i, (byte) (values[at + i] ? 1 : 0));
      }
    } else {
      block.put(0, (byte[]) array, at, count);
    }
  }

  private void drainBlock(Object array, int at, int count) {
    if (array instanceof double[] values) {
      block.asDoubleBuffer().get(values, at, count);
    } else if (array instanceof float[] values) {
      block.asFloatBuffer().get(values, at, count);
    } else if (array instanceof long[] values) {
      block.asLongBuffer().get(values, at, count);
    } else if (array instanceof int[] values) {
      block.asIntBuffer().get(values, at, count);
    } else if (array instanceof short[] values) {
      block.asShortBuffer().get(values, at, count);
    } else if (array instanceof char[] values) {
      block.asCharBuffer().get(values, at, count);
    } else if (array instanceof boolean[] values) {
      for (int i = 0; i < count; i++) {
        values[at + i] = block.get(i) != 0;
      }
    } else {
      block.get(0, (byte[]) array, at, count);
    }
  }
}
