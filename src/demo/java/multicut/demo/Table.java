package multicut.demo;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import multicut.model.BadInput;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV file as people save it: any usual delimiter, a title above the header, blank rows.
 *
 * @param header in lower case
 */
record Table(String name, char delimiter, List<String> header, List<Row> rows) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int HEADER_WITHIN_LINES = 30;
  private static final Pattern PADDING = Pattern.compile("^[\\h\\v\\x1A]+|[\\h\\v\\x1A]+$");

  record Row(long line, List<String> cells) {
    /** Empty past the row's end. */
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The header is the first line that holds, of each list of names, one. */
  static Table parse(String name, String text, List<List<String>> required) throws IOException {
    List<String> top = text.lines().limit(HEADER_WITHIN_LINES).toList();
    for (int skipped = 0; skipped < top.size(); skipped++) {
      for (char delimiter : DELIMITERS) {
        List<String> header = headerOf(top.get(skipped), delimiter);
        if (required.stream().allMatch(names -> names.stream().anyMatch(header::contains))) {
          String[] lines = text.split("\r\n|\r|\n", skipped + 2);
          Table table = new Table(name, delimiter, header, new ArrayList<>());
          table.readRows(lines.length > skipped + 1 ? lines[skipped + 1] : "", skipped + 1);
          return table;
        }
      }
    }
    throw new BadInput(
        "%s has no header in its first %d lines. Add one with the columns %s."
            .formatted(
                name, HEADER_WITHIN_LINES, required.stream().map(names -> names.get(0)).toList()));
  }

  /** The column with the first of these names that the header has. */
  OptionalInt column(List<String> names) {
    for (String wanted : names) {
      if (header.indexOf(wanted) != header.lastIndexOf(wanted)) {
        throw new BadInput(name + " has two columns named " + quote(wanted) + ". Rename one.");
      }
      if (header.contains(wanted)) {
        return OptionalInt.of(header.indexOf(wanted));
      }
    }
    return OptionalInt.empty();
  }

  /** A cell that must not be empty. */
  String required(Row row, int column) {
    if (row.cell(column).isEmpty()) {
      throw error(row.line, "the column " + quote(header.get(column)) + " is empty. Fill it in.");
    }
    return row.cell(column);
  }

  BadInput error(long line, String cause) {
    return new BadInput(name + ", line " + line + ": " + cause);
  }

  private void readRows(String body, int linesAbove) throws IOException {
    long line = linesAbove + 1L;
    try (CSVParser parser = CSVParser.parse(body, format(delimiter))) {
      for (CSVRecord record : parser) {
        Row row = new Row(line, Arrays.stream(record.values()).map(Table::clean).toList());
        line = linesAbove + parser.getCurrentLineNumber() + 1;
        if (IntStream.range(header.size(), record.size()).anyMatch(at -> !row.cell(at).isEmpty())) {
          throw error(
              row.line,
              "%d cells, but the header has %d. Quote any cell that holds a '%s'."
                  .formatted(record.size(), header.size(), delimiter));
        }
        if (!row.cells.stream().allMatch(String::isEmpty)) {
          rows.add(row);
        }
      }
    } catch (UncheckedIOException malformed) {
      throw error(
          line, "a quote is not closed where it should be. Write a quote in a cell as two.");
    }
  }

  private static List<String> headerOf(String line, char delimiter) {
    return Arrays.stream(line.split(Pattern.quote(String.valueOf(delimiter))))
        .map(cell -> clean(cell.replace("\"", "")).toLowerCase(Locale.ROOT))
        .toList();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** One spelling for each id: no padding, and accents composed. */
  static String clean(String cell) {
    return Normalizer.normalize(PADDING.matcher(cell).replaceAll(""), Normalizer.Form.NFC);
  }
}
