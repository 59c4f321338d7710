package dev.strake.job;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.ReferenceResolver;
import com.esotericsoftware.kryo.util.Util;
import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which objects were written, so that a mesh placed many times travels once. Kryo's own
 * table is a cuckoo hash, which grows without bound when millions of identity hashes collide.
 */
@SuppressWarnings("rawtypes")
final class Identities implements ReferenceResolver {
  private IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();
  private List<@Nullable Object> read = new ArrayList<>();

  @Override
  public void setKryo(Kryo kryo) {}

  @Override
  public boolean useReferences(Class type) {
    return !Util.isWrapperClass(type)
        && !Enum.class.isAssignableFrom(type)
        && type != Vec3.class
        && type != Box.class;
  }

  @Override
  public int getWrittenId(Object object) {
    return written.getOrDefault(object, -1);
  }

  @Override
  public int addWrittenObject(Object object) {
    int id = written.size();
    written.put(object, id);
    return id;
  }

  @Override
  public int nextReadId(Class type) {
    read.add(null);
    return read.size() - 1;
  }

  @Override
  public void setReadObject(int id, Object object) {
    read.set(id, object);
  }

  @Override
  public @Nullable Object getReadObject(Class type, int id) {
    return read.get(id);
  }

  /** Clearing a table that a scene has filled would cost its full size for each small value. */
  @Override
  public void reset() {
    if (!written.isEmpty()) {
      written = new IdentityHashMap<>();
    }
    if (!read.isEmpty()) {
      read = new ArrayList<>();
    }
  }
}
