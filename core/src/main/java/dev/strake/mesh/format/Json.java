package dev.strake.mesh.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.strake.io.Limits;
import dev.strake.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, small enough for millions to be held, whose getters refuse a value of the wrong
 * type. A missing or null member reads as empty.
 */
final class Json {
  private static final Json EMPTY = new Json(new Object[0]);
  private static final int MAX_MEMBERS = 1000;
  private static final int BYTES_PER_VALUE = 40;

  /** Keys and values in turn. A value is a Json, List, String, Double or Boolean. */
  private final Object[] members;

  private Json(Object[] members) {
    this.members = members;
  }

  /**
   * Reads a document that is an object, with the members that {@code wanted} takes: it is given the
   * key of their object, then their own.
   */
  static Json parse(InputStream in, BiPredicate<String, String> wanted) throws IOException {
    // A string can be a whole buffer, and costs several bytes a character while it is read.
    long longestString = Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 8);
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength((int) longestString)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(Text.reader(in))) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new Malformed("the file does not hold a JSON object");
      }
      return new Parse(parser, wanted).object();
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNr();
      throw new Malformed(
          "the JSON is damaged, cut short or past a limit"
              + line
              + " ("
              + Text.quote(String.valueOf(e.getOriginalMessage()))
              + ")");
    }
  }

  boolean has(String key) {
    return get(key) != null;
  }

  Json object(String key) {
    return has(key) ? as(Json.class, get(key), key) : EMPTY;
  }

  String string(String key) {
    return has(key) ? as(String.class, get(key), key) : "";
  }

  boolean isTrue(String key) {
    return has(key) && as(Boolean.class, get(key), key);
  }

  /** A whole number from 0 up, which must be there. */
  long count(String key) {
    return Scalar.count(as(Double.class, get(key), key));
  }

  long count(String key, long otherwise) {
    return has(key) ? count(key) : otherwise;
  }

  /** The length of an array. */
  int size(String key) {
    return array(key).size();
  }

  /** The object at an index of an array, which must be there. */
  Json object(String key, long index) {
    List<?> array = array(key);
    if (index >= array.size()) {
      throw new Malformed("it refers to " + key + "[" + index + "], but there are " + array.size());
    }
    return as(Json.class, array.get((int) index), key);
  }

  <T> List<T> list(String key, Class<T> type) {
    List<T> list = new ArrayList<>();
    for (Object element : array(key)) {
      list.add(as(type, element, key));
    }
    return list;
  }

  /** An array of as many numbers as {@code otherwise}, which stands in if it is missing. */
  double[] numbers(String key, double... otherwise) {
    if (!has(key)) {
      return otherwise;
    }
    if (size(key) != otherwise.length) {
      throw new Malformed("\"" + key + "\" needs " + otherwise.length + " numbers");
    }
    return list(key, Double.class).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private List<?> array(String key) {
    return has(key) ? as(List.class, get(key), key) : List.of();
  }

  private @Nullable Object get(String key) {
    for (int i = 0; i < members.length; i += 2) {
      if (key.equals(members[i])) {
        return members[i + 1];
      }
    }
    return null;
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String key) {
    if (value == null || !type.isInstance(value)) {
      throw new Malformed("\"" + key + "\" is missing or holds the wrong kind of value");
    }
    return type.cast(value);
  }

  private static final class Parse {
    private final JsonParser parser;
    private final BiPredicate<String, String> wanted;
    private long values;
    private long characters;

    Parse(JsonParser parser, BiPredicate<String, String> wanted) {
      this.parser = parser;
      this.wanted = wanted;
    }

    Json object() throws IOException {
      String owner = String.valueOf(parser.currentName());
      List<Object> members = new ArrayList<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        if (parser.nextToken() == JsonToken.VALUE_NULL || !wanted.test(owner, key)) {
          parser.skipChildren();
        } else if (members.size() == 2 * MAX_MEMBERS) {
          throw Malformed.pastLimit(MAX_MEMBERS, "members in one JSON object");
        } else {
          members.add(key);
          members.add(value());
        }
      }
      return new Json(members.toArray());
    }

    private Object value() throws IOException {
      if (++values % 4096 == 0) {
        Heap.require((double) values * BYTES_PER_VALUE + characters);
      }
      return switch (parser.currentToken()) {
        case START_OBJECT -> object();
        case START_ARRAY -> array();
        case VALUE_STRING -> string();
        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
        default -> parser.currentToken() == JsonToken.VALUE_TRUE;
      };
    }

    private List<Object> array() throws IOException {
      List<Object> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value());
      }
      return List.copyOf(elements);
    }

    private String string() throws IOException {
      String text = parser.getText();
      characters += text.length();
      if (text.length() > 4096) {
        Heap.require(2.0 * characters);
      }
      return text;
    }
  }
}
