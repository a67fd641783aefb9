package multicut.bound.packing;

import java.util.Arrays;

/**
 * A queue that gives back an item of about the least key (Dial, 1969). Keys in one bucket come back
 * in any order, so a search on it may have to correct a distance. With it {@link
 * UndirectedSeparator} finds inequalities 1.1 to 1.6 times as fast as with {@link
 * multicut.graph.Dijkstra}.
 */
public final class BucketQueue {
  private static final int NONE = -1;
  private static final int BUCKETS = 1 << 13;

  private final int shift;

  /** By bucket, its latest entry. It holds only if the bucket is {@link #occupied}. */
  private final int[] latest = new int[BUCKETS];

  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  /** Three numbers for each entry: its item, its key, and the entry before it in its bucket. */
  private int[] entries = new int[3 * Long.SIZE];

  private int size;
  private int lowestWord = occupied.length;
  private int popped;

  /** Keys from the given power of two on share the last bucket. */
  public BucketQueue(int keyRange) {
    shift = Integer.numberOfTrailingZeros(keyRange / BUCKETS);
  }

  public void clear() {
    Arrays.fill(occupied, lowestWord, occupied.length, 0);
    lowestWord = occupied.length;
    size = 0;
  }

  public void push(int item, int key) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    int bucket = Math.min(BUCKETS - 1, key >> shift);
    int word = bucket >> 6;
    entries[size] = item;
    entries[size + 1] = key;
    entries[size + 2] = (occupied[word] & 1L << bucket) == 0 ? NONE : latest[bucket];
    latest[bucket] = size;
    size += 3;
    occupied[word] |= 1L << bucket;
    lowestWord = Math.min(lowestWord, word);
  }

  /** Moves on to the next entry, or returns false if there is none. */
  public boolean pop() {
    while (lowestWord < occupied.length && occupied[lowestWord] == 0) {
      lowestWord++;
    }
    if (lowestWord == occupied.length) {
      return false;
    }
    int bucket = lowestWord << 6 | Long.numberOfTrailingZeros(occupied[lowestWord]);
    popped = latest[bucket];
    latest[bucket] = entries[popped + 2];
    occupied[lowestWord] ^= latest[bucket] == NONE ? 1L << bucket : 0;
    return true;
  }

  public int item() {
    return entries[popped];
  }

  public int key() {
    return entries[popped + 1];
  }
}
