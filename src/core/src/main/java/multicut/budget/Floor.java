package multicut.budget;

import java.util.List;
import java.util.stream.Stream;
import multicut.bound.packing.PriceLine;

/**
 * A proven bound on the weight that a node's cuts leave joined, for each budget in a range.
 *
 * @param low the least budget that the node answers for
 * @param high the largest
 */
public record Floor(long low, long high, long flat, List<Line> lines) {
  /** The line of a program whose node had already spent so much, and left so much joined. */
  public record Line(PriceLine onRest, long spent, long joined) {
    long at(long budget) {
      return joined + onRest.at(budget - spent);
    }
  }

  public static Floor zero(long low, long high) {
    return new Floor(low, high, 0, List.of());
  }

  public long at(long budget) {
    assert low <= budget && budget <= high : "the node does not answer for this budget";
    long bound = flat;
    for (Line line : lines) {
      bound = Math.max(bound, line.at(budget));
    }
    return bound;
  }

  /** For a part of the range, which may be empty. */
  Floor between(long from, long to) {
    return new Floor(Math.max(low, from), Math.min(high, to), flat, lines);
  }

  public Floor atLeast(long bound) {
    return new Floor(low, high, Math.max(flat, bound), lines);
  }

  public Floor with(Line line) {
    return new Floor(low, high, flat, Stream.concat(Stream.of(line), lines.stream()).toList());
  }

  /** Of the old lines and this one, it keeps those that are highest at a budget or at an end. */
  public Floor with(Line line, long budget) {
    List<Line> all = with(line).lines;
    return new Floor(
        low,
        high,
        flat,
        Stream.of(low, budget, high).map(at -> highest(all, at)).distinct().toList());
  }

  boolean isEmpty() {
    return low > high;
  }

  private static Line highest(List<Line> lines, long budget) {
    Line best = lines.get(0);
    for (Line line : lines) {
      best = line.at(budget) > best.at(budget) ? line : best;
    }
    return best;
  }
}
