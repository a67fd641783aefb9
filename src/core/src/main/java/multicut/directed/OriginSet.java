package multicut.directed;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of origins, numbered as {@link Origins} numbers them. All sets of one instance
 * have the same number of words. A union returns one of its operands where it can, so that most
 * vertices share their sets.
 */
public final class OriginSet {
  private final long[] words;

  private OriginSet(long[] words) {
    this.words = words;
  }

  static OriginSet of(int originCount, IntStream members) {
    long[] words = new long[(originCount + Long.SIZE - 1) / Long.SIZE];
    members.forEach(member -> words[member / Long.SIZE] |= 1L << member);
    return new OriginSet(words);
  }

  public boolean containsAll(OriginSet other) {
    for (int at = 0; at < words.length; at++) {
      if ((other.words[at] & ~words[at]) != 0) {
        return false;
      }
    }
    return true;
  }

  public boolean meets(OriginSet other) {
    for (int at = 0; at < words.length; at++) {
      if ((other.words[at] & words[at]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** This very object if the other set adds nothing. */
  OriginSet union(OriginSet other) {
    if (containsAll(other)) {
      return this;
    }
    return other.containsAll(this) ? other : combine(other, (a, b) -> a | b);
  }

  public OriginSet without(OriginSet other) {
    return combine(other, (a, b) -> a & ~b);
  }

  private OriginSet combine(OriginSet other, LongBinaryOperator operator) {
    long[] result = new long[words.length];
    Arrays.setAll(result, at -> operator.applyAsLong(words[at], other.words[at]));
    return new OriginSet(result);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OriginSet set && Arrays.equals(words, set.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
