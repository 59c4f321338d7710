package dev.strake.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.io.InputException;
import dev.strake.io.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
  @TempDir Path folder;

  @Test
  void numbersAndNamesComeBackExactly() throws IOException {
    String name = "Stävplåt \"7\"\n\\ \uD83D\uDEA2";
    Summary.of("area")
        .put("area_m2", 0.1 + 0.2)
        .put("spaces", List.of(Summary.object().put("name", name).put("volume_m3", null)))
        .write(Location.of(folder));
    Summary read = Summary.read(Location.of(folder));
    assertThat(read.number("area_m2")).isEqualTo(0.1 + 0.2);
    Summary space = read.list("spaces", Summary.class).get(0);
    assertThat(space.text("name")).isEqualTo(name);
    assertThat(space.has("volume_m3")).isFalse();
  }

  @Test
  void aNumberThatIsNoneIsNeverWritten() {
    assertThatThrownBy(
            () -> Summary.of("area").put("area_m2", Double.NaN).write(Location.of(folder)))
        .hasMessage("area_m2 is NaN");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"format": 2}           | has format version 2
          {"format": 1, "a": [1,  | is damaged at line 1
          {"format": 1            | is damaged
          ''                      | is damaged
          {"format": "one"}       | has no usable "format"
          """)
  void anUnusableSummaryIsNamed(String json, String fault) throws IOException {
    Path file = Files.writeString(folder.resolve(Summary.FILE), json);
    assertThatThrownBy(() -> Summary.read(Location.of(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + " " + fault);
  }
}
