package multicut.files.columns;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One value for each row of a table. */
@FunctionalInterface
public interface Column {
  Column EMPTY = row -> "";

  /** The value as the file has it; empty if the row has none. */
  String text(int row);

  /**
   * The value, a {@link Long} or a {@link Double}, if the file stores it as a number. Text that
   * spells a number gives null.
   */
  default @Nullable Number number(int row) {
    return null;
  }

  /** A sentence for whoever uses the values as weights, if they are not what they seem. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  default Column withCaveat(String sentence) {
    return of(this, this::number, Optional.of(sentence));
  }

  /**
   * A column whose row i is this one's row {@code rows[i]}. Later rows are empty. Nothing is
   * copied.
   */
  default Column at(int[] rows) {
    return of(
        row -> row < rows.length ? text(rows[row]) : "",
        row -> row < rows.length ? number(rows[row]) : null,
        caveat());
  }

  /** This column's text, with these as its {@linkplain #number numbers}. */
  default Column withNumbers(IntFunction<@Nullable Number> numberOfRow) {
    return of(this, numberOfRow, Optional.empty());
  }

  /** A column of numbers, in which null is an empty cell. */
  static Column ofNumbers(IntFunction<@Nullable Number> numberOfRow) {
    Column texts =
        row -> {
          Number value = numberOfRow.apply(row);
          return value == null ? "" : Numerals.plain(value);
        };
    return texts.withNumbers(numberOfRow);
  }

  private static Column of(
      Column texts, IntFunction<@Nullable Number> numberOfRow, Optional<String> caveat) {
    return new Column() {
      @Override
      public String text(int row) {
        return texts.text(row);
      }

      @Override
      public @Nullable Number number(int row) {
        return numberOfRow.apply(row);
      }

      @Override
      public Optional<String> caveat() {
        return caveat;
      }
    };
  }

  /** Collects a column of text, and stores each different value once. */
  final class Builder {
    private final Map<String, Integer> codeOfValue = new HashMap<>(Map.of("", 0));
    private final List<String> values = new ArrayList<>(List.of(""));
    private final IntArrayList codes = new IntArrayList();

    private final BitSet numbers = new BitSet();

    /** As the other, for a file that says which of its cells are numbers, with a decimal point. */
    public void set(int row, String value, boolean isNumber) {
      set(row, value);
      if (isNumber) {
        numbers.set(row);
      }
    }

    /** Rows that are never set are empty. */
    public void set(int row, String value) {
      if (value.isEmpty() && row >= codes.size()) {
        return;
      }
      Integer code = codeOfValue.putIfAbsent(value, values.size());
      if (code == null) {
        code = values.size();
        values.add(value);
      }
      codes.resize(Math.max(codes.size(), row + 1));
      codes.set(row, code);
    }

    public Column build() {
      String[] distinct = values.toArray(String[]::new);
      int[] codeOfRow = codes.toArray();
      Column texts = row -> row < codeOfRow.length ? distinct[codeOfRow[row]] : "";
      BitSet isNumber = numbers;
      return isNumber.isEmpty()
          ? texts
          : texts.withNumbers(
              row ->
                  isNumber.get(row)
                      ? Numerals.simplest(Double.parseDouble(texts.text(row)))
                      : null);
    }
  }
}
