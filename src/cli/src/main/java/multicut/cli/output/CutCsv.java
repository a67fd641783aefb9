package multicut.cli.output;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.FileNetwork;
import multicut.files.columns.Numerals;
import multicut.graph.Partition;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The cut and the parts as CSV, for a spreadsheet or a GIS. */
final class CutCsv {
  /** A spreadsheet would run such a cell as a formula, unless it is a number. */
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?![+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?$)[=+@\\t\\r-].*");

  private CutCsv() {}

  static String of(NetworkQuestion asked, List<CutItem> items) throws IOException {
    Set<String> names = new LinkedHashSet<>(CutItem.OWN);
    items.forEach(item -> item.fields().forEach(field -> names.add(field.name())));
    Stream<List<String>> rows =
        items.stream()
            .map(
                item ->
                    row(item.kind(), names.stream().map(item::text), geometry(asked.file(), item)));
    return table(row("kind", names.stream(), "geometry"), rows);
  }

  /** In the order in which the file lists the nodes. */
  static String parts(NetworkQuestion asked, Partition parts) throws IOException {
    FileNetwork.Nodes nodes = asked.file().nodes();
    return table(
        List.of("id", "name", "part"),
        IntStream.of(asked.order().vertexOfNode())
            .mapToObj(
                node ->
                    List.of(
                        nodes.ids().text(node),
                        nodes.names().text(node),
                        parts.of(node) < 0 ? "" : String.valueOf(parts.of(node)))));
  }

  private static List<String> row(String first, Stream<String> middle, String last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(cells -> cells).toList();
  }

  private static String geometry(FileNetwork file, CutItem item) {
    return item.isLink() ? file.lineAsText(item.index()).orElse("") : pointOf(file, item.index());
  }

  /** As WKT, and empty if the node has no position. */
  static String pointOf(FileNetwork file, int node) {
    return file.nodes()
        .positions()
        .filter(at -> at.has(node))
        .map(
            at ->
                "POINT (" + Numerals.plain(at.x()[node]) + " " + Numerals.plain(at.y()[node]) + ")")
        .orElse("");
  }

  static String table(List<String> header, Stream<List<String>> rows) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (List<String> row : Stream.concat(Stream.of(header), rows).toList()) {
        printer.printRecord(
            row.stream().map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell));
      }
    }
    // Excel takes a file for UTF-8 only with this mark.
    return text.chars().allMatch(symbol -> symbol < 0x80) ? text.toString() : "\uFEFF" + text;
  }
}
