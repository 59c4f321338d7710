package dev.strake.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds its path as text because {@link Path} does not serialize. */
record LocalLocation(String path) implements Location {
  private Path file() {
    return Path.of(path);
  }

  @Override
  public String name() {
    Path name = file().getFileName();
    return name == null ? "" : name.toString();
  }

  @Override
  public Location parent() {
    Path parent = file().getParent();
    if (parent == null) {
      parent = file().toAbsolutePath().getParent();
    }
    return parent == null ? this : Location.of(parent);
  }

  @Override
  public Location resolve(String other) {
    return Location.of(file().resolve(other));
  }

  @Override
  public Optional<Path> localFile() {
    return Optional.of(file());
  }

  @Override
  public boolean exists() {
    return Files.exists(file());
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(file());
  }

  @Override
  public List<Location> list() throws IOException {
    try (Stream<Path> entries = Files.list(file())) {
      return entries.sorted().map(Location::of).toList();
    }
  }

  @Override
  public long size() throws IOException {
    return Files.size(file());
  }

  @Override
  public InputStream open(long offset) throws IOException {
    InputStream in = Files.newInputStream(file());
    try {
      in.skipNBytes(offset);
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public OutputStream create() throws IOException {
    Path folder = file().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.newOutputStream(file());
  }

  @Override
  public String toString() {
    return path;
  }
}
