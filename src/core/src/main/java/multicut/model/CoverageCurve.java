package multicut.model;

import java.util.List;

/**
 * The best cuts for a range of budgets. The first point costs nothing, and each later one costs
 * more and separates more. Each has the bound for a budget of its own weight.
 *
 * @param certified whether every budget in the range is. A search that ends early can leave only
 *     certified points, and still lack better cuts between them
 */
public record CoverageCurve(List<Coverage> points, boolean certified) {
  /** Every point carries the same ones. */
  public List<String> warnings() {
    return points.get(0).warnings();
  }
}
