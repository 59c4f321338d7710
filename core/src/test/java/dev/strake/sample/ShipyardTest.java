package dev.strake.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.strake.io.Location;
import dev.strake.scene.Part;
import dev.strake.scene.Role;
import dev.strake.scene.Scene;
import dev.strake.scene.file.SceneReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShipyardTest {
  @TempDir Path folder;

  private Scene read(Shipyard yard) throws IOException {
    Shipyard.Written written = yard.write(Location.of(folder));
    Scene scene = new SceneReader().read(List.of(written.scene()));
    assertThat(scene.parts()).hasSize((int) written.parts());
    assertThat(scene.warnings()).isEmpty();
    return scene;
  }

  @Test
  void theCommittedBlockIsWhatTheGeneratorWrites() throws IOException {
    read(new Shipyard(1));

    for (Location file : Location.of(folder).list()) {
      assertThat(Path.of("../datasets/block", file.name()))
          .as("renew it with: ./strake sample --out datasets/block --overwrite")
          .hasSameTextualContentAs(folder.resolve(file.name()));
    }
  }

  @Test
  void everyBodyIsClosedAndTurningChangesNoArea() throws IOException {
    List<Part> upright = read(new Shipyard(2)).parts();
    List<Part> turned = read(new Shipyard(2, true, false)).parts();

    assertThat(upright).hasSizeBetween(2 * 1250, 2 * 1300);
    for (int i = 0; i < upright.size(); i++) {
      Part part = turned.get(i);
      assertThat(part.shells())
          .singleElement()
          .matches(s -> s.closed() == (part.role() != Role.DIVIDER));
      assertThat(part.rawArea() / upright.get(i).rawArea()).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void anEditChangesOnePart() throws IOException {
    List<Part> before = read(new Shipyard(2)).parts();
    List<Part> after = read(new Shipyard(2, false, true)).parts();

    assertThat(
            IntStream.range(0, before.size())
                .filter(i -> !before.get(i).bounds().equals(after.get(i).bounds()))
                .mapToObj(i -> after.get(i).name()))
        .containsExactly("001-seat-1");
  }
}
