package dev.strake.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.util.Workers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ClusterTest {
  private final Cluster cluster = Cluster.local();

  @AfterEach
  void close() {
    cluster.close();
  }

  @Test
  void resultsKeepTheOrderOfTheItems() throws IOException {
    cluster.awaitStart();
    List<Vec3> items = IntStream.range(0, 1000).mapToObj(i -> new Vec3(i, 0, 0)).toList();
    List<Vec3> results = cluster.map("Moving", v -> new Vec3(v.x(), 0.5, 0), items);
    assertThat(results).isEqualTo(items.stream().map(v -> new Vec3(v.x(), 0.5, 0)).toList());
  }

  @Test
  void aFewItemsRunOnThreadsButOnSparkWithAMasterOfOneCore() throws IOException {
    Workers.Work<Integer, Boolean> onSpark = item -> TaskContext.get() != null;
    assertThat(cluster.map("Asking", onSpark, List.of(0, 1))).containsOnly(false);
    try (Cluster one = Cluster.start("local[1]", "test", new PrintWriter(Writer.nullWriter()))) {
      assertThat(one.map("Asking", onSpark, List.of(0, 1))).containsOnly(true);
    }
  }

  @Test
  void theLastCommandKeepsItsContextWhileEarlierOnesStillStart() {
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    List<Cluster> started =
        Stream.of("local[1]", "local[3]", "local[3]", "local[3]", "local[*]")
            .map(master -> Cluster.start(master, "test", silent))
            .toList();

    started.forEach(Cluster::awaitStart);

    assertThat(started.get(4).spark().sc().isStopped()).isFalse();
    started.forEach(Cluster::close);
  }

  @Test
  void withNoMasterEvenManyItemsRunOnThreads() throws IOException {
    Workers.Work<Integer, Boolean> onSpark = item -> TaskContext.get() != null;
    PrintWriter silent = new PrintWriter(Writer.nullWriter());

    try (Cluster unasked = Cluster.startIfAsked(null, "test", silent);
        Cluster asked = Cluster.startIfAsked("local[*]", "test", silent)) {
      unasked.awaitStart();
      asked.awaitStart();

      assertThat(unasked.map("Asking", onSpark, Workers.numbers(100))).containsOnly(false);
      assertThat(asked.map("Asking", onSpark, Workers.numbers(100))).containsOnly(true);
    }
  }

  @Test
  void badInputFoundByATaskStaysBadInput() {
    cluster.awaitStart();
    assertThatThrownBy(
            () ->
                cluster.map(
                    "Reading",
                    name -> {
                      throw new InputException(name + " is empty.");
                    },
                    Collections.nCopies(20, "deck.obj")))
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
