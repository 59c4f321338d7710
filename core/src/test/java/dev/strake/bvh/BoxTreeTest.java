package dev.strake.bvh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BoxTreeTest {
  @Property(tries = 100, seed = "1")
  void searchesEqualBruteForce(@ForAll long seed, @ForAll @IntRange(max = 300) int count) {
    Random random = new Random(seed);
    List<Box> boxes = IntStream.range(0, count).mapToObj(i -> anyBox(random)).toList();
    BoxTree tree = treeOf(boxes);
    Box query = latticeBox(random);
    Vec3 p = query.min();

    List<Integer> found = new ArrayList<>();
    tree.forEachOverlap(query, found::add);
    assertThat(found).containsExactlyInAnyOrderElementsOf(where(boxes, query::intersects));

    found.clear();
    tree.forEachOnRay(p, new Vec3(0, -1, 0), found::add);
    Box ray = new Box(new Vec3(p.x(), Double.NEGATIVE_INFINITY, p.z()), p);
    assertThat(found).containsExactlyInAnyOrderElementsOf(where(boxes, ray::intersects));

    found.clear();
    tree.forEachOnRay(p, new Vec3(1, -1, 1), found::add);
    assertThat(found).containsExactlyInAnyOrderElementsOf(where(boxes, box -> onDiagonal(box, p)));

    found.clear();
    BoxTree.Nearest nearest = tree.nearest();
    nearest.start(p.x(), p.y(), p.z());
    for (int item; (item = nearest.next(3 / 1024.0)) >= 0; ) {
      found.add(item);
    }
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            where(boxes, box -> Math.sqrt(box.distanceSquared(p.x(), p.y(), p.z())) <= 3 / 1024.0));
  }

  @Test
  void equalAndExponentiallySpacedBoxesAreAllFound() {
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      Vec3 corner = new Vec3(i < 1000 ? 0 : Math.pow(1.3, i - 1500), 0, 0);
      boxes.add(new Box(corner, corner));
    }
    BoxTree.Nearest nearest = treeOf(boxes).nearest();
    nearest.start(0, 0, 0);
    int count = 0;
    while (nearest.next(Double.POSITIVE_INFINITY) >= 0) {
      count++;
    }
    assertThat(count).isEqualTo(2000);
  }

  @Test
  void notANumberIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BoxTree.of(new double[] {0, 0, 0, 1, Double.NaN, 1}))
        .withMessageContaining("item 0");
  }

  private static boolean onDiagonal(Box box, Vec3 p) {
    return IntStream.range(0, 40)
        .anyMatch(i -> box.contains(p.x() + i / 1024.0, p.y() - i / 1024.0, p.z() + i / 1024.0));
  }

  private static Box anyBox(Random random) {
    return switch (random.nextInt(40)) {
      case 0 -> Box.EMPTY;
      case 1 -> new Box(Box.EVERYTHING.min(), latticeBox(random).max());
      case 2 -> latticeBox(random).grown(1e9);
      default -> latticeBox(random);
    };
  }

  /** On a millimetre lattice far from the origin, so that many boxes just touch. */
  private static Box latticeBox(Random random) {
    Vec3 min = TestMeshes.FAR_AWAY.plus(steps(random, 20));
    return new Box(min, min.plus(steps(random, 6)));
  }

  private static Vec3 steps(Random random, int bound) {
    return new Vec3(random.nextInt(bound), random.nextInt(bound), random.nextInt(bound))
        .times(1 / 1024.0);
  }

  private static List<Integer> where(List<Box> boxes, Predicate<Box> test) {
    return IntStream.range(0, boxes.size()).filter(i -> test.test(boxes.get(i))).boxed().toList();
  }

  private static BoxTree treeOf(List<Box> boxes) {
    return BoxTree.of(
        IntStream.range(0, 6 * boxes.size())
            .mapToDouble(
                i -> (i % 6 < 3 ? boxes.get(i / 6).min() : boxes.get(i / 6).max()).get(i % 3))
            .toArray());
  }
}
