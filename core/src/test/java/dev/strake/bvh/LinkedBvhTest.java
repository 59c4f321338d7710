package dev.strake.bvh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinkedBvhTest {
  private static final List<Partitioner<BoundingVolume>> PARTITIONERS =
      List.of(
          Partitioner.equalCounts(),
          Partitioner.spatialSplit(),
          Partitioner.surfaceArea(),
          Partitioner.mortonOrder(),
          (items, branching) -> List.of(items.subList(0, 1), items.subList(1, items.size())));

  private static Vec3 point(SplittableRandom random, double reach) {
    return Vec3.at(random.doubles(3, -reach, reach).toArray(), 0);
  }

  @Property(tries = 60)
  void everyFormAnswersAsBruteForceDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Vec3 origin = point(random, random.nextBoolean() ? 1 : 1e7);
    double sphereShare = random.nextInt(3) / 2.0;
    List<BoundingVolume> all = new ArrayList<>();
    for (int i = random.nextInt(2, 200); i > 0; i--) {
      Vec3 at = origin.plus(point(random, 10));
      all.add(
          random.nextDouble() < sphereShare
              ? BoundingVolume.sphere(at, random.nextDouble())
              : BoundingVolume.box(new Box(at, at).grown(random.nextDouble())));
    }
    int branching = random.nextInt(2, 10);
    int leafSize = random.nextInt(1, 6);
    for (Partitioner<BoundingVolume> partitioner : PARTITIONERS) {
      Function<List<BoundingVolume>, LinkedBvh<BoundingVolume>> build =
          some -> LinkedBvh.build(some, v -> v, branching, partitioner, StopRule.atMost(leafSize));
      LinkedBvh<BoundingVolume> linked = build.apply(all);
      assertThat(walk(linked, branching, leafSize)).hasSameSizeAs(all);
      int cut = all.size() / 2;
      Bvh<BoundingVolume> nested =
          Bvh.ofTrees(
              List.of(
                  build.apply(all.subList(0, cut)),
                  build.apply(all.subList(cut, all.size())).flatten()));
      for (Bvh<BoundingVolume> tree : List.of(linked, linked.flatten(), nested)) {
        for (int i = 0; i < 5; i++) {
          assertAnswers(tree, all, origin.plus(point(random, 14)));
        }
      }
    }
  }

  private static void assertAnswers(Bvh<BoundingVolume> tree, List<BoundingVolume> all, Vec3 p) {
    ToDoubleFunction<BoundingVolume> distance = v -> v.distance(p.x(), p.y(), p.z());
    assertThat(distance.applyAsDouble(tree.nearest(p, distance).orElseThrow()))
        .isEqualTo(all.stream().mapToDouble(distance).min().orElseThrow());
    Set<BoundingVolume> missed = new HashSet<>(all);
    tree.forEachOverlap(new Box(p, p).grown(4), missed::remove);
    assertThat(missed).allMatch(v -> distance.applyAsDouble(v) > 4);
  }

  private static <P> List<P> walk(LinkedBvh<P> node, int branching, int leafSize) {
    assertThat(node.children()).hasSizeLessThanOrEqualTo(branching);
    assertThat(node.primitives()).hasSizeLessThanOrEqualTo(leafSize);
    List<P> found = new ArrayList<>(node.primitives());
    node.children().forEach(child -> found.addAll(walk(child, branching, leafSize)));
    return found;
  }

  @Test
  void suppliedPartitionersPruneAndCopeWithEqualCentres() {
    SplittableRandom random = new SplittableRandom(1);
    List<BoundingVolume> all =
        Stream.generate(() -> BoundingVolume.sphere(point(random, 10), 0)).limit(4000).toList();
    for (Partitioner<BoundingVolume> partitioner : PARTITIONERS.subList(0, 4)) {
      List<BoundingVolume> asked = new ArrayList<>();
      LinkedBvh.build(all, v -> v, 4, partitioner, StopRule.atMost(2))
          .flatten()
          .nearest(Vec3.X, v -> asked.add(v) ? v.distance(1, 0, 0) : 0);
      assertThat(asked).hasSizeLessThan(200);
      List<BoundingVolume> same = Collections.nCopies(100, all.get(0));
      assertThat(walk(LinkedBvh.build(same, v -> v, 3, partitioner, StopRule.atMost(1)), 3, 1))
          .hasSize(100);
    }
  }

  @Test
  void misuseIsNamed() {
    List<BoundingVolume> two = Collections.nCopies(2, BoundingVolume.sphere(Vec3.X, 1));
    StopRule<BoundingVolume> never = (items, depth) -> false;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LinkedBvh.build(two, v -> v, 1, Partitioner.equalCounts(), never))
        .withMessageContaining("branching");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LinkedBvh.build(two, v -> v, 2, (all, k) -> List.of(all, all), never))
        .withMessageContaining("partitioner");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BoundingVolume.box(Box.EVERYTHING))
        .withMessageContaining("finite");
  }
}
