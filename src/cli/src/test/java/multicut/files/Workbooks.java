package multicut.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files. */
final class Workbooks {
  private static final String SCHEMA = "http://schemas.openxmlformats.org/";

  private Workbooks() {}

  /**
   * The words are each sheet's name and then its cells, with commas between them and slashes
   * between rows. A cell is a number if it looks like one, text after an apostrophe, and a date
   * after a # sign. In text, a tilde stands for a comma. A sheet named "hidden" is.
   */
  static byte[] of(String... words) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StringBuilder sheets = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int at = 0; at < words.length; at += 2) {
        sheets.append(
            "<sheet name='%s' sheetId='%d' r:id='s%2$d' state='%s'/>"
                .formatted(words[at], at + 1, words[at].equals("hidden") ? "hidden" : "visible"));
        targets.append("<Relationship Id='s%d' Target='worksheets/%1$d.xml'/>".formatted(at + 1));
        add(
            zip,
            "xl/worksheets/" + (at + 1) + ".xml",
            "<worksheet><sheetData>" + rows(words[at + 1]) + "</sheetData></worksheet>");
      }
      add(
          zip,
          "[Content_Types].xml",
          "<Types>" + part("workbook", "sheet.main") + part("styles", "styles") + "</Types>");
      add(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='"
              + SCHEMA
              + "officeDocument/2006/relationships'><sheets>"
              + sheets
              + "</sheets></workbook>");
      add(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
      add(
          zip,
          "xl/styles.xml",
          "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>");
    }
    return bytes.toByteArray();
  }

  private static String part(String name, String type) {
    return "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>"
        .formatted(name, type);
  }

  private static String rows(String text) {
    StringBuilder xml = new StringBuilder();
    String[] rows = text.split("/");
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='").append(row).append("'>");
      String[] cells = rows[row - 1].split(",");
      for (int column = 0; column < cells.length; column++) {
        String cell = cells[column];
        String content =
            cell.matches("#?[\\d.]+")
                ? "s='%d'><v>%s</v>".formatted(cell.startsWith("#") ? 1 : 0, cell.replace("#", ""))
                : "t='inlineStr'><is><t>%s</t></is>"
                    .formatted(cell.replace("'", "").replace('~', ','));
        xml.append(
            cell.isEmpty() ? "" : "<c r='%c%d' %s</c>".formatted('A' + column, row, content));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(0);
    zip.putNextEntry(entry);
    zip.write(xml.getBytes(UTF_8));
  }
}
