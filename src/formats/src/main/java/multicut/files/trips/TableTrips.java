package multicut.files.trips;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.files.Finding.Topic;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.columns.NumberColumn;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;
import multicut.files.tables.TableFile;
import multicut.files.tables.Totals;
import multicut.model.BadInput;
import org.apache.commons.lang3.ObjectUtils;

/** Reads trips from a table that has a row for each pair, or else is a square matrix. */
final class TableTrips {
  private static final String TRIPS = "number of trips";

  /** The name that the first column of a matrix gets. No cleaned cell starts with a space. */
  private static final String ORIGINS = " origin";

  private TableTrips() {}

  static void read(TableFile file, Reading reading, TripTable into) throws IOException {
    Heading origin = Heading.of(Role.ORIGIN, reading);
    Heading destination = Heading.of(Role.DESTINATION, reading);
    Optional<Table> byPairs = file.find(origin, destination);
    if (byPairs.isPresent()) {
      Attributes rows = byPairs.get().rows();
      readPairs(
          byPairs.get().name(),
          rows,
          origin.in(rows).orElseThrow(),
          destination.in(rows).orElseThrow(),
          reading,
          into);
      return;
    }
    Function<String, BadInput> neither =
        why -> file.noHeader(", and is no square matrix" + why, origin, destination);
    readMatrix(file.widest().orElseThrow(() -> neither.apply("")), neither, reading, into);
  }

  private static void readPairs(
      String file, Attributes all, String from, String to, Reading reading, TripTable into) {
    Attributes rows = Totals.dropped(all, List.of(from, to), id -> false, reading);
    Optional<NumberColumn> counts =
        Heading.of(Role.TRIPS, reading).in(rows).map(name -> new NumberColumn(rows, name));
    if (counts.isEmpty() && rows.columns().size() > 2) {
      reading.warn(
          file
              + " has no column of trips, so every row is one trip. If a column counts them, give --column trips=NAME.");
    }
    // Some programs write no zeros. Among few empty cells, one is more likely a gap in the data.
    long empty =
        counts
            .map(
                own ->
                    IntStream.range(0, rows.rowCount()).filter(row -> own.at(row) == null).count())
            .orElse(0L);
    Long ifEmpty = 2 * empty > rows.rowCount() && empty < rows.rowCount() ? Long.valueOf(0) : null;
    reading.count(
        Topic.ASSUMED,
        ifEmpty == null ? 0 : empty,
        "rows of " + file + " have an empty cell for their trips, which counts as 0");
    Column origins = rows.column(from);
    Column destinations = rows.column(to);
    for (int row = 0; row < rows.rowCount(); row++) {
      int own = row;
      into.add(
          Cells.id(rows.required(row, from, origins)),
          Cells.id(rows.required(row, to, destinations)),
          counts.isPresent()
              ? ObjectUtils.getIfNull(counts.get().at(row), ifEmpty)
              : Long.valueOf(1),
          () -> rows.place().apply(own));
    }
  }

  /** The first column names the origins, and the header the same places as destinations. */
  private static void readMatrix(
      Table table, Function<String, BadInput> refusal, Reading reading, TripTable into)
      throws IOException {
    List<String> names = new ArrayList<>(table.header());
    int firstNamed =
        IntStream.range(0, names.size())
            .filter(at -> !names.get(at).isEmpty())
            .findFirst()
            .orElseThrow();
    // The corner above the origins may be empty, and so may whole columns before it.
    names.set(Math.max(0, firstNamed - 1), ORIGINS);
    Attributes read = table.rows(names);
    Attributes all =
        IntStream.range(0, read.rowCount())
                .mapToObj(read.column(ORIGINS)::text)
                .allMatch(String::isEmpty)
            ? read.without(ORIGINS)
            : read;
    Column origins = all.columns().values().iterator().next();
    // A place named Total has both a row and a column, as totals do, and is taken for those.
    int[] rows =
        IntStream.range(0, all.rowCount())
            .filter(row -> !Totals.isLabel(origins.text(row)))
            .toArray();
    List<String> columns =
        all.columns().keySet().stream().skip(1).filter(name -> !Totals.isLabel(name)).toList();
    reading.count(
        Topic.ASSUMED,
        all.rowCount() - rows.length + all.columns().size() - 1L - columns.size(),
        "rows and columns of " + table.name() + " are totals, and are left out");
    List<String> from = IntStream.of(rows).mapToObj(origins::text).map(Cells::id).toList();
    List<String> to = columns.stream().map(Cells::id).toList();
    requireSamePlaces(from, to, "a row and no column", refusal);
    requireSamePlaces(to, from, "a column and no row", refusal);

    // As one column, so that any cell can settle the decimal mark of all.
    List<Column> cells = columns.stream().map(all::column).toList();
    int width = cells.size();
    Column texts = cell -> cells.get(cell % width).text(rows[cell / width]);
    Attributes flat =
        new Attributes(
            Math.multiplyExact(rows.length, width),
            Map.of(
                TRIPS,
                texts.withNumbers(cell -> cells.get(cell % width).number(rows[cell / width]))),
            cell ->
                all.place().apply(rows[cell / width])
                    + ", column "
                    + quote(columns.get(cell % width)),
            all.decimalComma());
    NumberColumn counts = new NumberColumn(flat, TRIPS);
    for (int cell = 0; cell < flat.rowCount(); cell++) {
      int own = cell;
      // A pivot table leaves its zeros empty.
      into.add(
          from.get(cell / width),
          to.get(cell % width),
          Objects.requireNonNullElse(counts.at(cell), 0),
          () -> flat.place().apply(own));
    }
  }

  private static void requireSamePlaces(
      List<String> own, List<String> others, String fault, Function<String, BadInput> refusal) {
    Set<String> known = new HashSet<>(others);
    Optional<String> stray = own.stream().filter(place -> !known.contains(place)).findFirst();
    if (stray.isPresent()) {
      throw refusal.apply(", since " + quote(stray.get()) + " has " + fault);
    }
  }
}
