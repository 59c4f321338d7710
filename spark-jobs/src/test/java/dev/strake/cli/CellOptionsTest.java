package dev.strake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.geom.Box;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CellOptionsTest {
  private static double cell(String options) {
    return CommandLine.populateCommand(new CellOptions(), options.split(" "))
        .cell(Unit.MILLIMETRE, new Box(new Vec3(0, 0, 0), new Vec3(10, 400, 30)));
  }

  @ParameterizedTest
  @CsvSource({"--cell 20, 20", "--cell 2cm, 20", "--cell 1in, 25.4", "--resolution 8, 50"})
  void theSizeIsInTheScenesUnit(String options, double millimetres) {
    assertThat(cell(options)).isEqualTo(millimetres);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--cell 0",
        "--cell -1mm",
        "--cell NaN",
        "--resolution 0",
        "--cell 1 --resolution 1"
      })
  void aBadSizeIsRefusedByItsOption(String options) {
    assertThatThrownBy(() -> cell(options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(options.substring(0, options.indexOf(' ')));
  }
}
