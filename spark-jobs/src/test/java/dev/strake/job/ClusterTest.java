package dev.strake.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ClusterTest {
  private final Cluster cluster = Cluster.local();

  @AfterEach
  void close() {
    cluster.close();
  }

  @Test
  void resultsKeepTheOrderOfTheItems() {
    Shared<double[]> offset = cluster.broadcast(new double[] {0.5});
    List<Vec3> items = IntStream.range(0, 1000).mapToObj(i -> new Vec3(i, 0, 0)).toList();
    List<Vec3> results = cluster.map("Moving", items, v -> new Vec3(v.x(), offset.value()[0], 0));
    assertThat(results).isEqualTo(items.stream().map(v -> new Vec3(v.x(), 0.5, 0)).toList());
  }

  @Test
  void wavesKeepTheOrderToo() {
    List<Integer> squares = new ArrayList<>();
    cluster.mapInWaves("Squaring", List.of(1, 2, 3, 4, 5), 2, i -> i * i, squares::add);
    assertThat(squares).containsExactly(1, 4, 9, 16, 25);
  }

  @Test
  void badInputFoundByATaskStaysBadInput() {
    assertThatThrownBy(
            () ->
                cluster.map(
                    "Reading",
                    List.of("deck.obj"),
                    name -> {
                      throw new InputException(name + " is empty.");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessage("deck.obj is empty.");
  }

  @Test
  void aMistypedMasterIsRefusedAtOnce() {
    for (String master : List.of("locale[2]", "local[0]", "local-cluster[2]", "")) {
      assertThatThrownBy(() -> Cluster.start(master, "test", new PrintWriter(Writer.nullWriter())))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("--master " + master);
    }
  }
}
