package dev.strake.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;

import dev.strake.area.ExactArea;
import dev.strake.field.ImplicitFunction;
import dev.strake.field.Shapes;
import dev.strake.geom.Box;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.io.Location;
import dev.strake.job.Cluster;
import dev.strake.mesh.Mesh;
import dev.strake.octree.StoredGrid;
import dev.strake.octree.build.GridSettings;
import dev.strake.octree.build.Grids;
import dev.strake.scene.Scene;
import dev.strake.scene.SceneBuilder;
import dev.strake.store.Summary;
import dev.strake.surface.AreaResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrakeJobsTest {
  private record Ceiling(double height) implements ImplicitFunction {
    @Override
    public double value(double x, double y, double z) {
      return z - height;
    }

    @Override
    public Box bounds() {
      return Box.EVERYTHING;
    }

    @Override
    public double lipschitz() {
      return 1;
    }
  }

  @TempDir Path folder;

  /** A JVM has one context at a time, and other tests leave theirs running or starting. */
  @BeforeAll
  static void stopOtherContext() {
    Cluster.local().awaitStart();
    SparkContext.getOrCreate(settings()).stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
  void jobsRunWithAnySerializerAndLeaveTheContextAsItWas(String serializer) throws IOException {
    Scene scene =
        new SceneBuilder(Unit.METRE)
            .add("deck", Mesh.box(new Box(Vec3.ZERO, new Vec3(4, 4, 1))))
            .add("seat", Mesh.box(new Box(new Vec3(1, 1, 1), new Vec3(2, 2, 2))))
            .build();
    SparkConf conf =
        settings()
            .set("spark.serializer", "org.apache.spark.serializer." + serializer)
            .set("spark.kryo.registrationRequired", "true");
    try (JavaSparkContext context = new JavaSparkContext(conf)) {
      context.setJobDescription("mine");
      String before = context.getConf().toDebugString();
      StrakeJobs strake = StrakeJobs.on(context.sc());

      AreaResult areas = strake.areas(scene);
      assertThat(areas.area()).isCloseTo(52, within(1e-9));
      assertThat(areas.entries()).isEqualTo(ExactArea.of(scene).entries());

      Location out = strake.locate(folder.resolve("grid").toString());
      StoredGrid grid = strake.grid(scene, GridSettings.of(0.25), out, warning -> {});
      StoredGrid here =
          Grids.build(scene, GridSettings.of(0.25), Location.of(folder.resolve("here")));
      assertThat(Summary.read(out).number("volume_m3")).isEqualTo(here.volume());
      assertThatThrownBy(() -> strake.grid(scene, GridSettings.of(0.25), out, warning -> {}))
          .hasMessageContaining("already holds a grid");

      // The last is the caller's own record, which no registrator knows.
      for (ImplicitFunction surface : List.of(strake.distanceTo(scene), grid, new Ceiling(2))) {
        List<Double> distances =
            strake
                .distances(
                    surface,
                    context.parallelize(List.of(2.25, 1.875), 2),
                    z -> new Vec3(1.5, 1.5, z))
                .values()
                .collect();
        assertThat(distances.get(0)).isCloseTo(0.25, within(1e-3));
        assertThat(distances.get(1)).isCloseTo(-0.125, within(1e-3));
      }

      assertThat(context.sc().isStopped()).isFalse();
      assertThat(context.getConf().toDebugString()).isEqualTo(before);
      assertThat(context.getLocalProperty("spark.job.description")).isEqualTo("mine");
    }
  }

  @Test
  void theExampleOfTheManualRunsAndNullsStayNull() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/strake/spark/SensorJob.java"));
    assertThat(Files.readString(Path.of("../docs/library.md")))
        .contains(source.substring(source.indexOf("final class")));
    Files.writeString(
        folder.resolve("scene.yaml"),
        "parts: [{name: cube, shape: {box: {min: [0, 0, 0], max: [1, 1, 1]}}}]");
    Files.writeString(
        folder.resolve("sensors.csv"), "name,x,y,z\na,2,0,0\nb,0.5,0.5,0.25\nc,,0,0\n");

    try (SparkSession spark = SparkSession.builder().config(settings()).getOrCreate()) {
      SensorJob.run(spark, folder.toString());

      try (Stream<Path> files = Files.list(folder.resolve("buried"))) {
        assertThat(
                files
                    .filter(file -> file.toString().endsWith(".csv"))
                    .map(file -> contentOf(file.toFile())))
            .containsExactly("b,0.5,0.5,0.25,-0.25\n");
      }
      Dataset<Row> points = spark.sql("VALUES (3, 4, 0), (NULL, 0, 0)");
      List<Row> rows =
          StrakeJobs.on(spark.sparkContext())
              .distances(Shapes.sphere(Vec3.ZERO, 1), points, "col1", "col2", "col3")
              .collectAsList();
      assertThat(rows).extracting(row -> row.<Double>getAs("distance")).containsExactly(4.0, null);
    }
  }

  /** With one core, even the smallest step goes through Spark. */
  private static SparkConf settings() {
    return new SparkConf()
        .setMaster("local[1]")
        .setAppName("test")
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", "127.0.0.1");
  }
}
