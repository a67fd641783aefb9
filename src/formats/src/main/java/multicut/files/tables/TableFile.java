package multicut.files.tables;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.model.BadInput;

/** A CSV file or a workbook, in which a table is found by its header. */
public final class TableFile {
  private final Source source;
  private final List<Grid> grids;
  private final String usualSheet;

  private TableFile(Source source, List<Grid> grids, String usualSheet) {
    this.source = source;
    this.grids = grids;
    this.usualSheet = usualSheet;
  }

  /** If a workbook has a sheet of the usual name, no other is looked at. */
  public static TableFile of(Source source, Reading reading, String usualSheet) throws IOException {
    List<Grid> all = Grid.allOf(source, reading);
    List<Grid> usual =
        all.stream()
            .filter(grid -> grid.source().sheet().filter(usualSheet::equalsIgnoreCase).isPresent())
            .toList();
    return new TableFile(source, usual.isEmpty() ? all : usual, usualSheet);
  }

  /** Takes as the header the first line that has every required column. */
  public Optional<Table> find(Heading... required) {
    return onOneSheet(
        sheet ->
            tops(sheet)
                .filter(
                    table ->
                        Stream.of(required).allMatch(heading -> heading.isAmong(table.header())))
                .findFirst());
  }

  /** As {@link #find}, but refuses a file with no such line. */
  public Table with(Heading... required) {
    return find(required).orElseThrow(() -> noHeader("", required));
  }

  /** Takes as the header the first line with the most cells after its first, as a matrix has it. */
  public Optional<Table> widest() {
    return onOneSheet(TableFile::widestOf);
  }

  /** {@code otherwise} is a clause on what else the file could have been, or empty. */
  public BadInput noHeader(String otherwise, Heading... required) {
    List<String> widest =
        tops(grids)
            .map(Table::header)
            .max(Comparator.comparingLong(header -> filledAfter(0, header)))
            .orElse(List.of());
    if (String.join("", widest).isEmpty()) {
      return new BadInput(source.place() + " is empty.");
    }
    List<Heading> missing =
        Stream.of(required).filter(heading -> !heading.isAmong(widest)).toList();
    return new BadInput(
        "%s has no header with %s in its first %d lines%s; its widest line has %s.%s"
            .formatted(
                source.place(),
                missing.stream()
                    .map(heading -> quote(heading.names().get(0)))
                    .collect(Collectors.joining(" and ")),
                Grid.TOP,
                otherwise,
                BadInput.shorten(String.join(", ", widest)),
                missing.stream()
                    .flatMap(heading -> heading.remedy().stream())
                    .findFirst()
                    .orElse("")));
  }

  /** Refuses a workbook in which several sheets have such a table. */
  private Optional<Table> onOneSheet(Function<List<Grid>, Optional<Table>> search) {
    List<Table> found =
        grids.stream()
            .collect(
                Collectors.groupingBy(
                    grid -> grid.source().sheet(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(sheet -> search.apply(sheet).stream())
            .toList();
    if (found.size() > 1) {
      throw new BadInput(
          "%s and %s could each be the table. Delete one, or rename the one that you mean to %s."
              .formatted(found.get(0).name(), found.get(1).name(), quote(usualSheet)));
    }
    return found.stream().findFirst();
  }

  private static Optional<Table> widestOf(List<Grid> sheet) {
    return tops(sheet)
        .filter(table -> filledAfter(1, table.header()) >= 2)
        .max(Comparator.comparingLong(table -> filledAfter(1, table.header())));
  }

  /** Each line that could be a header, from the top down. */
  private static Stream<Table> tops(List<Grid> ways) {
    return IntStream.rangeClosed(1, Grid.TOP)
        .boxed()
        .flatMap(line -> ways.stream().map(grid -> new Table(grid, line)));
  }

  private static long filledAfter(int skipped, List<String> cells) {
    return cells.stream().skip(skipped).filter(cell -> !cell.isEmpty()).count();
  }
}
