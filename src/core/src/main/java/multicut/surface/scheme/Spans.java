package multicut.surface.scheme;

import static multicut.surface.Field.FAR;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * All spans, which are the subspaces of the homology classes, numbered by rising rank from the zero
 * space. Components form a multicut dual when their spans add up to a sufficient one. So the
 * cheapest combination is a shortest path from the zero space to a sufficient span, in which each
 * step adds one component.
 *
 * <p>Invariant: adding a span never lowers the number, so one pass from the top finds those paths.
 */
public final class Spans {
  private static final int DEPENDENT = -1;

  /** Bit c of a mask says whether the span holds class c. */
  private final int[] masks;

  /**
   * The number of the sum of two spans, or {@link #DEPENDENT} if they share a class other than
   * zero. No optimum has two such components.
   */
  private final int[][] sum;

  private final boolean[] sufficient;

  /** The dimension is at most 5, so that a mask fits an int. The predicate takes a mask. */
  Spans(int dimension, IntPredicate isSufficient) {
    IntArrayList found = IntArrayList.from(1);
    IntIntHashMap number = new IntIntHashMap();
    number.put(1, 0);
    for (int at = 0; at < found.size(); at++) {
      for (int added = 1; added < 1 << dimension; added++) {
        int mask = add(found.get(at), 1 | 1 << added);
        if (number.putIfAbsent(mask, found.size())) {
          found.add(mask);
        }
      }
    }
    masks = found.toArray();
    sum = new int[masks.length][masks.length];
    sufficient = new boolean[masks.length];
    for (int a = 0; a < masks.length; a++) {
      sufficient[a] = isSufficient.test(masks[a]);
      for (int b = 0; b < masks.length; b++) {
        sum[a][b] = (masks[a] & masks[b]) == 1 ? number.get(add(masks[a], masks[b])) : DEPENDENT;
        assert sum[a][b] == DEPENDENT || sum[a][b] >= a : "completions needs rising numbers";
      }
    }
  }

  /** The mask of the sum of two spans. */
  static int add(int a, int b) {
    int sum = 0;
    for (int restOfA = a; restOfA != 0; restOfA &= restOfA - 1) {
      for (int restOfB = b; restOfB != 0; restOfB &= restOfB - 1) {
        sum |=
            1 << (Integer.numberOfTrailingZeros(restOfA) ^ Integer.numberOfTrailingZeros(restOfB));
      }
    }
    return sum;
  }

  /** The sum over Z₂, which is the XOR, of the vectors whose indexes are the bits of a mask. */
  static int sumOf(int[] vectors, int chosen) {
    int sum = 0;
    for (int rest = chosen; rest != 0; rest &= rest - 1) {
      sum ^= vectors[Integer.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  static int[] classes(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(value -> (mask >>> value & 1) == 1).toArray();
  }

  static int rank(int mask) {
    return Integer.numberOfTrailingZeros(Integer.bitCount(mask));
  }

  public int count() {
    return masks.length;
  }

  int mask(int span) {
    return masks[span];
  }

  /** The number of the span that consists of the classes in this mask and zero. */
  public int indexOf(int mask) {
    return IntArrayList.from(masks).indexOf(mask | 1);
  }

  /** The components of a cheapest sufficient combination; none if there is no such combination. */
  public List<Component> combine(IntFunction<Optional<Component>> bestOfSpan) {
    long[] lengths = new long[masks.length];
    Arrays.setAll(lengths, span -> bestOfSpan.apply(span).map(Component::length).orElse(FAR));
    long[] rest = completions(lengths);
    return rest[0] == FAR
        ? List.of()
        : Arrays.stream(cheapest(lengths, rest))
            .mapToObj(span -> bestOfSpan.apply(span).orElseThrow())
            .toList();
  }

  /** For each span, the least total cost of further spans that make it sufficient. */
  long[] completions(long[] cost) {
    long[] completion = new long[masks.length];
    for (int span = masks.length - 1; span >= 0; span--) {
      completion[span] =
          sufficient[span]
              ? 0
              : through(span, cheapestStep(span, cost, completion), cost, completion);
    }
    return completion;
  }

  /** The spans of a cheapest sufficient combination, which must cost less than FAR. */
  int[] cheapest(long[] cost, long[] completion) {
    IntArrayList plan = new IntArrayList();
    for (int span = 0; !sufficient[span]; span = sum[span][plan.get(plan.size() - 1)]) {
      plan.add(cheapestStep(span, cost, completion));
    }
    return plan.toArray();
  }

  private int cheapestStep(int span, long[] cost, long[] completion) {
    int best = 1;
    long least = FAR;
    for (int added = 1; added < masks.length; added++) {
      long total = cost[added] < least ? through(span, added, cost, completion) : FAR;
      if (total < least) {
        least = total;
        best = added;
      }
    }
    return best;
  }

  private long through(int span, int added, long[] cost, long[] completion) {
    return sum[span][added] == DEPENDENT
        ? FAR
        : Math.min(FAR, cost[added] + completion[sum[span][added]]);
  }
}
