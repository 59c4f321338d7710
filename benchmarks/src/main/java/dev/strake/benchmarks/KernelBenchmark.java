package dev.strake.benchmarks;

import dev.strake.bvh.Kernels;
import dev.strake.bvh.TriangleTree;
import dev.strake.bvh.VectorProvider;
import dev.strake.distance.Batch;
import dev.strake.mesh.Mesh;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for one unsigned distance in a batch, with the vector kernels and the scalar ones. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(DistanceBenchmark.POINTS)
public class KernelBenchmark {
  @Param("80000")
  public String mesh;

  @Param({"far", "near"})
  public String points;

  private TriangleTree.Cursor vector;
  private TriangleTree.Cursor scalar;
  private double[] xyz;
  private final double[] distances = new double[DistanceBenchmark.POINTS];

  @Setup
  public void prepare() {
    Mesh faces = Inputs.mesh(mesh);
    TriangleTree tree = TriangleTree.of(faces);
    vector = tree.cursor(VectorProvider.load(Kernels.class, "VectorKernels"));
    scalar = tree.cursor(Kernels.scalar());
    xyz = Inputs.points(points, faces, distances.length);
  }

  @Benchmark
  public double[] vector() {
    Batch.evaluate(vector::nearest, xyz, distances);
    return distances;
  }

  @Benchmark
  public double[] scalar() {
    Batch.evaluate(scalar::nearest, xyz, distances);
    return distances;
  }
}
