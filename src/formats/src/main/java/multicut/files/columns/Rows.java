package multicut.files.columns;

import com.carrotsearch.hppc.LongArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * Collects a table whose rows name their own columns, in a format that prescribes a decimal point.
 */
public final class Rows {
  private final Map<String, Column.Builder> columns = new LinkedHashMap<>();
  private final LongArrayList marks = new LongArrayList();

  /** Starts a row. {@code mark} is its line, or whatever else a message finds it by. */
  public void add(long mark) {
    marks.add(mark);
  }

  /** Sets a cell of the latest row. A column appears with its first value. */
  public void set(String column, String value) {
    if (!value.isEmpty() || columns.containsKey(column)) {
      columns.computeIfAbsent(column, absent -> new Column.Builder()).set(count() - 1, value);
    }
  }

  public int count() {
    return marks.size();
  }

  /** The table, whose marks are lines of this file. */
  public Attributes table(String file) {
    return table(line -> file + ", line " + line);
  }

  public Attributes table(LongFunction<String> placeOfMark) {
    Map<String, Column> built = new LinkedHashMap<>();
    columns.forEach((name, column) -> built.put(name, column.build()));
    long[] own = marks.toArray();
    return new Attributes(own.length, built, row -> placeOfMark.apply(own[row]));
  }
}
