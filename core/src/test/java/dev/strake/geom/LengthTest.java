package dev.strake.geom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.io.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthTest {
  @ParameterizedTest
  @CsvSource({
    "0.02, FOOT, 0.02",
    "24.6mm, METRE, 0.0246",
    "1e-3 M, MILLIMETRE, 1",
    "-.5in, CENTIMETRE, -1.27",
    "1ft, INCH, 12"
  })
  void convertsToTheNearestDouble(String text, Unit unit, double expected) {
    assertThat(Length.parse(text, unit)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "mm", "1,5mm", "2km", "NaN", "1e999", "1e308m", "1f", "0x10"})
  void refusesWhatIsNoLength(String text) {
    assertThatThrownBy(() -> Length.parse(text, Unit.MILLIMETRE))
        .isInstanceOf(InputException.class);
  }
}
