package dev.strake.cad.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strake.cad.Unbuildable;
import dev.strake.io.Text;
import dev.strake.mesh.format.Heap;
import dev.strake.mesh.format.Malformed;
import dev.strake.mesh.format.Reading;
import dev.strake.util.Hash;
import dev.strake.util.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The entities of a STEP file. They are kept as text and parsed when asked for, so they take about
 * as much memory as the file. Any thread may ask.
 */
final class Entities {
  private static final int PAGE = 1 << 18;
  private static final int MOST = 400_000_000;

  private final List<byte[]> pages = new ArrayList<>();

  /** For each entity: its page, and where its text starts and ends there. */
  private final IntList places = new IntList();

  /** The entities of each type; the key of a complex one lists its types. */
  private final Map<String, IntList> byType = new LinkedHashMap<>();

  private long[] ids = new long[1 << 10];

  /** An open hash table of entity numbers plus one, by id. */
  private int[] table = new int[1 << 11];

  private int count;
  private int used;
  private long bytes;

  private Entities() {}

  static Entities read(Reading reading, InputStream content, String prefix) throws IOException {
    Statements statements = new Statements(Text.narrow(content));
    reading.placeIs(() -> prefix + statements.place());
    Entities entities = new Entities();
    for (boolean first = true; ; first = false) {
      boolean whole = statements.next();
      byte[] text = statements.text();
      if (whole && !first && statements.length() > 0 && text[0] == '#') {
        entities.add(text, statements.length());
        continue;
      }
      String start = new String(text, 0, Math.min(statements.length(), 40), ISO_8859_1);
      if (first && !start.startsWith("ISO-10303-21")) {
        throw new Malformed("this is no STEP file: it does not start with ISO-10303-21");
      } else if (start.equals("END-ISO-10303-21")) {
        if (statements.next()
            && new String(statements.text(), 0, 12, ISO_8859_1).equals("ISO-10303-21")) {
          throw new Malformed("a second STEP file follows the first", "Save them one by one");
        }
        reading.placeIs("");
        return entities;
      } else if (!whole) {
        throw Malformed.cutShort("it does not end in END-ISO-10303-21");
      } else if (start.toUpperCase(Locale.ROOT).startsWith("FILE_SCHEMA(('IFC")) {
        throw Malformed.ifc();
      }
    }
  }

  private void add(byte[] text, int length) {
    long id = 0;
    int at = 1;
    for (; at < Math.min(length, 19) && text[at] >= '0' && text[at] <= '9'; at++) {
      id = 10 * id + text[at] - '0';
    }
    if (at == 1 || at + 1 >= length || text[at++] != '=') {
      throw new Malformed("an entity does not start as #1=NAME does");
    }
    int slot = slotOf(id);
    if (table[slot] != 0) {
      int known = 3 * (table[slot] - 1);
      if (Arrays.equals(
          text,
          at,
          length,
          pages.get(places.get(known)),
          places.get(known + 1),
          places.get(known + 2))) {
        return;
      }
      throw new Malformed("two entities have the number #" + id);
    }
    if (pages.isEmpty() || length - at > PAGE - used) {
      int size = Math.max(PAGE, length - at);
      bytes += size;
      Heap.require(bytes + 80.0 * count + 200.0 * byType.size());
      pages.add(new byte[size]);
      used = 0;
    }
    System.arraycopy(text, at, pages.get(pages.size() - 1), used, length - at);
    places.add(pages.size() - 1, used, used + length - at);
    used += length - at;
    byType.computeIfAbsent(typesOf(text, at, length), type -> new IntList()).add(count);
    ids[count++] = id;
    table[slot] = count;
    if (count == ids.length) {
      grow();
    }
  }

  private static String typesOf(byte[] text, int from, int to) {
    int at = from;
    if (text[from] != '(') {
      while (at < to && text[at] != '(') {
        at++;
      }
      return new String(text, from, at - from, ISO_8859_1);
    }
    StringBuilder types = new StringBuilder();
    boolean quoted = false;
    for (int depth = 0; at < to; at++) {
      quoted ^= text[at] == '\'';
      if (!quoted && text[at] == '(') {
        types.append(depth++ == 1 ? " " : "");
      } else if (!quoted && text[at] == ')') {
        depth--;
      } else if (depth == 1) {
        types.append((char) text[at]);
      }
    }
    return types.toString();
  }

  private void grow() {
    if (count > MOST) {
      throw Malformed.pastLimit(MOST, "entities");
    }
    ids = Arrays.copyOf(ids, 2 * count);
    table = new int[4 * count];
    for (int i = 0; i < count; i++) {
      table[slotOf(ids[i])] = i + 1;
    }
  }

  /** Runs of sixteen ids stay together, since an entity mostly names those near it. */
  private int slotOf(long id) {
    int slot = (int) (Hash.mix(id >> 4) << 4 | (id & 15)) & (table.length - 1);
    while (table[slot] != 0 && ids[table[slot] - 1] != id) {
      slot = (slot + 17) & (table.length - 1);
    }
    return slot;
  }

  Entity withId(long id) {
    int found = table[slotOf(id)];
    if (found == 0) {
      throw new Unbuildable("#" + id + " is missing");
    }
    return get(found - 1);
  }

  private Entity get(int index) {
    return new EntityParser(
            pages.get(places.get(3 * index)),
            places.get(3 * index + 1),
            places.get(3 * index + 2),
            ids[index])
        .entity(this);
  }

  /** The ids of the entities that have a type, in the file's order. */
  long[] idsOf(Predicate<String> type) {
    return byType.entrySet().stream()
        .filter(entry -> Arrays.stream(entry.getKey().split(" ")).anyMatch(type))
        .flatMapToInt(entry -> IntStream.of(entry.getValue().toArray()))
        .sorted()
        .mapToLong(index -> ids[index])
        .toArray();
  }

  /** The entities that have one of some types, in the file's order. */
  Iterable<Entity> all(String... types) {
    long[] found = idsOf(Set.of(types)::contains);
    return () -> Arrays.stream(found).mapToObj(this::withId).iterator();
  }
}
