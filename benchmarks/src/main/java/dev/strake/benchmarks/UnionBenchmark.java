package dev.strake.benchmarks;

import dev.strake.field.Fields;
import dev.strake.field.ImplicitFunction;
import dev.strake.field.Shapes;
import dev.strake.geom.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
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

/** One value of the union of a cubic lattice of spheres, at random points within its bounds. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class UnionBenchmark {
  private static final double SPACING = 3;

  /** Spheres along each axis. */
  @Param("100")
  public int side;

  private final SplittableRandom random = new SplittableRandom(1);
  private ImplicitFunction plain;
  private ImplicitFunction accelerated;

  @Setup
  public void prepare() {
    List<ImplicitFunction> spheres = new ArrayList<>();
    for (int n = 0; n < side * side * side; n++) {
      int i = n % side;
      int j = n / side % side;
      int k = n / side / side;
      spheres.add(Shapes.sphere(new Vec3(i, j, k).times(SPACING), 1));
    }
    plain = Fields.union(spheres);
    accelerated = Fields.bvhUnion(spheres);
  }

  @Benchmark
  public double plain() {
    return plain.value(coordinate(), coordinate(), coordinate());
  }

  @Benchmark
  public double bvh() {
    return accelerated.value(coordinate(), coordinate(), coordinate());
  }

  private double coordinate() {
    return random.nextDouble(-1, SPACING * (side - 1) + 1);
  }
}
