package dev.strake.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.io.InputException;
import dev.strake.io.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @TempDir Path folder;

  @Test
  void aRelativePathIsShownAsTypedAndPinnedToThisFolder() {
    Location file = Storage.locate("ship/scene.yaml").parent().resolve("deck:1.obj");
    assertThat(file).hasToString("ship/deck:1.obj");
    assertThat(file.localFile()).contains(Path.of("ship/deck:1.obj").toAbsolutePath());
  }

  @Test
  void fileUrisAreLocalWhetherEncodedOrNot() throws IOException {
    Path file = Files.createFile(folder.resolve("aft deck.obj"));
    for (String uri : new String[] {"file:" + file, "file://" + file, file.toUri().toString()}) {
      assertThat(Storage.locate(uri).localFile()).contains(file);
    }
  }

  @Test
  void anUnknownSchemeIsNamed() {
    assertThatThrownBy(() -> Storage.locate("ship").resolve("nothing:///deck.obj"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("nothing:///deck.obj", "connector");
  }

  @Test
  void hadoopPathsTakeAwkwardNames() throws IOException {
    Place place = FlakyStore.place(folder);
    place.child("a b/50% #1?.obj").write(new byte[] {1, 2, 3});
    assertThat(folder.resolve("a b/50% #1?.obj")).exists();
    Location file = place.resolve("c/../a b").list().get(0);
    assertThat(file.name()).isEqualTo("50% #1?.obj");
    try (InputStream in = file.open(1)) {
      assertThat(in.readAllBytes()).containsExactly(2, 3);
    }
  }
}
