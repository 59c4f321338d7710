package dev.strake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.io.Csv.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|"})
  void findsTheSeparatorAndKeepsLineNumbers(String separator) {
    String text = "Parts~~\r\n\r\nname~ role\r\n\"a,;\"\"b\"\"\nc\"~mask~\r\n~\r\n2\" pipe~~x";
    assertThat(Csv.read(MemoryFile.of("a.csv", text.replace("~", separator))))
        .containsExactly(
            new Row(1, List.of("Parts")),
            new Row(3, List.of("name", "role")),
            new Row(4, List.of("a,;\"b\"\nc", "mask")),
            new Row(7, List.of("2\" pipe", "", "x")));
  }

  @Test
  void aWorkbookIsNamed() {
    assertThatThrownBy(() -> Csv.read(MemoryFile.of("a.xlsx", "PK\3\4")))
        .hasMessageContaining("save it as CSV");
  }

  @Test
  void writtenCellsStayText() {
    assertThat(Csv.cell("plate 1")).isEqualTo("plate 1");
    assertThat(Csv.cell("a;\"b\"")).isEqualTo("\"a;\"\"b\"\"\"");
    for (String formula : List.of("=1+1", "+1", "-1", "@SUM(A1)", " =1")) {
      assertThat(Csv.cell(formula)).isEqualTo("'" + formula);
    }
  }
}
