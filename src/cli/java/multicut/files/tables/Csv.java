package multicut.files.tables;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.LongArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.Attributes;
import multicut.files.Attributes.DecimalComma;
import multicut.files.Cells;
import multicut.files.Column;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.TextFile;
import multicut.model.BadInput;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file as people save it: any usual delimiter, a title above the header, blank rows. */
final class Csv {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int HEADER_WITHIN_LINES = 30;

  /** A row that is not blank. */
  record Row(long line, String[] cells) {
    /** The cell's text, which is empty for a negative column or one that the row lacks. */
    String cell(int column) {
      return column >= 0 && column < cells.length ? Cells.clean(cells[column]) : "";
    }
  }

  private final Source source;
  private final Reading reading;
  private final int headerLine;
  private final char delimiter;
  private final List<String> header;

  private Csv(Source source, Reading reading, int headerLine, char delimiter, List<String> header) {
    this.source = source;

    this.reading = reading;
    this.headerLine = headerLine;
    this.delimiter = delimiter;
    this.header = header;
  }

  /** Takes as the header the first line that has every required column. */
  static Csv open(Source source, Reading reading, Heading... required) throws IOException {
    List<String> widest = List.of();
    try (BufferedReader text = TextFile.of(source, reading).open()) {
      String line;
      for (int number = 1;
          number <= HEADER_WITHIN_LINES && (line = text.readLine()) != null;
          number++) {
        for (char delimiter : DELIMITERS) {
          List<String> header = headerOf(line, delimiter);
          if (Stream.of(required).allMatch(heading -> heading.isAmong(header))) {
            return new Csv(source, reading, number, delimiter, header);
          }
          widest = header.size() > widest.size() ? header : widest;
        }
      }
    }
    throw noHeader(source, widest, required);
  }

  /** The column's number, or -1. */
  int column(String name) {
    List<Integer> found =
        IntStream.range(0, header.size())
            .filter(at -> header.get(at).equalsIgnoreCase(name))
            .boxed()
            .toList();
    if (found.size() > 1) {
      throw error(headerLine, "two columns are named " + quote(name) + ". Rename one.");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Reads the rows one at a time, until {@code goesOn} says false. */
  void scan(Predicate<Row> goesOn) throws IOException {
    long line = headerLine + 1L;
    try (BufferedReader text = TextFile.of(source, reading).open()) {
      for (int skipped = 0; skipped < headerLine; skipped++) {
        text.readLine();
      }
      CSVParser parser = CSVParser.parse(text, format(delimiter));
      for (CSVRecord record : parser) {
        Row row = new Row(line, record.values());
        line = headerLine + parser.getCurrentLineNumber() + 1;
        if (hasText(row, header.size())) {
          throw error(
              row.line,
              "%d cells, but the header has %d. Quote any cell that holds a '%s'."
                  .formatted(record.size(), header.size(), delimiter));
        }
        if (hasText(row, 0) && !repeatsHeader(row) && !goesOn.test(row)) {
          return;
        }
      }
    } catch (UncheckedIOException malformed) {
      throw error(
          line, "a quote is not closed where it should be. Write a quote in a cell as two.");
    }
  }

  /** All rows, without the columns that have no name. */
  Attributes table() throws IOException {
    List<Column.Builder> cells = Stream.generate(Column.Builder::new).limit(header.size()).toList();
    LongArrayList lines = new LongArrayList();
    scan(
        row -> {
          for (int column = 0; column < header.size(); column++) {
            cells.get(column).set(lines.size(), row.cell(column));
          }
          lines.add(row.line);
          return true;
        });
    Map<String, Column> columns = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      if (!name.isEmpty() && !seen.add(name.toLowerCase(Locale.ROOT))) {
        throw error(headerLine, "two columns are named " + quote(name) + ". Rename one.");
      }
      if (!name.isEmpty()) {
        columns.put(name, cells.get(column).build());
      }
    }
    String file = source.name();
    return new Attributes(
        lines.size(),
        columns,
        row -> file + ", line " + lines.get(row),
        delimiter == ',' ? DecimalComma.UNLIKELY : DecimalComma.POSSIBLE);
  }

  BadInput error(long line, String cause) {
    return new BadInput(source.name() + ", line " + line + ": " + cause);
  }

  /** As in files that were joined end to end. */
  private boolean repeatsHeader(Row row) {
    return row.cell(0).equals(header.get(0))
        && IntStream.range(1, header.size()).allMatch(at -> row.cell(at).equals(header.get(at)));
  }

  private static boolean hasText(Row row, int fromColumn) {
    for (int column = fromColumn; column < row.cells.length; column++) {
      if (!row.cell(column).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static List<String> headerOf(String line, char delimiter) throws IOException {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().flatMap(CSVRecord::stream).map(Cells::clean).toList();
    } catch (UncheckedIOException otherDelimiter) {
      return List.of();
    }
  }

  private static BadInput noHeader(Source source, List<String> widest, Heading... required) {
    if (String.join("", widest).isEmpty()) {
      return new BadInput(source.name() + " is empty.");
    }
    List<Heading> missing =
        Stream.of(required).filter(heading -> !heading.isAmong(widest)).toList();
    return new BadInput(
        "%s has no header with %s in its first %d lines; its widest line has %s.%s"
            .formatted(
                source.name(),
                missing.stream()
                    .map(heading -> quote(heading.names().get(0)))
                    .collect(Collectors.joining(" and ")),
                HEADER_WITHIN_LINES,
                BadInput.shorten(String.join(", ", widest)),
                missing.stream()
                    .flatMap(heading -> heading.remedy().stream())
                    .findFirst()
                    .orElse("")));
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }
}
