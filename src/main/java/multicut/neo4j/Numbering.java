package multicut.neo4j;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;

/**
 * Numbers ids, which are not negative, in the order in which they come. Ids that lie close together
 * go in a table, where neighbours share a cache line. Scattered ones go in a hash map, so the size
 * stays linear in their count.
 */
final class Numbering {
  static final int ABSENT = -1;

  /** So that the table is never larger than the map would be. */
  private static final int SLOTS_PER_ID = 4;

  private final LongArrayList ids = new LongArrayList();
  private final LongIntHashMap outsideTable = new LongIntHashMap();

  /** By id from {@link #tableStart}: one more than the number, or 0. */
  private int[] table = new int[0];

  private long tableStart;
  private long least = Long.MAX_VALUE;
  private long greatest;

  int size() {
    return ids.size();
  }

  long id(int number) {
    return ids.get(number);
  }

  /** The id's number, or {@link #ABSENT}. */
  int numberOf(long id) {
    return inTable(id) ? table[(int) (id - tableStart)] - 1 : outsideTable.getOrDefault(id, ABSENT);
  }

  /** Returns the number of an id that had none. */
  int add(long id) {
    int number = ids.size();
    ids.add(id);
    least = Math.min(least, id);
    greatest = Math.max(greatest, id);
    if (inTable(id)) {
      table[(int) (id - tableStart)] = number + 1;
    } else {
      outsideTable.put(id, number);
      widenTableIfDense();
    }
    return number;
  }

  private boolean inTable(long id) {
    return id >= tableStart && id - tableStart < table.length;
  }

  /** It waits until a quarter of the ids are in the map, so all widenings take linear time. */
  private void widenTableIfDense() {
    int slots = (int) Math.min((long) SLOTS_PER_ID * ids.size(), Integer.MAX_VALUE / 2);
    if (outsideTable.size() < ids.size() / 4 || greatest - least >= slots) {
      return;
    }
    outsideTable.release();
    table = new int[slots];
    tableStart = least;
    for (int number = 0; number < ids.size(); number++) {
      table[(int) (ids.get(number) - tableStart)] = number + 1;
    }
  }
}
