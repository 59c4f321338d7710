package dev.strake.job;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries a list, set or map that cannot be filled afterwards, keeping its order of iteration. */
final class UnmodifiableSerializer extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output output, Object value) {
    if (value instanceof Map<?, ?> map) {
      writeAll(kryo, output, map.keySet());
      writeAll(kryo, output, map.values());
    } else {
      writeAll(kryo, output, (Collection<?>) value);
    }
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<Object> type) {
    List<Object> items = readAll(kryo, input);
    if (Map.class.isAssignableFrom(type)) {
      List<Object> values = readAll(kryo, input);
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < items.size(); i++) {
        map.put(items.get(i), values.get(i));
      }
      return Collections.unmodifiableMap(map);
    }
    if (Set.class.isAssignableFrom(type)) {
      return Collections.unmodifiableSet(new LinkedHashSet<>(items));
    }
    // The compact form, which a record's List.copyOf does not copy again, takes no nulls.
    return items.contains(null) ? Collections.unmodifiableList(items) : List.copyOf(items);
  }

  private static void writeAll(Kryo kryo, Output output, Collection<?> items) {
    output.writeVarInt(items.size(), true);
    for (Object item : items) {
      kryo.writeClassAndObject(output, item);
    }
  }

  private static List<Object> readAll(Kryo kryo, Input input) {
    int size = input.readVarInt(true);
    List<Object> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(kryo.readClassAndObject(input));
    }
    return items;
  }
}
