package dev.strake.job;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;

/** Rebuilds a record through its canonical constructor, which Kryo 4 cannot do by itself. */
final class RecordSerializer extends Serializer<Object> {
  private final Field[] fields;
  private final Constructor<?> constructor;

  RecordSerializer(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    fields = new Field[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        fields[i] = type.getDeclaredField(components[i].getName());
        fields[i].setAccessible(true);
      }
      constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
    } catch (ReflectiveOperationException e) {
      throw new KryoException("cannot look into " + type, e);
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public void write(Kryo kryo, Output output, Object record) {
    try {
      for (Field field : fields) {
        if (field.getType().isPrimitive()) {
          kryo.getSerializer(field.getType()).write(kryo, output, field.get(record));
        } else {
          kryo.writeClassAndObject(output, field.get(record));
        }
      }
    } catch (IllegalAccessException e) {
      throw new KryoException("cannot read " + record.getClass(), e);
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public Object read(Kryo kryo, Input input, Class<Object> type) {
    Object[] values = new Object[fields.length];
    for (int i = 0; i < values.length; i++) {
      Class<?> declared = fields[i].getType();
      values[i] =
          declared.isPrimitive()
              ? kryo.getSerializer(declared).read(kryo, input, declared)
              : kryo.readClassAndObject(input);
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new KryoException("cannot rebuild " + type, e);
    }
  }
}
