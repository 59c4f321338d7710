package dev.strake.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Writes files at the same time, each on a thread of its own. */
final class SideBySide {
  interface Writing {
    void run() throws IOException;
  }

  private SideBySide() {}

  /** Returns or fails only when all have ended, so nothing is written behind the caller's back. */
  static void run(Writing... writings) throws IOException {
    CompletableFuture<?>[] running = new CompletableFuture<?>[writings.length];
    for (int i = 0; i < writings.length; i++) {
      Writing writing = writings[i];
      running[i] =
          CompletableFuture.runAsync(
              () -> unchecked(writing), work -> new Thread(work, "strake-report").start());
    }
    try {
      CompletableFuture.allOf(running).join();
    } catch (CompletionException wrapper) {
      if (wrapper.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      if (wrapper.getCause() instanceof Error failure) {
        throw failure;
      }
      throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
    }
  }

  private static void unchecked(Writing writing) {
    try {
      writing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
