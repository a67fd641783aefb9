package multicut.files.tables;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import multicut.files.Reading;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;

/** Finds the rows of totals that a spreadsheet adds to a table. */
public final class Totals {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)((grand |sub-?)?totals?|sum|summe|gesamt(ergebnis)?|totaa?le?|total général|suma|итого|всего|合計|合计|합계):?");

  private Totals() {}

  /**
   * The table without such rows. A row is one if a cell is labelled so and its {@code keys}, the
   * columns with ids, hold none that is in use. So a real place named Total stays.
   *
   * @param usedElsewhere whether another table uses an id
   */
  public static Attributes dropped(
      Attributes table, List<String> keys, Predicate<String> usedElsewhere, Reading reading) {
    List<Column> ids = keys.stream().map(table::column).toList();
    BitSet labelled = new BitSet();
    for (Column column : table.columns().values()) {
      for (int row = 0; row < table.rowCount(); row++) {
        String text = column.text(row);
        if (isLabel(text)) {
          int own = row;
          // A label in another column, such as a name, counts only beside an empty id.
          if (ids.contains(column) || ids.stream().anyMatch(id -> id.text(own).isEmpty())) {
            labelled.set(row);
          }
        }
      }
    }
    if (labelled.isEmpty()) {
      return table;
    }
    Set<String> used = new HashSet<>();
    rowsWithout(labelled, table)
        .forEach(row -> ids.forEach(id -> used.add(Cells.id(id.text(row)))));
    BitSet totals = new BitSet();
    labelled.stream()
        .filter(
            row ->
                ids.stream()
                    .map(id -> Cells.id(id.text(row)))
                    .noneMatch(
                        id -> !id.isEmpty() && (used.contains(id) || usedElsewhere.test(id))))
        .forEach(totals::set);
    totals.stream()
        .findFirst()
        .ifPresent(row -> reading.warn(table.place().apply(row) + " is a total, and is left out."));
    return table.at(rowsWithout(totals, table).toArray());
  }

  /** No label starts or ends with a digit, which spares most ids and numbers the slow pattern. */
  public static boolean isLabel(String text) {
    return !text.isEmpty()
        && text.charAt(0) > '9'
        && text.charAt(text.length() - 1) > '9'
        && LABEL.matcher(text).matches();
  }

  private static IntStream rowsWithout(BitSet rows, Attributes table) {
    return IntStream.range(0, table.rowCount()).filter(row -> !rows.get(row));
  }
}
