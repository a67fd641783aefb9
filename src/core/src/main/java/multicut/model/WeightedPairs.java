package multicut.model;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.function.Supplier;

/**
 * The pairs in the order of their first listing, each with its weight, such as a number of trips. A
 * pair and its reverse are two entries, even if pairs have no order.
 *
 * @param ends pair i is from terminal {@code ends[2i]} to terminal {@code ends[2i + 1]}
 */
public record WeightedPairs(int[] ends, Weights weights) {
  /**
   * Refuses a weight that is negative or NaN. {@code place} names it at the start of the message.
   */
  public static void requireWeight(Number weight, Supplier<String> place) {
    if (Double.isNaN(weight.doubleValue()) || weight.doubleValue() < 0) {
      throw new BadInput(place.get() + " is " + weight + ". Give 0 or more.");
    }
  }

  public int count() {
    return ends.length / 2;
  }

  public int first(int pair) {
    return ends[2 * pair];
  }

  public int second(int pair) {
    return ends[2 * pair + 1];
  }

  /** The same for a pair and its reverse, unless pairs are ordered. */
  public long key(int pair, boolean ordered) {
    boolean swaps = !ordered && first(pair) > second(pair);
    return swaps ? keyOf(second(pair), first(pair)) : keyOf(first(pair), second(pair));
  }

  private static long keyOf(int first, int second) {
    return (long) first << 32 | second;
  }

  /** Collects pairs, and sums the weights of repeats exactly, so that they take no memory. */
  public static final class Builder {
    private final LongIntHashMap numberOfPair = new LongIntHashMap();
    private final IntArrayList ends = new IntArrayList();
    private final Weights.Builder weights = new Weights.Builder();

    public boolean has(int first, int second) {
      return numberOfPair.containsKey(keyOf(first, second));
    }

    public int count() {
      return numberOfPair.size();
    }

    /** The ends are 0 or more, and the weight has passed {@link #requireWeight}. */
    public void add(int first, int second, Number weight) {
      if (has(first, second)) {
        weights.increase(numberOfPair.get(keyOf(first, second)), weight);
      } else {
        numberOfPair.put(keyOf(first, second), count());
        ends.add(first, second);
        weights.append(weight);
      }
    }

    public WeightedPairs build() {
      return new WeightedPairs(ends.toArray(), weights.build());
    }
  }
}
