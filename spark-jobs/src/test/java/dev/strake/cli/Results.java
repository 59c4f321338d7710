package dev.strake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strake.io.Location;
import dev.strake.store.Storage;
import dev.strake.store.Summary;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** Small inputs, and ways to compare the folders made from them. */
final class Results {
  private Results() {}

  /** Writes unit cubes in a row, a file each, half sunk into each other, and gives their area. */
  static double writeCubes(Object folder, int count) throws IOException {
    for (int cube = 0; cube < count; cube++) {
      StringBuilder obj = new StringBuilder();
      for (int v = 0; v < 8; v++) {
        obj.append("v " + (cube / 2.0 + (v & 1)) + " " + (v >> 1 & 1) + " " + (v >> 2) + "\n");
      }
      obj.append("f 1 5 7 3\nf 2 4 8 6\nf 1 2 6 5\nf 3 7 8 4\nf 1 3 4 2\nf 5 6 8 7\n");
      try (OutputStream out = locate(folder).resolve("cube" + cube + ".obj").create()) {
        out.write(obj.toString().getBytes(StandardCharsets.UTF_8));
      }
    }
    return 2 + 4 * (count + 1) / 2.0;
  }

  static Run succeeded(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  static Summary summary(Object folder) throws IOException {
    return Summary.read(locate(folder));
  }

  /** A digest of each file, by its path within the folder. */
  static Map<String, UUID> contents(Object folder) throws IOException {
    Map<String, UUID> digests = new TreeMap<>();
    for (Location entry : locate(folder).list()) {
      if (entry.isFolder()) {
        contents(entry).forEach((path, digest) -> digests.put(entry.name() + "/" + path, digest));
      } else {
        try (InputStream in = entry.open()) {
          digests.put(entry.name(), UUID.nameUUIDFromBytes(in.readAllBytes()));
        }
      }
    }
    return digests;
  }

  private static Location locate(Object path) {
    return Storage.locate(path.toString());
  }
}
