package dev.strake.scene.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SceneFuzzerTest {
  /** A seed that is refused early leaves the fuzzer blind to all that comes later. */
  @ParameterizedTest
  @MethodSource("dev.strake.scene.file.SceneFuzzer#sceneSeeds")
  void everySeedIsASoundScene(String seed) {
    assertThat(SceneFuzzer.read(seed.getBytes(UTF_8)).parts()).isNotEmpty();
  }
}
