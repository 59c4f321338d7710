package dev.strake.scene.file;

import dev.strake.io.Location;
import dev.strake.io.Sources;
import dev.strake.scene.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** The SHA-256 of a file as stored, worked out while the file is being parsed. */
final class Checksum {
  private static final int BLOCK = 1 << 16;

  /** A smaller file is not worth a thread. */
  private static final long LARGE = 1 << 20;

  private Checksum() {}

  /** Starts on a file; the supplier waits for the result. */
  static Supplier<InputFile> start(Location file) {
    long size = size(file);
    if (size == 0) {
      // Perhaps a pipe, whose bytes can be read only once.
      return () -> new InputFile(file.toString(), 0, "");
    }
    if (size < LARGE) {
      return () -> of(file);
    }
    CompletableFuture<InputFile> result =
        CompletableFuture.supplyAsync(
            () -> of(file),
            task -> {
              Thread thread = new Thread(task, "strake-checksum");
              thread.setDaemon(true);
              thread.start();
            });
    return () -> {
      try {
        return result.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }

  private static long size(Location file) {
    try {
      return file.size();
    } catch (IOException e) {
      throw Sources.unreadable(file, e);
    }
  }

  private static InputFile of(Location file) {
    try (InputStream in = file.open()) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] block = new byte[BLOCK];
      long bytes = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        digest.update(block, 0, count);
        bytes += count;
      }
      return new InputFile(file.toString(), bytes, HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      throw Sources.unreadable(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
