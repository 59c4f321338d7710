package dev.strake.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a query, held back until all are known, so that a fault late in a point file or a
 * grid leaves no table that looks whole. All but the last batch wait in a temporary file.
 */
final class Answers implements Closeable {
  private static final int ROWS_PER_BLOCK = 2048;

  private @Nullable FileChannel spilled;
  private List<String> lastBatch = List.of();

  void add(double[] xyz, double[] distances) throws IOException {
    for (String block : lastBatch) {
      if (spilled == null) {
        spilled =
            FileChannel.open(
                Files.createTempFile("strake-query", ".csv"), READ, WRITE, DELETE_ON_CLOSE);
      }
      Channels.newOutputStream(spilled).write(block.getBytes(US_ASCII));
    }
    lastBatch =
        IntStream.range(0, (distances.length + ROWS_PER_BLOCK - 1) / ROWS_PER_BLOCK)
            .parallel()
            .mapToObj(block -> rows(xyz, distances, block * ROWS_PER_BLOCK))
            .toList();
  }

  void print(PrintWriter out) throws IOException {
    out.print("x,y,z,distance\n");
    if (spilled != null) {
      Channels.newReader(spilled.position(0), US_ASCII).transferTo(out);
    }
    lastBatch.forEach(out::print);
    out.flush();
  }

  /** Every number has the digits that it takes to read it back exactly. */
  private static String rows(double[] xyz, double[] distances, int first) {
    StringBuilder text = new StringBuilder(64 * ROWS_PER_BLOCK);
    for (int i = first; i < Math.min(distances.length, first + ROWS_PER_BLOCK); i++) {
      text.append(xyz[3 * i]).append(',').append(xyz[3 * i + 1]).append(',');
      text.append(xyz[3 * i + 2]).append(',').append(distances[i]).append('\n');
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    if (spilled != null) {
      spilled.close();
    }
  }
}
