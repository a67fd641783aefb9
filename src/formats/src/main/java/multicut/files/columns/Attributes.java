package multicut.files.columns;

import static java.util.Objects.requireNonNull;
import static multicut.model.BadInput.quote;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import multicut.model.BadInput;

/**
 * The file's own columns, for its nodes or for its links.
 *
 * @param columns by name, in the file's order
 * @param place names a row at the start of a message, such as "edges.csv, line 12" or
 *     "monaco.osm.pbf, way 4097656"
 * @param decimalComma whether text such as "2,5" may be a number, as in a spreadsheet's export
 */
public record Attributes(
    int rowCount,
    Map<String, Column> columns,
    IntFunction<String> place,
    DecimalComma decimalComma) {
  /** How likely a file is to write its numbers with a decimal comma. */
  public enum DecimalComma {
    /** The format prescribes a point. */
    NEVER,
    /** Commas separate the cells, so "1.200" has a decimal point. */
    UNLIKELY,
    POSSIBLE
  }

  /** For a format that prescribes a decimal point. */
  public Attributes(int rowCount, Map<String, Column> columns, IntFunction<String> place) {
    this(rowCount, columns, place, DecimalComma.NEVER);
  }

  /** The name of the first of these columns that exists, in any letter case. */
  public Optional<String> find(String... names) {
    for (String wanted : names) {
      Optional<String> found =
          columns.containsKey(wanted)
              ? Optional.of(wanted)
              : columns.keySet().stream().filter(wanted::equalsIgnoreCase).findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Refuses a name that no column has. */
  public Column column(String name) {
    return requireNonNull(
        columns.get(
            find(name).orElseThrow(() -> BadInput.unknown("column", name, columns.keySet()))));
  }

  /** The first of these columns that exists, or else an empty one. */
  public Column orEmpty(String... names) {
    return find(names).map(this::column).orElse(Column.EMPTY);
  }

  /** A table whose row i is this one's row {@code rows[i]}. */
  public Attributes at(int[] rows) {
    Map<String, Column> chosen = new LinkedHashMap<>();
    columns.forEach((name, column) -> chosen.put(name, column.at(rows)));
    return new Attributes(rows.length, chosen, row -> place.apply(rows[row]), decimalComma);
  }

  /** This table with a column added, or replaced if it has one of that name. */
  public Attributes with(String name, Column column) {
    Map<String, Column> more = new LinkedHashMap<>(columns);
    more.put(find(name).orElse(name), column);
    return new Attributes(rowCount, more, place, decimalComma);
  }

  public Attributes without(String name) {
    Map<String, Column> fewer = new LinkedHashMap<>(columns);
    find(name).ifPresent(fewer::remove);
    return new Attributes(rowCount, fewer, place, decimalComma);
  }

  /** A cell that must not be empty. */
  public String required(int row, String name, Column column) {
    String text = column.text(row);
    if (text.isEmpty()) {
      throw error(row, "the column " + quote(name) + " is empty. Fill it in.");
    }
    return text;
  }

  /** A cell that is true, yes or 1; or false, no or 0; or empty. */
  public boolean flag(int row, String name, boolean ifEmpty) {
    String text = column(name).text(row);
    return switch (Cells.id(text).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      case "" -> ifEmpty;
      default -> throw error(row, name + " is " + quote(text) + ". Give true or false.");
    };
  }

  public BadInput error(int row, String cause) {
    return new BadInput(place.apply(row) + ": " + cause);
  }
}
