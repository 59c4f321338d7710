package dev.strake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndSampleTest {
  @TempDir Path folder;

  @Test
  void checkSaysWhatWillBeDoneToEachPart() throws IOException {
    String corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n";
    String parts = "o wedge\nf 1 2 3\nf 1 4 2\nf 1 3 4\nf 2 4 3\no lid\nf 1 2 3\n";

    Run run = Run.of("check", Files.writeString(folder.resolve("a.obj"), corners + parts));

    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .startsWith(
            "wedge: paint, solid, 4 triangles, 2.36603 m²",
            "  1 shell inside out: turned outwards",
            "lid: paint, sheet (front), 1 triangle, 0.5 m²",
            "  open: 3 open edges, openings about 100.0 % of the area: a sheet, which hides nothing");
    assertThat(run.err()).contains("Part 'wedge': inside out");
  }

  @Test
  void aSampleIsSoundAndIsReplacedOnlyOnRequest() {
    Path out = folder.resolve("ship");

    assertThat(Run.of("sample", "--out", out).status()).isZero();
    assertThat(Run.of("check", out.resolve("scene.yaml")).out()).contains("No defects.");
    assertThat(Run.of("check", out.resolve("scene.yaml"), "--all").out()).contains("001-girder-1");
    assertThat(Run.of("sample", "--out", out).status()).isEqualTo(2);
    assertThat(Run.of("sample", "--out", out, "--overwrite").status()).isZero();
  }

  @Test
  void aSampleNeverReplacesAUsersScene() throws IOException {
    Path mine = Files.writeString(folder.resolve("scene.yaml"), "parts: [mine.obj]");

    assertThat(Run.of("sample", "--out", folder, "--overwrite").status()).isEqualTo(2);
    assertThat(mine).hasContent("parts: [mine.obj]");
  }

  @Test
  void aBadBlockCountWritesNothing() {
    assertThat(Run.of("sample", "--out", folder, "--blocks", 0).err()).contains("--blocks");
    assertThat(folder).isEmptyDirectory();
  }
}
