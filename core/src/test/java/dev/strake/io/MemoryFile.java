package dev.strake.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** A file in a flat, read-only folder in memory; the empty name is the folder itself. */
public record MemoryFile(String name, Map<String, byte[]> folder) implements Location {
  public static Location of(String name, byte[] content) {
    return new MemoryFile(name, Map.of(name, content));
  }

  public static Location of(String name, String content) {
    return of(name, content.getBytes(UTF_8));
  }

  public static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  @Override
  public Location parent() {
    return new MemoryFile("", folder);
  }

  @Override
  public Location resolve(String path) {
    return new MemoryFile(path, folder);
  }

  @Override
  public boolean exists() {
    return isFolder() || folder.containsKey(name);
  }

  @Override
  public boolean isFolder() {
    return name.isEmpty();
  }

  @Override
  public List<Location> list() {
    return new TreeMap<>(folder).keySet().stream().map(this::resolve).toList();
  }

  @Override
  public long size() throws IOException {
    return open().available();
  }

  @Override
  public InputStream open(long offset) throws IOException {
    byte[] content = folder.get(name);
    if (content == null) {
      throw new NoSuchFileException(name);
    }
    return new ByteArrayInputStream(content, (int) offset, content.length);
  }

  @Override
  public OutputStream create() throws IOException {
    throw new IOException("read-only");
  }

  @Override
  public String toString() {
    return name;
  }
}
