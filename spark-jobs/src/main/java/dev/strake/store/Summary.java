package dev.strake.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.strake.io.Envelope;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A result's {@code summary.json}, or an object within it. Keys keep the order they were put in.
 */
public final class Summary {
  public static final String FILE = "summary.json";

  /** The version of the layout of result folders. */
  public static final int FORMAT = 1;

  /** The program and its version. */
  public static final String GENERATOR = "strake 0.1.0";

  private final String place;
  private final Map<String, Object> values = new LinkedHashMap<>();

  private Summary(String place) {
    this.place = place;
  }

  /** A summary with {@code format}, {@code generator} and {@code command} filled in. */
  public static Summary of(String command) {
    return object().put("format", FORMAT).put("generator", GENERATOR).put("command", command);
  }

  /** An empty object, to be put into a summary. */
  public static Summary object() {
    return new Summary(FILE);
  }

  /**
   * Reads the summary of a result folder.
   *
   * @throws InputException if it is missing, damaged, or of a newer format
   */
  public static Summary read(Location folder) throws IOException {
    Summary summary = parse(folder);
    long format = (long) summary.number("format");
    if (format > FORMAT) {
      throw Envelope.tooNew(summary.place, format, FORMAT);
    }
    return summary;
  }

  /** Whether some version of Strake wrote this folder. */
  static boolean isResult(Location folder) throws IOException {
    try {
      return parse(folder).text("generator").startsWith("strake ");
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * Sets a key.
   *
   * @param value a string, boolean, finite number, {@link #object()}, or a list or map of such;
   *     null leaves the key out
   */
  public Summary put(String key, @Nullable Object value) {
    if (value != null) {
      values.put(key, value);
    }
    return this;
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public double number(String key) {
    return as(Number.class, values.get(key), key).doubleValue();
  }

  public String text(String key) {
    return as(String.class, values.get(key), key);
  }

  /** The object at a key. */
  public Summary child(String key) {
    return as(Summary.class, values.get(key), key);
  }

  /** The list at a key, of {@code String}, {@code Number} or {@code Summary}. */
  public <T> List<T> list(String key, Class<T> type) {
    List<?> items = as(List.class, values.get(key), key);
    return items.stream().map(item -> as(type, item, key)).toList();
  }

  /** Writes {@code summary.json} into the folder. */
  public void write(Location folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      DefaultIndenter lines = new DefaultIndenter("  ", "\n");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
      writeValue(json, FILE, this);
    }
    bytes.write('\n');
    try (OutputStream out = folder.resolve(FILE).create()) {
      bytes.writeTo(out);
    }
  }

  private <T> T as(Class<T> type, @Nullable Object value, String key) {
    if (value == null || !type.isInstance(value)) {
      throw new InputException(
          place + " has no usable \"" + key + "\". Restore it, or make the result again.");
    }
    return type.cast(value);
  }

  private static void writeValue(JsonGenerator json, String key, Object value) throws IOException {
    if (value instanceof Summary object) {
      writeValue(json, key, object.values);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        writeValue(json, entry.getKey().toString(), entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        writeValue(json, key, item);
      }
      json.writeEndArray();
    } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      throw new IllegalArgumentException(key + " is " + value);
    } else {
      json.writeObject(value);
    }
  }

  private static Summary parse(Location folder) throws IOException {
    Location file = folder.resolve(FILE);
    if (!folder.isFolder() || !file.exists() || file.isFolder()) {
      throw new InputException(
          folder + " has no " + FILE + ". Give the folder of a run that has finished.");
    }
    try (InputStream in = file.open();
        JsonParser json = new JsonFactory().createParser(in)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(json, "not an object");
      }
      return readObject(json, file.toString());
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new InputException(
          file + " is damaged" + line + ". Restore it, or make the result again.", e);
    }
  }

  private static Summary readObject(JsonParser json, String place) throws IOException {
    Summary object = new Summary(place);
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      object.put(key, readValue(json, place));
    }
    return object;
  }

  private static @Nullable Object readValue(JsonParser json, String place) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> readObject(json, place);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(json, place));
        }
        yield items;
      }
      case VALUE_STRING -> json.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> null;
    };
  }
}
