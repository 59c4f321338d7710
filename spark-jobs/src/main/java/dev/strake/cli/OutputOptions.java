package dev.strake.cli;

import dev.strake.io.Location;
import dev.strake.store.OutputFolder;
import dev.strake.store.Storage;
import java.io.IOException;
import picocli.CommandLine.Option;

/** The folder that a command writes. */
final class OutputOptions {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The result folder. It appears whole or not at all.")
  String out = "";

  @Option(names = "--overwrite", description = "Replace an earlier result in that folder.")
  boolean overwrite;

  Location location() {
    return Storage.locate(out);
  }

  /** Call it first, so that a folder in the way is refused before any work is done. */
  OutputFolder claim() throws IOException {
    return OutputFolder.claim(location(), overwrite);
  }
}
