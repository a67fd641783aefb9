package multicut.cli.database;

import static multicut.files.FileSource.KIND;
import static multicut.files.FileSource.ONE_WAY;
import static multicut.files.FileSource.STREET;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.FileQuestion;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.LinkKind;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.columns.NumberColumn;

/**
 * The properties that a file's nodes and links have in a database. They do not depend on the
 * terminals or the rules, so one copy serves every question.
 */
public final class StoredGraph {
  static final String ID = "id";
  static final String GEOMETRY = "geometry";

  /** The number of the node or the link in the file. It also marks what {@code load} has made. */
  static final String ROW = "multicutRow";

  private static final String NAME = "name";
  private static final String LOCATION = "location";

  /** The above, and those that the procedures read or write unasked. */
  private static final Set<String> TAKEN =
      Set.of(
          ID,
          GEOMETRY,
          ONE_WAY,
          ROW,
          KIND,
          STREET,
          NAME,
          LOCATION,
          "cut",
          "startRotation",
          "endRotation",
          "twisted");

  /** Receives the properties of one node or relationship. */
  public interface Properties {
    void text(String key, String value);

    void number(String key, Number value);

    void flag(String key, boolean value);

    void point(String key, double x, double y, boolean geographic);
  }

  private record Stored(String key, Column column, Optional<NumberColumn> numbers) {}

  private final FileNetwork file;
  private final List<Stored> nodeColumns;
  private final List<Stored> linkColumns;

  public StoredGraph(FileQuestion asked) {
    file = asked.file();
    nodeColumns =
        columns(
            file.nodes().table(), file.nodes().ids(), file.nodes().names(), asked.nodeWeights());
    linkColumns =
        columns(
            file.links().table(), file.links().ids(), file.links().names(), asked.linkWeights());
  }

  /** The property that holds a column of the file. */
  static String keyOf(String column) {
    return TAKEN.contains(column) ? "file_" + column : column;
  }

  public FileNetwork file() {
    return file;
  }

  public int nodeCount() {
    return file.nodes().count();
  }

  public int linkCount() {
    return file.links().count();
  }

  /** Every property that a node may have. */
  List<String> nodeKeys() {
    return keys(nodeColumns, ID, NAME, LOCATION);
  }

  List<String> linkKeys() {
    return keys(linkColumns, ID, NAME, GEOMETRY, ONE_WAY, KIND, STREET);
  }

  private static List<String> keys(List<Stored> columns, String... others) {
    return Stream.concat(Stream.of(others), columns.stream().map(Stored::key)).distinct().toList();
  }

  public void describeNode(int node, Properties into) {
    describe(node, file.nodes().ids(), file.nodes().names(), nodeColumns, into);
    file.nodes()
        .positions()
        .filter(at -> at.has(node))
        .ifPresent(at -> into.point(LOCATION, at.x()[node], at.y()[node], at.geographic()));
  }

  public void describeLink(int link, Properties into) {
    describe(link, file.links().ids(), file.links().names(), linkColumns, into);
    if (file.links().bendsOf(link).length > 0) {
      file.lineAsText(link).ifPresent(line -> into.text(GEOMETRY, line));
    }
    if (file.links().directions() instanceof Directions.Known known && !known.twoWay().isEmpty()) {
      into.flag(ONE_WAY, !known.twoWay().get(link));
    }
    if (file.links().kinds().apply(link) != LinkKind.PHYSICAL) {
      into.text(KIND, file.links().kinds().apply(link).label());
    }
    file.links()
        .streets()
        .filter(streets -> streets[link] > 0)
        .ifPresent(streets -> into.number(STREET, (long) streets[link]));
  }

  private static void describe(
      int row, Column ids, Column names, List<Stored> columns, Properties into) {
    into.text(ID, ids.text(row));
    if (!names.text(row).isEmpty()) {
      into.text(NAME, names.text(row));
    }
    for (Stored stored : columns) {
      if (stored.numbers.isPresent()) {
        Optional.ofNullable(stored.numbers.get().at(row))
            .ifPresent(value -> into.number(stored.key, value));
      } else if (!stored.column.text(row).isEmpty()) {
        into.text(stored.key, stored.column.text(row));
      }
    }
  }

  private static List<Stored> columns(
      Attributes table, Column ids, Column names, Optional<String> weight) {
    List<Stored> stored = new ArrayList<>();
    table
        .columns()
        .forEach(
            (name, column) -> {
              boolean isWeight = weight.equals(Optional.of(name));
              boolean repeats =
                  name.matches("(?i)geometry|wkt")
                      || (name.equals(ID) && same(table, column, ids))
                      || (name.equals(NAME) && same(table, column, names));
              if (isWeight || !repeats) {
                stored.add(
                    new Stored(
                        keyOf(name),
                        column,
                        isWeight
                            ? Optional.of(NumberColumn.ofWeights(table, name))
                            : NumberColumn.ifNumeric(() -> new NumberColumn(table, name))
                                .filter(any -> !hasCodes(table, column))));
              }
            });
    return stored;
  }

  private static boolean same(Attributes table, Column first, Column second) {
    return IntStream.range(0, table.rowCount())
        .allMatch(row -> first.text(row).equals(second.text(row)));
  }

  /** Digits after a leading zero are a code, such as a postcode, which a number would change. */
  private static boolean hasCodes(Attributes table, Column column) {
    return IntStream.range(0, table.rowCount())
        .filter(row -> column.number(row) == null)
        .mapToObj(column::text)
        .anyMatch(
            text ->
                text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1)));
  }
}
