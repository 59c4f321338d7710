package dev.strake.cli;

import dev.strake.geom.Length;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.octree.StoredGrid;
import dev.strake.octree.export.ExportFormat;
import dev.strake.octree.export.Slice;
import dev.strake.store.OutputFile;
import dev.strake.store.Storage;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Write a stored grid for other programs. The field is called distance.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  strake export hull-grid hull.vdb",
      "  strake export hull-grid plt00000 --format amrex",
      "  strake export hull-grid frame.png --axis x --at 2400mm"
    })
final class ExportCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "GRID", description = "A result of grid or combine.")
  String source = "";

  @Parameters(index = "1", paramLabel = "PATH", description = "The file or plotfile to write.")
  String path = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "vdb, amrex, chombo, vthb, ply or png. By default PATH's name tells.")
  @Nullable ExportFormat format;

  @Option(names = "--overwrite", description = "Replace an earlier export at PATH.")
  boolean overwrite;

  @Option(names = "--axis", paramLabel = "x|y|z", description = "png: cut across it (default: z).")
  @Nullable String axis;

  @Option(names = "--at", paramLabel = "LEN", description = "png: cut there (default: the middle).")
  @Nullable String at;

  @Option(
      names = "--pixels",
      paramLabel = "N",
      description = "png: the longer side of each picture (default: " + Slice.DEFAULT_PIXELS + ").")
  @Nullable Integer pixels;

  @Override
  public Integer call() throws IOException {
    Location target = Storage.locate(path);
    ExportFormat chosen = format == null ? formatOf(target) : format;
    if (chosen != ExportFormat.PNG && (axis != null || at != null || pixels != null)) {
      throw new InputException("--axis, --at and --pixels are for --format png. Leave them out.");
    }
    StoredGrid grid = StoredGrid.open(Storage.locate(source));
    try (OutputFile file = OutputFile.claim(target, overwrite, folderOf(chosen))) {
      if (chosen == ExportFormat.PNG) {
        slice(grid).writePng(pixels(), file.draft());
      } else {
        chosen.write(grid, file.draft());
      }
      file.commit();
    }
    if (grid.isEmpty()) {
      spec.commandLine().getErr().println("warning: " + source + " has no surface.");
    }
    String name = chosen.name().toLowerCase(Locale.ROOT);
    String unit = grid.unit().symbol();
    spec.commandLine().getOut().println("Wrote " + target + " (" + name + ", in " + unit + ")");
    return 0;
  }

  private static ExportFormat formatOf(Location target) {
    return ExportFormat.ofName(target.name())
        .orElseThrow(
            () ->
                new InputException(
                    "The name "
                        + target
                        + " tells no format. Give --format vdb, amrex, chombo, vthb, ply or png."));
  }

  private static OutputFile.@Nullable Folder folderOf(ExportFormat format) {
    return switch (format) {
      case AMREX -> new OutputFile.Folder("", Pattern.compile("Header|Level_\\d+"));
      case VTHB ->
          new OutputFile.Folder(ExportFormat.BLOCKS_SUFFIX, Pattern.compile("\\d+_\\d+\\.vti"));
      default -> null;
    };
  }

  private Slice slice(StoredGrid grid) {
    int across =
        switch (axis == null ? "z" : axis.toLowerCase(Locale.ROOT)) {
          case "x" -> 0;
          case "y" -> 1;
          case "z" -> 2;
          default -> throw new InputException("--axis is '" + axis + "'. Give x, y or z.");
        };
    if (at == null) {
      return Slice.throughMiddle(grid, across);
    }
    double position;
    try {
      position = Length.parse(at, grid.unit());
    } catch (InputException e) {
      throw new InputException("--at: " + e.getMessage(), e);
    }
    return Slice.at(grid, across, position);
  }

  private int pixels() {
    int count = pixels == null ? Slice.DEFAULT_PIXELS : pixels;
    if (count < Slice.MIN_PIXELS || count > Slice.MAX_PIXELS) {
      throw new InputException(
          "--pixels is " + count + ". Give " + Slice.MIN_PIXELS + " to " + Slice.MAX_PIXELS + ".");
    }
    return count;
  }
}
