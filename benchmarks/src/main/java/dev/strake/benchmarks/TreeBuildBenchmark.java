package dev.strake.benchmarks;

import dev.strake.bvh.TriangleTree;
import dev.strake.mesh.Mesh;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to build the flat tree of a mesh on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
@Fork(1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TreeBuildBenchmark {
  @Param({"80000", "1000000"})
  public String mesh;

  private Mesh faces;

  @Setup
  public void prepare() {
    faces = Inputs.mesh(mesh);
  }

  @Benchmark
  public TriangleTree warm() {
    return TriangleTree.of(faces);
  }

  /** The first build in a new JVM, as a command has it. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  @Fork(5)
  public TriangleTree cold() {
    return TriangleTree.of(faces);
  }
}
