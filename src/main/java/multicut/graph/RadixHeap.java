package multicut.graph;

import java.util.Arrays;

/**
 * A monotone min-heap for Dijkstra's algorithm on integers: no key may be below the last one
 * popped. An entry sits in the bucket of the highest bit in which it differs from that key.
 */
public final class RadixHeap {
  private final long[][] keys = new long[Long.SIZE][8];
  private final int[][] items = new int[Long.SIZE][8];
  private final int[] sizes = new int[Long.SIZE];
  private long occupied;
  private long last;

  public boolean isEmpty() {
    return occupied == 0;
  }

  public void clear() {
    Arrays.fill(sizes, 0);
    occupied = 0;
    last = 0;
  }

  public void push(int item, long key) {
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

  public int pop() {
    if (sizes[0] == 0) {
      spread(Long.numberOfTrailingZeros(occupied));
    }
    if (--sizes[0] == 0) {
      occupied &= ~1L;
    }
    return items[0][sizes[0]];
  }

  /** The key of the item that was popped last. */
  public long poppedKey() {
    return last;
  }

  private void spread(int bucket) {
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
