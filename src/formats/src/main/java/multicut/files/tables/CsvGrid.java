package multicut.files.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import multicut.files.Source;
import multicut.files.columns.Attributes.DecimalComma;
import multicut.files.columns.Cells;
import multicut.files.decoding.TextFile;
import multicut.files.tables.Table.Row;
import multicut.model.BadInput;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text whose cells are separated by one of the usual delimiters. */
record CsvGrid(TextFile text, List<String> top, char delimiter) implements Grid {
  private static final BitSet NO_NUMBERS = new BitSet();

  static List<Grid> allOf(TextFile text) throws IOException {
    try (BufferedReader lines = text.open()) {
      List<String> top = lines.lines().limit(TOP).toList();
      return Stream.of(',', ';', '\t', '|')
          .<Grid>map(delimiter -> new CsvGrid(text, top, delimiter))
          .toList();
    }
  }

  @Override
  public Source source() {
    return text.source();
  }

  @Override
  public String place(long line) {
    return source().name() + ", line " + line;
  }

  @Override
  public DecimalComma decimalComma() {
    return delimiter == ',' ? DecimalComma.UNLIKELY : DecimalComma.POSSIBLE;
  }

  @Override
  public List<String> cellsOf(int line) {
    try (CSVParser parser =
        CSVParser.parse(line <= top.size() ? top.get(line - 1) : "", format())) {
      return parser.stream().flatMap(CSVRecord::stream).map(Cells::clean).toList();
    } catch (IOException | UncheckedIOException otherDelimiter) {
      return List.of();
    }
  }

  @Override
  public void scanBelow(int header, Predicate<Row> goesOn) throws IOException {
    long line = header + 1L;
    try (BufferedReader lines = text.open()) {
      for (int skipped = 0; skipped < header; skipped++) {
        lines.readLine();
      }
      CSVParser parser = CSVParser.parse(lines, format());
      for (CSVRecord record : parser) {
        if (!goesOn.test(new Row(line, record.values(), NO_NUMBERS))) {
          return;
        }
        line = header + parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException malformed) {
      throw new BadInput(
          place(line)
              + ": a quote is not closed where it should be. Write a quote in a cell as two.");
    }
  }

  @Override
  public String remedyForSurplus() {
    return "Quote any cell that holds a '" + delimiter + "'.";
  }

  private CSVFormat format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }
}
