package multicut.scheme;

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
 * The subspaces of the homology classes, numbered by rising rank from the zero space. Components
 * form a multicut dual when their spans add up to a sufficient one, so the cheapest combination is
 * a shortest path through the subspaces.
 */
public final class Spans {
  private static final int DEPENDENT = -1;

  /** Bit c of a mask says whether the span holds class c. */
  private final int[] masks;

  /** The direct sum of two spans. No optimum has components whose spans overlap. */
  private final int[][] sum;

  private final boolean[] sufficient;

  /** Up to dimension 5. The predicate takes a span's mask. */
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

  /** The span that consists of these classes and zero. */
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

  /** For each span, the least cost of components that make it sufficient. */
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
