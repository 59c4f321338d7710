package dev.strake.cli;

import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.io.Text;
import dev.strake.sample.Shipyard;
import dev.strake.store.Storage;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sample",
    description = "Write a generated ship, with tanks, zones and a paint schedule, to try.",
    footer = {
      "",
      "Example:",
      "  strake sample --out ship --blocks 25",
      "  strake area ship/scene.yaml --out paint"
    })
final class SampleCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for scene.yaml and its meshes.")
  String out = "";

  @Option(
      names = "--blocks",
      paramLabel = "N",
      description = "Blocks of 12 m and about 1,280 parts; 25 make a ship. Default: 1.")
  int blocks = 1;

  @Option(names = "--turned", description = "Turn and move the ship off the axes.")
  boolean turned;

  @Option(names = "--edited", description = "Lengthen one part, to try 'area --previous'.")
  boolean edited;

  @Option(names = "--overwrite", description = "Replace an earlier sample in that folder.")
  boolean overwrite;

  @Override
  public Integer call() throws IOException {
    if (blocks < 1 || blocks > Shipyard.MAX_BLOCKS) {
      throw new InputException(
          "--blocks must be from 1 to " + Shipyard.MAX_BLOCKS + ", not " + blocks + ".");
    }
    Location folder = Storage.locate(out);
    if (folder.exists() && !(folder.isFolder() && folder.list().isEmpty())) {
      refuseUnlessReplaceable(folder);
    }
    Shipyard.Written written = new Shipyard(blocks, turned, edited).write(folder);
    spec.commandLine()
        .getOut()
        .printf(Locale.ROOT, "Wrote %,d parts: %s%n", written.parts(), written.scene());
    return 0;
  }

  private void refuseUnlessReplaceable(Location folder) throws IOException {
    Location scene = folder.resolve("scene.yaml");
    if (!folder.isFolder() || !scene.exists() || !Text.read(scene).startsWith(Shipyard.HEADING)) {
      throw new InputException(folder + " exists and is no sample. Choose another --out.");
    }
    if (!overwrite) {
      throw new InputException(folder + " exists. Choose another --out, or add --overwrite.");
    }
  }
}
