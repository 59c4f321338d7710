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

/** One value of the union of a cubic lattice of spheres, at points within its bounds. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class UnionBenchmark {
  private static final double SPACING = 3;
  private static final double STEP = 0.37;
  private static final int BRICK = 16;

  /** Spheres along each axis. */
  @Param("100")
  public int side;

  /**
   * In {@code bricks}, points run through blocks of 16³ cells in random places, as a grid's do.
   * When {@code scattered}, each is in a random place, and the tree's time goes on cache misses.
   */
  @Param({"bricks", "scattered"})
  public String points;

  private final SplittableRandom random = new SplittableRandom(1);
  private ImplicitFunction plain;
  private ImplicitFunction accelerated;
  private int run;
  private int cell;
  private double x;
  private double y;
  private double z;

  @Setup
  public void prepare() {
    List<ImplicitFunction> spheres = new ArrayList<>();
    for (int n = 0; n < side * side * side; n++) {
      int i = n % side;
      int j = n / side % side;
      int k = n / side / side;
      spheres.add(Shapes.sphere(new Vec3(i, j, k).times(SPACING), 1));
    }
    run = points.equals("bricks") ? BRICK : 1;
    plain = Fields.union(spheres);
    accelerated = Fields.bvhUnion(spheres);
  }

  @Benchmark
  public double plain() {
    return atNextPoint(plain);
  }

  @Benchmark
  public double bvh() {
    return atNextPoint(accelerated);
  }

  private double atNextPoint(ImplicitFunction union) {
    if (cell == 0) {
      double end = SPACING * (side - 1) + 1 - STEP * (run - 1);
      x = random.nextDouble(-1, end);
      y = random.nextDouble(-1, end);
      z = random.nextDouble(-1, end);
      cell = run * run * run;
    }
    cell--;
    int i = cell % BRICK;
    int j = cell / BRICK % BRICK;
    int k = cell / BRICK / BRICK;
    return union.value(x + i * STEP, y + j * STEP, z + k * STEP);
  }
}
