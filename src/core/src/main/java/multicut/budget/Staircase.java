package multicut.budget;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Facts that each hold for a budget, and so for every smaller one. It keeps the strongest. */
public final class Staircase<V> {
  /** Invariant: the larger the budget, the weaker the fact. */
  private final NavigableMap<Long, V> byBudget = new TreeMap<>();

  private final Comparator<V> strongestFirst;

  /** The first fact holds for every budget. */
  public Staircase(V trivial, Comparator<V> strongestFirst) {
    this.strongestFirst = strongestFirst;
    byBudget.put(Long.MAX_VALUE, trivial);
  }

  public V at(long budget) {
    return Objects.requireNonNull(byBudget.ceilingEntry(budget)).getValue();
  }

  public void add(long budget, V fact) {
    if (strongestFirst.compare(fact, at(budget)) < 0) {
      byBudget.headMap(budget).values().removeIf(other -> strongestFirst.compare(fact, other) <= 0);
      byBudget.put(budget, fact);
    }
  }
}
