package dev.strake.job;

import dev.strake.area.ExactArea;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.scene.Scene;
import dev.strake.store.SurveyArchive;
import dev.strake.surface.AreaResult;
import dev.strake.surface.Sketch;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The exact method on Spark, taking over from an earlier run what has not changed. */
public final class ExactAreaJob {
  /** The figures, and the pieces behind them; all the pieces only if they were asked for. */
  public record Result(AreaResult areas, Sketch pieces) {}

  private record Earlier(Map<Long, byte[]> surveys, List<String> warnings) {}

  private final CompletableFuture<Earlier> earlier;

  /** Starts to read the previous run, if there is one, while the caller reads the scene. */
  public ExactAreaJob(@Nullable Location previous) {
    earlier =
        previous == null
            ? CompletableFuture.completedFuture(new Earlier(Map.of(), List.of()))
            : CompletableFuture.supplyAsync(() -> read(previous));
  }

  /** Measures a tessellated scene, and leaves in {@code folder} what a later run can take over. */
  public Result run(Cluster cluster, Scene scene, boolean allPieces, Location folder)
      throws IOException {
    Earlier before = earlier.join();
    try (SurveyArchive archive = new SurveyArchive(folder);
        SparkCrew spark = new SparkCrew(cluster)) {
      ThriftyCrew crew = new ThriftyCrew(spark, before.surveys, archive);
      ExactArea survey = ExactArea.survey(scene, crew, allPieces);
      AreaResult areas = survey.result();
      archive.finish();
      return new Result(areas.rerun(crew.bricksComputed(), before.warnings), survey.allPieces());
    }
  }

  private static Earlier read(Location previous) {
    try {
      return new Earlier(SurveyArchive.read(previous), List.of());
    } catch (InputException | IOException e) {
      String warning = "The previous run is of no use, so all was computed: " + e.getMessage();
      return new Earlier(Map.of(), List.of(warning));
    }
  }
}
