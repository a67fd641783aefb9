package multicut.cli.question;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Finds the rows that have a text, in eight bytes a row: their hash codes, sorted. */
final class TextIndex {
  private final IntFunction<String> textOfRow;

  /** A hash code in the high half, and the row in the low. */
  private final long[] entries;

  TextIndex(int rowCount, IntFunction<String> textOfRow) {
    this.textOfRow = textOfRow;
    LongArrayList found = new LongArrayList();
    for (int row = 0; row < rowCount; row++) {
      String text = textOfRow.apply(row);
      if (!text.isEmpty()) {
        found.add((long) text.hashCode() << Integer.SIZE | row);
      }
    }
    entries = found.toArray();
    Arrays.sort(entries);
  }

  /** Ascending. */
  int[] rowsWith(String text) {
    int start = Arrays.binarySearch(entries, (long) text.hashCode() << Integer.SIZE);
    IntArrayList rows = new IntArrayList();
    for (int at = start < 0 ? -start - 1 : start;
        at < entries.length && entries[at] >> Integer.SIZE == text.hashCode();
        at++) {
      if (textOfRow.apply((int) entries[at]).equals(text)) {
        rows.add((int) entries[at]);
      }
    }
    return rows.toArray();
  }
}
