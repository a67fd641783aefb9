package multicut.model;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.cursors.IntObjectCursor;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Weights exactly as given: {@linkplain Decimals decimals}, infinity, and longs or sums that no
 * double can hold.
 */
public final class Weights {
  private static final long LARGEST_SAFE_LONG = 1L << 53;

  private final double[] roundedDown;

  /** The weights that are more than their double. */
  private final IntObjectHashMap<BigDecimal> longer;

  private Weights(double[] roundedDown, IntObjectHashMap<BigDecimal> longer) {
    this.roundedDown = roundedDown;
    this.longer = longer;
  }

  public static Weights zeros(int edgeCount) {
    return new Weights(new double[edgeCount], new IntObjectHashMap<>());
  }

  public static Weights ones(int count) {
    Weights ones = zeros(count);
    Arrays.fill(ones.roundedDown, 1);
    return ones;
  }

  /**
   * Refuses a weight that is negative or NaN. {@code place} names it at the start of the message.
   */
  public static void require(Number weight, Supplier<String> place) {
    if (Double.isNaN(weight.doubleValue()) || weight.doubleValue() < 0) {
      throw new BadInput(
          place.get() + " is " + weight + ". Give 0 or more, or Infinity for what cannot be cut.");
    }
  }

  public int count() {
    return roundedDown.length;
  }

  /** The weight, or the nearest double below it. */
  public double get(int edge) {
    return roundedDown[edge];
  }

  public boolean isInfinite(int edge) {
    return roundedDown[edge] == Double.POSITIVE_INFINITY;
  }

  /** The edges that weigh no more than a finite limit. */
  public BitSet upTo(double limit) {
    BitSet edges = new BitSet(roundedDown.length);
    edges.set(0, roundedDown.length);
    for (int edge = 0; edge < roundedDown.length; edge++) {
      if (roundedDown[edge] > limit) {
        edges.clear(edge);
      }
    }
    return edges;
  }

  /** Whether {@link #get} is the weight itself. */
  public boolean isDouble(int edge) {
    return longer.isEmpty() || !longer.containsKey(edge);
  }

  /** Infinity counts as whole. */
  public boolean isWhole(int edge) {
    return isDouble(edge)
        ? roundedDown[edge] == Math.rint(roundedDown[edge])
        : Decimals.isWhole(longer.get(edge));
  }

  /** A whole weight below 2^63, exactly. */
  public long asLong(int edge) {
    return isDouble(edge) ? (long) roundedDown[edge] : longer.get(edge).longValue();
  }

  /**
   * The weight as a {@link Long} if it is whole and fits one, as a {@link Double} if one holds it,
   * and else as a {@link BigDecimal}.
   */
  public Number asGiven(int edge) {
    double weight = roundedDown[edge];
    if (isWhole(edge) && weight < 0x1p63) {
      return asLong(edge);
    }
    return isDouble(edge) ? (Number) weight : exact(edge);
  }

  public int compare(int a, int b) {
    int order = Double.compare(roundedDown[a], roundedDown[b]);
    return order != 0 || (isDouble(a) && isDouble(b)) ? order : exact(a).compareTo(exact(b));
  }

  /** The exact sum of these edges' weights, rounded once to a double. */
  public double roundedSum(IntStream edges) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int edge : edges.toArray()) {
      if (isInfinite(edge)) {
        return Double.POSITIVE_INFINITY;
      }
      sum = sum.add(exact(edge));
    }
    return sum.doubleValue();
  }

  /** New weights, in which edge i has the weight of {@code edges[i]}. */
  public Weights of(int[] edges) {
    Weights chosen = zeros(edges.length);
    for (int at = 0; at < edges.length; at++) {
      chosen.roundedDown[at] = roundedDown[edges[at]];
      if (!isDouble(edges[at])) {
        chosen.longer.put(at, longer.get(edges[at]));
      }
    }
    return chosen;
  }

  /** These weights, and after them the others. */
  public Weights followedBy(Weights others) {
    int count = roundedDown.length;
    Weights both =
        new Weights(Arrays.copyOf(roundedDown, count + others.roundedDown.length), longer.clone());
    System.arraycopy(others.roundedDown, 0, both.roundedDown, count, others.roundedDown.length);
    for (int other : others.longer.keys().toArray()) {
      both.longer.put(count + other, others.longer.get(other));
    }
    return both;
  }

  /** A hash code: equal weights have equal fingerprints. */
  public int fingerprint() {
    return Arrays.hashCode(roundedDown);
  }

  /** These weights, with some set to one value. */
  public Weights with(BitSet edges, double weight) {
    Weights copy = new Weights(roundedDown.clone(), longer.clone());
    edges.stream().forEach(edge -> copy.roundedDown[edge] = weight);
    copy.longer.removeAll((int edge) -> edges.get(edge));
    return copy;
  }

  /** The exact value of a weight, which must be finite. */
  public BigDecimal exact(int edge) {
    return isDouble(edge) ? Decimals.of(roundedDown[edge]) : longer.get(edge);
  }

  /** Collects the weights of edges 0, 1 and so on. */
  public static final class Builder {
    private final DoubleArrayList doubles = new DoubleArrayList();

    /** These stand in for their entries of {@link #doubles}. */
    private final IntObjectHashMap<BigDecimal> exact = new IntObjectHashMap<>();

    public void add(Number weight, Supplier<String> place) {
      require(weight, place);
      append(weight);
    }

    /** Takes a weight that has passed {@link #require}. */
    void append(Number weight) {
      if (exceedsDouble(weight)) {
        exact.put(doubles.size(), exactly(weight));
      }
      // The absolute value turns -0.0 into 0.0.
      doubles.add(Math.abs(weight.doubleValue()));
    }

    /** Adds such a weight to an earlier one, with no rounding. */
    void increase(int at, Number weight) {
      double own = doubles.get(at);
      double more = weight.doubleValue();
      double sum = own + more;
      boolean isSmallAndWhole =
          own == Math.rint(own) && more == Math.rint(more) && sum < LARGEST_SAFE_LONG;
      if (Double.isInfinite(sum)) {
        exact.remove(at);
      } else if (!isSmallAndWhole || exact.containsKey(at) || exceedsDouble(weight)) {
        exact.put(
            at, (exact.containsKey(at) ? exact.get(at) : Decimals.of(own)).add(exactly(weight)));
      }
      doubles.set(at, sum);
    }

    public Weights build() {
      Weights weights = new Weights(doubles.toArray(), new IntObjectHashMap<>());
      for (IntObjectCursor<BigDecimal> weight : exact) {
        double below = Decimals.floor(weight.value);
        weights.roundedDown[weight.key] = below;
        if (Decimals.of(below).compareTo(weight.value) < 0) {
          weights.longer.put(weight.key, weight.value);
        }
      }
      return weights;
    }

    private static boolean exceedsDouble(Number weight) {
      return (weight instanceof BigDecimal && Double.isFinite(weight.doubleValue()))
          || (weight instanceof Long whole && whole > LARGEST_SAFE_LONG);
    }

    private static BigDecimal exactly(Number weight) {
      if (weight instanceof BigDecimal decimal) {
        return decimal;
      }
      return weight instanceof Long whole
          ? BigDecimal.valueOf(whole)
          : Decimals.of(weight.doubleValue());
    }
  }
}
