package dev.strake.job;

import dev.strake.area.ExactArea;
import dev.strake.io.InputException;
import dev.strake.io.Location;
import dev.strake.scene.Scene;
import dev.strake.store.SurveyArchive;
import dev.strake.surface.AreaResult;
import dev.strake.surface.Sketch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The exact method on Spark, taking over from an earlier run what has not changed. */
public final class ExactAreaJob {
  /** The figures, and the pieces behind them; all the pieces only if they were asked for. */
  public record Result(AreaResult areas, Sketch pieces) {}

  private ExactAreaJob() {}

  /** Measures a tessellated scene, and leaves in {@code folder} what a later run can take over. */
  public static Result run(
      Cluster cluster, Scene scene, @Nullable Location previous, boolean allPieces, Location folder)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    Map<Long, byte[]> earlier = previous == null ? Map.of() : readOrWarn(previous, warnings);
    SurveyArchive archive = new SurveyArchive(folder);
    try (SparkCrew spark = new SparkCrew(cluster)) {
      ThriftyCrew crew = new ThriftyCrew(spark, earlier, archive);
      ExactArea survey = ExactArea.survey(scene, crew, allPieces);
      AreaResult areas = survey.result();
      archive.finish();
      return new Result(areas.rerun(crew.bricksComputed(), warnings), survey.allPieces());
    }
  }

  private static Map<Long, byte[]> readOrWarn(Location previous, List<String> warnings) {
    try {
      return SurveyArchive.read(previous);
    } catch (InputException | IOException e) {
      warnings.add("The previous run is of no use, so all was computed: " + e.getMessage());
      return Map.of();
    }
  }
}
