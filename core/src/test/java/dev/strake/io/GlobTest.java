package dev.strake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tank-*      | tank-1P    | true
          tank-*      | Tank-1P    | false
          tank        | tank-1P    | false
          a.b         | axb        | false
          ?           | 🚢         | true
          [a-c][!0-4] | b7         | true
          [a-c][!0-4] | b3         | false
          Plate [12]  | Plate [12] | true
          *[          | a[         | true
          {a,b{1,2}}x | b2x        | true
          {a,b{1,2}}x | bx         | false
          {a}*        | {a}1       | true
          """)
  void matches(String pattern, String name, boolean expected) {
    assertThat(Glob.of(pattern).matches(name)).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 2000)
  void agreesWithARegularExpression(
      @ForAll @Chars({'a', 'b', '*', '?'}) @StringLength(max = 6) String pattern,
      @ForAll @Chars({'a', 'b'}) @StringLength(max = 8) String name) {
    assertThat(Glob.of(pattern).matches(name))
        .isEqualTo(name.matches(pattern.replace("*", ".*").replace('?', '.')));
  }

  @Test
  void bracesCannotMultiplyWithoutEnd() {
    assertThatThrownBy(() -> Glob.of("{a,b}".repeat(40))).isInstanceOf(InputException.class);
  }
}
