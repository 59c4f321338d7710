package dev.strake.octree.build;

import static dev.strake.octree.build.Operation.DIFFERENCE;
import static dev.strake.octree.build.Operation.INTERSECTION;
import static dev.strake.octree.build.Operation.UNION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.strake.bvh.TestMeshes;
import dev.strake.field.ImplicitFunction;
import dev.strake.field.Shapes;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.io.Location;
import dev.strake.octree.StoredGrid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombineTest {
  private static final double CELL = 0.05;

  @TempDir Path folder;

  private Location fresh() throws IOException {
    return Location.of(Files.createTempDirectory(folder, "grid"));
  }

  private StoredGrid grid(ImplicitFunction shape, double cell) throws IOException {
    return Grids.build(shape, Unit.METRE, GridSettings.of(cell), fresh());
  }

  private StoredGrid combine(Operation operation, StoredGrid a, StoredGrid b) throws IOException {
    return Grids.combine(operation, a, b, fresh());
  }

  private static ImplicitFunction slab(double from, double to) {
    return Shapes.box(new Vec3(from, 0, 0), new Vec3(to, 1, 1));
  }

  /** Two unit balls one apart: the lens has the area 2π and the volume 5π/12. */
  @ParameterizedTest
  @CsvSource({"METRE, 0.05", "METRE, 0.08", "MILLIMETRE, 50", "INCH, 3"})
  void twoBallsGiveTheirFormulas(Unit unit, double cell) throws IOException {
    double metre = 1 / unit.metres();
    StoredGrid a = grid(Shapes.sphere(Vec3.ZERO, 1), CELL);
    StoredGrid b =
        Grids.build(
            Shapes.sphere(Vec3.X.times(metre), metre), unit, GridSettings.of(cell), fresh());
    double[] areas = {6, 2, 4};
    double[] volumes = {27 / 12.0, 5 / 12.0, 11 / 12.0};
    for (Operation operation : Operation.values()) {
      StoredGrid result = combine(operation, a, b);
      assertThat(result.cell()).isEqualTo(CELL);
      assertThat(result.area())
          .isCloseTo(Math.PI * areas[operation.ordinal()], withinPercentage(2));
      assertThat(result.volume())
          .isCloseTo(Math.PI * volumes[operation.ordinal()], withinPercentage(1));
      GridAssertions.assertNested(result);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void unionAndIntersectionHoldTheAreaAndVolumeOfBoth(long seed) throws IOException {
    Random random = new Random(seed);
    Vec3 axis = TestMeshes.direction(random).unit().times(0.5);
    StoredGrid p = grid(Shapes.capsule(axis, axis.times(-1), random.nextDouble(0.4, 0.7)), CELL);
    StoredGrid n =
        grid(
            Shapes.sphere(
                TestMeshes.direction(random).unit().times(0.6), random.nextDouble(0.5, 0.8)),
            seed % 2 == 0 ? CELL : random.nextDouble(0.04, 0.07));
    StoredGrid union = combine(UNION, p, n);
    StoredGrid common = combine(INTERSECTION, p, n);
    assertThat(union.area() + common.area()).isCloseTo(p.area() + n.area(), withinPercentage(1.5));
    assertThat(union.volume() + common.volume())
        .isCloseTo(p.volume() + n.volume(), withinPercentage(0.5));
  }

  @Test
  void coarseLevelsFollowTheTrueDistance() throws IOException {
    ImplicitFunction ball = Shapes.sphere(new Vec3(0.1, 0.2, -0.3), 1);
    StoredGrid inner = grid(Shapes.sphere(Vec3.ZERO, 0.4), 0.025);
    StoredGrid union = combine(UNION, grid(ball, 0.025), inner);
    assertThat(union.levels()).isGreaterThan(2);
    for (int level = 0; level < union.levels(); level++) {
      assertThat(GridAssertions.worstError(union, level, 1, p -> ball.value(p.x(), p.y(), p.z())))
          .isLessThan(level == 0 ? 1e-3 : 1);
    }
  }

  /** The plane x = 1.025 holds sample points. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0.05", "1.025, 0, 0.05", "1.025, 0.0001, 0.05", "1.025, 0, 0.07"})
  void operandsThatTouchLeaveNoMembrane(double plane, double halfGap, double cell)
      throws IOException {
    StoredGrid union =
        combine(UNION, grid(slab(0, plane - halfGap), CELL), grid(slab(plane + halfGap, 2), cell));
    assertThat(union.area()).isCloseTo(10, withinPercentage(4));
    for (double depth : new double[] {0.1, 0.2, 0.3}) {
      assertThat(union.value(plane, 0.5, depth)).isCloseTo(-depth, within(CELL));
    }
  }

  @Test
  void aResultCombinesAgain() throws IOException {
    StoredGrid a = grid(Shapes.sphere(Vec3.ZERO, 1), CELL);
    StoredGrid b = grid(Shapes.sphere(Vec3.X, 1), 0.07);
    StoredGrid rejoined = combine(UNION, combine(DIFFERENCE, a, b), b);
    assertThat(rejoined.area()).isCloseTo(6 * Math.PI, withinPercentage(1.5));
    assertThat(rejoined.value(0, 0, 0)).isCloseTo(-1, withinPercentage(15));
  }

  @Test
  void anEmptyResultIsAGridToo() throws IOException {
    StoredGrid a = grid(slab(0, 1.025), CELL);
    StoredGrid apart = combine(INTERSECTION, a, grid(slab(30, 31), CELL));
    StoredGrid touching = combine(INTERSECTION, a, grid(slab(1.025, 2), CELL));
    for (StoredGrid made : new StoredGrid[] {apart, touching, combine(DIFFERENCE, a, a)}) {
      StoredGrid empty = StoredGrid.open(made.folder());
      assertThat(empty.isEmpty()).isTrue();
      assertThat(empty.area()).isZero();
      assertThat(empty.volume()).isZero();
      assertThat(empty.value(0, 0, 0)).isInfinite();
    }
    assertThat(combine(UNION, apart, a).volume()).isCloseTo(a.volume(), withinPercentage(0.5));
    assertThat(combine(DIFFERENCE, apart, a).isEmpty()).isTrue();
  }
}
