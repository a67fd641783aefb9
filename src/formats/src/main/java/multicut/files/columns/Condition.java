package multicut.files.columns;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.model.BadInput;

/**
 * A flag's value of the form COLUMN=A,B, which chooses rows. A cell that holds a list matches if
 * any member does.
 */
public record Condition(String flag, String column, List<String> values) {
  private static final int VALUES_TO_SUGGEST_FROM = 1000;

  public static Condition parse(String flag, String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new BadInput(
          "%s is %s. Give COLUMN=VALUE, or several values with commas."
              .formatted(flag, quote(text)));
    }
    return new Condition(
        flag,
        sides[0],
        Stream.of(sides[1].split(",", -1)).map(Cells::clean).map(Cells::id).toList());
  }

  public boolean isOn(String name) {
    return column.equalsIgnoreCase(name);
  }

  /** Refuses a value that no row has, since a misspelt one would silently drop its rows. */
  public BitSet rowsOf(Attributes table) {
    Column cells = table.column(column);
    Set<String> unmatched = new LinkedHashSet<>(values);
    BitSet rows = new BitSet();
    for (int row = 0; row < table.rowCount(); row++) {
      String cell = cells.text(row);
      List<String> members = Cells.members(cell);
      for (String value : values) {
        if (value.equals(cell) || members.stream().map(Cells::id).anyMatch(value::equals)) {
          rows.set(row);
          unmatched.remove(value);
        }
      }
    }
    if (!unmatched.isEmpty()) {
      String value = unmatched.iterator().next();
      List<String> known =
          IntStream.range(0, table.rowCount())
              .mapToObj(cells::text)
              .flatMap(cell -> Cells.members(cell).stream())
              .distinct()
              .limit(VALUES_TO_SUGGEST_FROM)
              .toList();
      throw new BadInput(
          "%s: no row has %s as its %s. Correct it or leave it out. %s"
              .formatted(flag, quote(value), quote(column), BadInput.nearest(value, known)));
    }
    return rows;
  }
}
