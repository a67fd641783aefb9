package multicut.graph;

import java.util.Arrays;

/**
 * The min-heap of {@link Dijkstra}. It is monotone: no key may be below the last one popped.
 *
 * <p>Invariant: an entry sits in bucket 0 if its key equals that last key, and else in the bucket
 * of the highest bit in which the two differ. So the least key is in the lowest occupied bucket.
 */
final class RadixHeap {
  private final long[][] keys = new long[Long.SIZE][8];
  private final int[][] items = new int[Long.SIZE][8];
  private final int[] sizes = new int[Long.SIZE];

  /** Bit b is set if bucket b holds an entry. */
  private long occupied;

  private long last;

  boolean isEmpty() {
    return occupied == 0;
  }

  void clear() {
    Arrays.fill(sizes, 0);
    occupied = 0;
    last = 0;
  }

  void push(int item, long key) {
    assert key >= last : "a key below the last one popped";
    int bucket = Long.SIZE - Long.numberOfLeadingZeros(key ^ last);
    int size = sizes[bucket]++;
    if (size == items[bucket].length) {
      items[bucket] = Arrays.copyOf(items[bucket], 2 * size);
      keys[bucket] = Arrays.copyOf(keys[bucket], 2 * size);
    }
    items[bucket][size] = item;
    keys[bucket][size] = key;
    occupied |= 1L << bucket;
  }

  int pop() {
    if (sizes[0] == 0) {
      redistribute(Long.numberOfTrailingZeros(occupied));
    }
    if (--sizes[0] == 0) {
      occupied &= ~1L;
    }
    return items[0][sizes[0]];
  }

  /** The key of the item that was popped last. */
  long poppedKey() {
    return last;
  }

  /** Makes the least key of a bucket the last key, which moves all its entries to lower buckets. */
  private void redistribute(int bucket) {
    long[] ownKeys = keys[bucket];
    int[] ownItems = items[bucket];
    int size = sizes[bucket];
    long least = Long.MAX_VALUE;
    for (int at = 0; at < size; at++) {
      least = Math.min(least, ownKeys[at]);
    }
    last = least;
    sizes[bucket] = 0;
    occupied &= ~(1L << bucket);
    for (int at = 0; at < size; at++) {
      push(ownItems[at], ownKeys[at]);
    }
  }
}
