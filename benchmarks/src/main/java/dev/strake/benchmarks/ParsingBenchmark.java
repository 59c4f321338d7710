package dev.strake.benchmarks;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import dev.strake.io.Location;
import dev.strake.mesh.Mesh;
import dev.strake.mesh.format.MeshFormats;
import dev.strake.mesh.format.Model;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reading OBJ on one thread, at two sizes ten times apart. The row {@code warm:megabytes} is in
 * MB/s; {@code -prof gc} adds the bytes allocated for one reading.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
@Fork(1)
public class ParsingBenchmark {
  @Param({"384000", "3840000"})
  public int triangles;

  /** Boxes of twelve triangles, each an object, or all in one mesh. */
  @Param({"parts", "mesh"})
  public String layout;

  private Path file;
  private double fileMegabytes;

  /** JMH reports its field as a rate. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Progress {
    public double megabytes;
  }

  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("strake-", ".obj");
    try (Writer out = Files.newBufferedWriter(file)) {
      if (layout.equals("mesh")) {
        write(out, Inputs.mesh(Integer.toString(triangles)), 1);
      } else {
        Random random = new Random(1);
        for (int part = 0; part < triangles / 12; part++) {
          Vec3 low = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
          out.write("o plate-" + part + "\n");
          write(out, Mesh.box(new Box(low.times(900), low.times(901))), 8 * part + 1);
        }
      }
    }
    fileMegabytes = (double) Files.size(file) / 1e6;
  }

  private static void write(Writer out, Mesh mesh, int firstVertex) throws IOException {
    for (int i = 0; i < 3 * mesh.vertexCount(); i++) {
      double rounded = Math.rint(1e6 * mesh.coordinate(i / 3, i % 3)) / 1e6;
      out.write((i % 3 == 0 ? "v " : " ") + rounded + (i % 3 == 2 ? "\n" : ""));
    }
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      int vertex = firstVertex + mesh.corner(i / 3, i % 3);
      out.write((i % 3 == 0 ? "f " : " ") + vertex + (i % 3 == 2 ? "\n" : ""));
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Model warm(Progress progress) {
    progress.megabytes += fileMegabytes;
    return MeshFormats.read(Location.of(file));
  }

  /** The first reading in a new JVM, as a command has it. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  @Fork(5)
  public Model cold() {
    return MeshFormats.read(Location.of(file));
  }
}
