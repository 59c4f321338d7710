package dev.strake.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strake.io.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class WorkbookTest {
  @TempDir Path folder;

  private List<Element> elements(String part, String tag) throws Exception {
    try (ZipFile zip = new ZipFile(folder.resolve("a.xlsx").toFile())) {
      NodeList found =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(zip.getInputStream(zip.getEntry("xl/" + part + ".xml")))
              .getElementsByTagName(tag);
      return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
    }
  }

  private void write(int rowsPerSheet, String... names) throws Exception {
    Table table =
        Table.of("parts", "Parts", List.of(names))
            .text("name", "Part", name -> name)
            .amount("length", "Length", String::length)
            .build();
    Workbook.write(List.of(table), rowsPerSheet, Location.of(folder.resolve("a.xlsx")));
  }

  @Test
  void textIsNeitherFormulaNorMarkup() throws Exception {
    write(Workbook.MAX_ROWS, "=1+1", "<a>&amp;]]>", "\u0001\r", "_x0041_", " 🚢 ");

    assertThat(elements("sharedStrings", "t"))
        .map(Element::getTextContent)
        .containsExactly(
            "Part", "Length", "=1+1", "<a>&amp;]]>", "_x0001__x000D_", "_x005F_x0041_", " 🚢 ");
    assertThat(elements("worksheets/sheet1", "c").subList(2, 4))
        .map(cell -> cell.getAttribute("t") + cell.getTextContent())
        .containsExactly("s2", "4");
  }

  @Test
  void aTablePastTheRowLimitGoesOnInAnotherSheet() throws Exception {
    write(2, "a", "bb", "ccc");

    assertThat(elements("workbook", "sheet"))
        .map(sheet -> sheet.getAttribute("name"))
        .containsExactly("Parts", "Parts 2");
    assertThat(elements("worksheets/sheet1", "row")).hasSize(3);
    assertThat(elements("worksheets/sheet2", "v"))
        .map(Element::getTextContent)
        .containsExactly("0", "1", "4", "3");
  }
}
