package dev.strake.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.io.InputException;
import dev.strake.io.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
  private static final OutputFile.Folder BLOCKS =
      new OutputFile.Folder(".blocks", Pattern.compile("\\d"));

  @TempDir Path folder;

  /** Hadoop's local file system stands in for those that cannot move a folder in one step. */
  private Location target(boolean throughHadoop) {
    Path path = folder.resolve("a");
    return throughHadoop
        ? HadoopPlace.of("file:" + path, HadoopSettings.ofThisProcess())
        : Location.of(path);
  }

  private static void put(Location file, char content) throws IOException {
    try (OutputStream out = file.create()) {
      out.write(content);
    }
  }

  private static void export(Location target, boolean overwrite, char block) throws IOException {
    try (OutputFile file = OutputFile.claim(target, overwrite, BLOCKS)) {
      put(file.draft().parent().resolve("a.blocks/" + block), block);
      put(file.draft(), block);
      file.commit();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void replacesAFileAndItsFolderOnlyWhenAsked(boolean throughHadoop) throws IOException {
    Location target = target(throughHadoop);
    export(target, false, '1');
    assertThatThrownBy(() -> export(target, false, '2'))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--overwrite");

    export(target, true, '3');

    assertThat(folder.resolve("a")).hasContent("3");
    assertThat(target.parent().list()).map(Location::name).containsExactly("a", "a.blocks");
    assertThat(target.parent().resolve("a.blocks").list()).map(Location::name).containsExactly("3");
  }

  @Test
  void aFailedCommitPutsTheEarlierOutputBack() throws IOException {
    export(target(false), false, '1');

    try (OutputFile file = OutputFile.claim(target(false), true, BLOCKS)) {
      put(file.draft().parent().resolve("a.blocks/2"), '2');
      assertThatThrownBy(file::commit).isInstanceOf(IOException.class);
    }

    assertThat(folder.resolve("a")).hasContent("1");
    assertThat(folder.resolve("a.blocks").toFile().list()).containsExactly("1");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void withoutACommitNothingIsLeft() throws IOException {
    try (OutputFile file = OutputFile.claim(Location.of(folder.resolve("x/y/a")), false, null)) {
      put(file.draft(), '1');
    }

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void otherPeoplesFoldersAreNeverReplaced() throws IOException {
    Files.createDirectories(folder.resolve("a.blocks/notes"));

    assertThatThrownBy(() -> export(target(false), true, '1')).hasMessageContaining("even");
    assertThatThrownBy(() -> OutputFile.claim(Location.of(folder), true, null))
        .hasMessageContaining("even");
  }
}
