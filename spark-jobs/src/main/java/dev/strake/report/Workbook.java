package dev.strake.report;

import dev.strake.io.Location;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes tables as an .xlsx file. Text goes into the shared strings, which no spreadsheet
 * evaluates. Cells arrive formatted and leave as a stream, since a spreadsheet library would take
 * longer over a ship's tables than all the other files together.
 */
final class Workbook {
  /** Excel's limit, less the heading. A longer table goes on in further sheets. */
  static final int MAX_ROWS = (1 << 20) - 1;

  private static final int MAX_CELL_LENGTH = 32_767;
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
  private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Cell style 1 is a heading, and 2 a figure with two decimals. */
  private static final String STYLES =
      """
      <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
      <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
      <fills count="2"><fill><patternFill patternType="none"/></fill>\
      <fill><patternFill patternType="gray125"/></fill></fills>\
      <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
      <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
      <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
      <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>\
      <xf numFmtId="4" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>\
      <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>\
      """;

  private static final String FROZEN_HEADING =
      """
      <sheetViews><sheetView workbookViewId="0">\
      <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>\
      </sheetView></sheetViews>\
      """;

  private record Sheet(String name, Table table, int firstRow, int endRow) {}

  private final ZipOutputStream zip;
  private final TextOutput xml;
  private final Map<String, Integer> strings = new LinkedHashMap<>();

  private Workbook(ZipOutputStream zip) {
    this.zip = zip;
    xml = new TextOutput(zip);
  }

