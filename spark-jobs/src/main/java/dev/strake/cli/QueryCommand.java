package dev.strake.cli;

import dev.strake.distance.Batch;
import dev.strake.distance.SceneDistance;
import dev.strake.distance.Sign;
import dev.strake.geom.Unit;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.mesh.format.PointFile;
import dev.strake.octree.StoredGrid;
import dev.strake.scene.Role;
import dev.strake.scene.Scene;
import dev.strake.surface.Skin;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "query",
    description = {
      "Signed distances from points to a scene or a stored grid, as CSV.",
      "INPUT may also be one folder that grid or combine wrote. Distances are negative inside, and"
          + " in the scene's units. Runs on this machine's cores, without Spark."
    },
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  strake query hull.stl --points sensors.csv > distances.csv",
      "  strake query hull-grid --points sensors.csv"
    })
final class QueryCommand implements Callable<Integer> {
  /** 8 MB of points and answers: enough for neighbours to meet when they are sorted. */
  static final int BATCH_POINTS = 1 << 18;

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--points",
      required = true,
      paramLabel = "FILE",
      description = "A table of x, y and z in the scene's units, with or without a header.")
  @SuppressWarnings("NullAway.Init")
  Location points;

  @Mixin SceneOptions input = new SceneOptions();

  @Option(
      names = "--sign",
      paramLabel = "METHOD",
      description =
          "How the inside of a mesh is found: pseudonormal, raymap or winding. Default: auto, which"
              + " chooses for each part.")
  @Nullable Sign sign;

  @Option(names = "--master", paramLabel = "URL", description = "Accepted, and has no effect.")
  @Nullable String master;

  /** What is measured to, with one function for each thread that asks. */
  private record Source(Unit unit, Supplier<Batch.Function> functions) {}

  @Override
  public Integer call() throws IOException {
    try (PointFile file = PointFile.open(points);
        Answers answers = new Answers()) {
      // Read first, so that most bad point files are refused before a large scene is loaded.
      double[] xyz = file.next(BATCH_POINTS);
      List<Location> inputs = input.locations();
      Source source = inputs.stream().anyMatch(StoredGrid::isGrid) ? grid(inputs) : scene();
      file.requireUnit(source.unit());
      for (; xyz.length > 0; xyz = file.next(BATCH_POINTS)) {
        answers.add(xyz, Batch.evaluateInParallel(source.functions(), xyz));
      }
      answers.print(spec.commandLine().getOut());
    }
    return 0;
  }

  private Source scene() {
    Scene scene = input.read();
    scene.warnings().forEach(this::warn);
    if (scene.parts().stream().noneMatch(part -> part.role() == Role.PAINT)) {
      throw new InputException(
          "No part of "
              + String.join(", ", input.inputs)
              + " is painted, so there is nothing to measure to. Give one the role 'paint'.");
    }
    if (!input.masks.isEmpty()) {
      warn("--mask has no effect: distances are measured to the painted parts alone.");
    }
    SceneDistance distance =
        SceneDistance.of(Skin.of(scene, Role.PAINT), sign == null ? Sign.AUTO : sign);
    return new Source(scene.unit(), () -> distance.evaluator()::distance);
  }

  private Source grid(List<Location> inputs) {
    Location folder = inputs.stream().filter(StoredGrid::isGrid).findFirst().orElseThrow();
    if (inputs.size() > 1) {
      throw new InputException(
          folder
              + " is a stored grid, which is queried alone. Leave the other inputs out, or join"
              + " grids with 'strake combine'.");
    }
    if (!input.masks.isEmpty() || (sign != null && sign != Sign.AUTO)) {
      throw new InputException(
          folder + " is a stored grid, whose values are fixed. Leave out --mask and --sign.");
    }
    StoredGrid grid = StoredGrid.open(folder);
    if (input.unit() != null && input.unit() != grid.unit()) {
      throw new InputException(
          folder
              + " is a grid in "
              + grid.unit().symbol()
              + ". Leave --units out, and give the points in that unit.");
    }
    if (grid.isEmpty()) {
      warn(folder + " has no surface, so every distance is infinite.");
    }
    return new Source(grid.unit(), () -> grid.sampler()::value);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + warning);
  }
}
