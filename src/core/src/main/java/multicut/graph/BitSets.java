package multicut.graph;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sets of numbered things, such as edges, vertices or rows. */
public final class BitSets {
  private BitSets() {}

  /** The numbers from 0 and below {@code count} that pass the test. */
  public static BitSet matching(int count, IntPredicate test) {
    return of(IntStream.range(0, count).filter(test));
  }

  public static BitSet of(int... numbers) {
    return of(IntStream.of(numbers));
  }

  public static BitSet of(IntStream numbers) {
    BitSet set = new BitSet();
    numbers.forEach(set::set);
    return set;
  }

  public static BitSet common(BitSet some, BitSet others) {
    BitSet both = (BitSet) some.clone();
    both.and(others);
    return both;
  }

  public static BitSet union(BitSet some, BitSet others) {
    BitSet all = (BitSet) some.clone();
    all.or(others);
    return all;
  }

  public static BitSet without(BitSet all, BitSet some) {
    BitSet rest = (BitSet) all.clone();
    rest.andNot(some);
    return rest;
  }

  /** The numbers from 0 and below {@code count} that are not in the set. */
  public static BitSet outside(BitSet some, int count) {
    BitSet others = some.get(0, count);
    others.flip(0, count);
    return others;
  }

  /** The edges of a fractional cut that are longer than the threshold. */
  public static BitSet longerThan(double[] lengths, double threshold) {
    return matching(lengths.length, edge -> lengths[edge] > threshold);
  }
}