  /** Empty tables get no sheet. */
  static void write(List<Table> tables, int rowsPerSheet, Location file) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Table table : tables) {
      for (int row = 0; row < table.rows(); row += rowsPerSheet) {
        String name = table.title() + (row == 0 ? "" : " " + (row / rowsPerSheet + 1));
        sheets.add(new Sheet(name, table, row, Math.min(table.rows(), row + rowsPerSheet)));
      }
    }
    try (var zip = new ZipOutputStream(new BufferedOutputStream(file.create(), 1 << 16))) {
      zip.setLevel(Deflater.BEST_SPEED);
      new Workbook(zip).write(sheets);
    }
  }

  private void write(List<Sheet> sheets) throws IOException {
    writeContentTypes(sheets.size());
    writeLinks(sheets.size());
    begin("xl/workbook.xml").add("<workbook" + MAIN + " xmlns:r=\"" + LINKS + "\">");
    xml.add("<bookViews><workbookView/></bookViews><sheets>");
    for (int i = 1; i <= sheets.size(); i++) {
      xml.add("<sheet name=\"").add(sheets.get(i - 1).name()).add("\" sheetId=\"").add(i);
      xml.add("\" r:id=\"sheet").add(i).add("\"/>");
    }
    xml.add("</sheets></workbook>");
    begin("xl/styles.xml").add("<styleSheet" + MAIN + ">" + STYLES + "</styleSheet>");
    for (int i = 1; i <= sheets.size(); i++) {
      begin("xl/worksheets/sheet" + i + ".xml");
      writeSheet(sheets.get(i - 1));
    }
    begin("xl/sharedStrings.xml").add("<sst" + MAIN + ">");
    for (String text : strings.keySet()) {
      xml.add("<si><t xml:space=\"preserve\">").add(escape(text)).add("</t></si>");
    }
    xml.add("</sst>").drain();
  }

  private void writeContentTypes(int sheets) throws IOException {
    begin("[Content_Types].xml").add("<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">");
    xml.add("<Default Extension=\"xml\" ContentType=\"application/xml\"/>");
    xml.add("<Default Extension=\"rels\" ContentType=\"");
    xml.add("application/vnd.openxmlformats-package.relationships+xml\"/>");
    contentType("workbook", "sheet.main");
    contentType("styles", "styles");
    contentType("sharedStrings", "sharedStrings");
    for (int i = 1; i <= sheets; i++) {
      contentType("worksheets/sheet" + i, "worksheet");
    }
    xml.add("</Types>");
  }

  private void contentType(String part, String type) throws IOException {
    xml.add("<Override PartName=\"/xl/").add(part).add(".xml\" ContentType=\"" + TYPE);
    xml.add(type).add("+xml\"/>");
  }

  private void writeLinks(int sheets) throws IOException {
    String start = "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">";
    begin("_rels/.rels").add(start);
    link("workbook", "officeDocument", "xl/workbook");
    xml.add("</Relationships>");
    begin("xl/_rels/workbook.xml.rels").add(start);
    link("styles", "styles", "styles");
    link("strings", "sharedStrings", "sharedStrings");
    for (int i = 1; i <= sheets; i++) {
      link("sheet" + i, "worksheet", "worksheets/sheet" + i);
    }
    xml.add("</Relationships>");
  }

  private void link(String id, String type, String target) throws IOException {
    xml.add("<Relationship Id=\"").add(id).add("\" Type=\"" + LINKS + "/").add(type);
    xml.add("\" Target=\"").add(target).add(".xml\"/>");
  }

  private void writeSheet(Sheet sheet) throws IOException {
    List<Table.Column> columns = sheet.table().columns();
    xml.add("<worksheet" + MAIN + ">" + FROZEN_HEADING + "<cols>");
    for (int i = 1; i <= columns.size(); i++) {
      xml.add("<col min=\"").add(i).add("\" max=\"").add(i).add("\" width=\"");
      xml.add(width(columns.get(i - 1))).add("\" customWidth=\"1\"/>");
    }
    xml.add("</cols><sheetData><row r=\"1\">");
    for (Table.Column column : columns) {
      xml.add("<c s=\"1\" t=\"s\"><v>").add(shared(column.label())).add("</v></c>");
    }
    xml.add("</row>");
    for (int row = sheet.firstRow(); row < sheet.endRow(); row++) {
      xml.add("<row r=\"").add(row - sheet.firstRow() + 2).add("\">");
      writeCells(columns, row);
      xml.add("</row>");
    }
    xml.add("</sheetData><autoFilter ref=\"A1:").add(Character.toString('A' + columns.size() - 1));
    xml.add(sheet.endRow() - sheet.firstRow() + 1).add("\"/></worksheet>");
  }

  private void writeCells(List<Table.Column> columns, int row) throws IOException {
    for (Table.Column column : columns) {
      String cell = column.cells().get(row);
      if (cell.isEmpty()) {
        xml.add("<c/>");
      } else if (column.kind() == Table.Kind.TEXT) {
        xml.add("<c t=\"s\"><v>").add(shared(cell)).add("</v></c>");
      } else {
        // Two decimals would show a small part as nothing.
        boolean small = cell.startsWith("0.0") || cell.startsWith("-0.0");
        xml.add(small ? "<c><v>" : "<c s=\"2\"><v>").add(cell).add("</v></c>");
      }
    }
  }

  private int shared(String text) {
    Integer known = strings.putIfAbsent(text, strings.size());
    return known == null ? strings.size() - 1 : known;
  }

  private static int width(Table.Column column) {
    int width = Math.max(10, column.label().length() + 2);
    if (column.kind() == Table.Kind.TEXT) {
      for (String cell : column.cells()) {
        width = Math.max(width, cell.length());
      }
    }
    return Math.min(width + 2, 100);
  }

  private TextOutput begin(String name) throws IOException {
    xml.drain();
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    return xml.add("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }

  /** What XML cannot hold is spelled _xHHHH_, so text that already looks so is protected too. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < Math.min(text.length(), MAX_CELL_LENGTH); i++) {
      char c = text.charAt(i);
      boolean spelled = text.startsWith("_x", i) && text.startsWith("_", i + 6);
      if (c == '<' || c == '>' || c == '&') {
        escaped.append("&#").append((int) c).append(';');
      } else if ((c < ' ' && c != '\t' && c != '\n') || c >= 0xFFFE || spelled) {
        escaped.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
