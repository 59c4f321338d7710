package dev.strake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void everyHelpHasAnExample() {
    assertThat(Run.of("--help").out()).contains("Example", "  strake ");
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      Run help = Run.of(command, "--help");
      assertThat(help.status()).as(command).isZero();
      assertThat(help.out()).containsPattern("(?s)Example.*strake " + command + " ");
    }
  }

  @Test
  void theManualNamesEveryOption() throws IOException {
    String manual = Files.readString(Path.of("../docs/commands.md"));
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertThat(manual).contains("`" + name + " ");
              command
                  .getCommandSpec()
                  .options()
                  .forEach(option -> assertThat(manual).contains("`" + option.longestName()));
            });
  }

  @Test
  void badUsageGetsStatusTwoAndNoResult() {
    List<Run> runs = new ArrayList<>(List.of(Run.of(), Run.of("aera"), Run.of("--debug")));
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      runs.add(Run.of(command, "--no-such-option"));
    }
    for (Run run : runs) {
      assertThat(run.status()).as(run.err()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("--help");
    }
  }
}
