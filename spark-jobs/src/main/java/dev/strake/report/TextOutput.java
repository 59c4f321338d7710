package dev.strake.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Gathers millions of short texts into UTF-8, without the lock that a Writer takes for each. */
final class TextOutput {
  private static final int CHUNK = 1 << 15;

  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();

  TextOutput(OutputStream out) {
    this.out = out;
  }

  TextOutput add(String text) throws IOException {
    pending.append(text);
    if (pending.length() > CHUNK) {
      drain();
    }
    return this;
  }

  TextOutput add(int number) {
    pending.append(number);
    return this;
  }

  /** Hands what is pending to the stream, which stays open. */
  void drain() throws IOException {
    if (!pending.isEmpty()) {
      out.write(pending.toString().getBytes(UTF_8));
      pending.setLength(0);
    }
  }
}
