package multicut.files.tables;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.model.BadInput;

/**
 * A table as people save it, in a CSV file or a workbook: with a title above the header, blank
 * rows, and any usual delimiter.
 */
public final class Table {
  /**
   * A row of a file.
   *
   * @param numbers the cells that a workbook stores as numbers
   */
  public record Row(long line, String[] cells, BitSet numbers) {
    /** The cell's text, which is empty for a negative column or one that the row lacks. */
    public String cell(int column) {
      return column >= 0 && column < cells.length ? Cells.clean(cells[column]) : "";
    }
  }

  private final Grid grid;
  private final int headerLine;
  private final List<String> header;

  Table(Grid grid, int headerLine) {
    this.grid = grid;
    this.headerLine = headerLine;
    header = grid.cellsOf(headerLine);
  }

  /** As {@link TableFile#with}, for a file of text. */
  public static Table open(Source source, Reading reading, Heading... required) throws IOException {
    return TableFile.of(source, reading, "").with(required);
  }

  /** The file, and the sheet if it has one. */
  public String name() {
    return grid.source().place();
  }

  public String format() {
    return grid.source()
        .sheet()
        .map(sheet -> "Excel workbook, sheet " + quote(sheet))
        .orElse("CSV");
  }

  public List<String> header() {
    return header;
  }

  /** The column's number, or -1. */
  public int column(String name) {
    List<Integer> found =
        IntStream.range(0, header.size())
            .filter(at -> header.get(at).equalsIgnoreCase(name))
            .boxed()
            .toList();
    if (found.size() > 1) {
      throw namedTwice(name);
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Reads the rows that are not blank one at a time, until {@code goesOn} says false. */
  public void scan(Predicate<Row> goesOn) throws IOException {
    grid.scanBelow(
        headerLine,
        row -> {
          if (hasText(row, header.size())) {
            throw error(
                row.line,
                "%d cells, but the header has %d. %s"
                    .formatted(row.cells.length, header.size(), grid.remedyForSurplus()));
          }
          return !hasText(row, 0) || isFence(row) || repeatsHeader(row) || goesOn.test(row);
        });
  }

  /** All rows, without the columns that have no name. */
  public Attributes rows() throws IOException {
    return rows(header);
  }

  /** All rows, under other names for the columns. */
  public Attributes rows(List<String> names) throws IOException {
    List<Column.Builder> cells = Stream.generate(Column.Builder::new).limit(names.size()).toList();
    LongArrayList lines = new LongArrayList();
    scan(
        row -> {
          for (int column = 0; column < names.size(); column++) {
            cells.get(column).set(lines.size(), row.cell(column), row.numbers.get(column));
          }
          lines.add(row.line);
          return true;
        });
    Map<String, Column> columns = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (!name.isEmpty() && !seen.add(name.toLowerCase(Locale.ROOT))) {
        throw namedTwice(name);
      }
      if (!name.isEmpty()) {
        columns.put(name, cells.get(column).build());
      }
    }
    return new Attributes(
        lines.size(), columns, row -> grid.place(lines.get(row)), grid.decimalComma());
  }

  public BadInput error(long line, String cause) {
    return new BadInput(grid.place(line) + ": " + cause);
  }

  private BadInput namedTwice(String name) {
    return error(headerLine, "two columns are named " + quote(name) + ". Rename one.");
  }

  /** The line that ends a table which was copied from Markdown. */
  private static boolean isFence(Row row) {
    return row.cells.length == 1 && row.cell(0).equals("```");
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
}
