package multicut.demo;

import static multicut.model.BadInput.quote;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import multicut.demo.Table.Row;

/**
 * A column of numbers with a decimal point or a decimal comma. A value such as 1,200 can be read
 * both ways, so the rest of the column must settle it.
 */
final class NumberColumn {
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?(inf|infinity|∞)");

  private enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimalMark;
    private final Pattern form;

    Notation(char decimalMark, char groupMark) {
      this.decimalMark = decimalMark;
      form =
          Pattern.compile(
              "[+-]?(?=[%1$s]?\\d)(\\d*|[1-9]\\d{0,2}([%2$s\\h'’]\\d{3})+)([%1$s]\\d*)?([eE][+-]?\\d+)?"
                  .formatted(decimalMark, groupMark));
    }

    Optional<Number> read(String text) {
      if (INFINITY.matcher(text).matches()) {
        return Optional.of(Double.POSITIVE_INFINITY);
      }
      if (!form.matcher(text).matches()) {
        return Optional.empty();
      }
      StringBuilder plain = new StringBuilder();
      for (int at = 0; at < text.length(); at++) {
        char symbol = text.charAt(at);
        if (symbol == decimalMark
            || Character.isLetterOrDigit(symbol)
            || "+-".indexOf(symbol) >= 0) {
          plain.append(symbol == decimalMark ? '.' : symbol);
        }
      }
      boolean whole = plain.length() <= 18 && plain.chars().allMatch(Character::isDigit);
      return Optional.of(
          whole ? (Number) Long.valueOf(plain.toString()) : Double.valueOf(plain.toString()));
    }
  }

  private final Table table;
  private final int column;
  private final Set<Notation> possible = EnumSet.allOf(Notation.class);

  NumberColumn(Table table, int column) {
    this.table = table;
    this.column = column;
    long settledAt = 0;
    for (Row row : table.rows()) {
      String text = text(row);
      if (text.chars().allMatch(symbol -> symbol >= '0' && symbol <= '9')) {
        continue;
      }
      List<Notation> fitting =
          EnumSet.allOf(Notation.class).stream().filter(way -> way.read(text).isPresent()).toList();
      if (fitting.isEmpty()) {
        throw table.error(row.line(), describe(row) + " is no number. Write it like 1200 or 2.5.");
      }
      if (possible.retainAll(fitting) && possible.isEmpty()) {
        throw table.error(
            row.line(),
            describe(row) + " has another decimal mark than line " + settledAt + ". Use one.");
      }
      settledAt = settledAt == 0 && possible.size() == 1 ? row.line() : settledAt;
    }
  }

  /** Nothing for an empty cell. */
  Optional<Number> at(Row row) {
    String text = text(row);
    List<Number> readings =
        possible.stream().flatMap(way -> way.read(text).stream()).distinct().toList();
    // Where commas part the cells, a point is a decimal point.
    if (readings.size() > 1 && (table.delimiter() != ',' || text.contains(","))) {
      throw table.error(
          row.line(),
          "%s may mean %s or %s. Write the column with no thousands separator, or give one value another number of decimals."
              .formatted(describe(row), readings.get(0), readings.get(1)));
    }
    return readings.stream().findFirst();
  }

  private String text(Row row) {
    return row.cell(column).replace('\u2212', '-');
  }

  private String describe(Row row) {
    return "the " + table.header().get(column) + " " + quote(row.cell(column));
  }
}
