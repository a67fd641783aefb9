package multicut.pipeline;

import java.math.MathContext;
import java.math.RoundingMode;
import multicut.graph.Budget;
import multicut.graph.Search;

/** Tells the host how a search stands, whenever that changes. */
final class Status implements Runnable {
  private static final MathContext DIGITS = new MathContext(9, RoundingMode.DOWN);

  private final Search search;
  private final Formulation<?> formulation;
  private final Budget budget;
  private long weight = -1;
  private long bound = -1;

  Status(Search search, Formulation<?> formulation, Budget budget) {
    this.search = search;
    this.formulation = formulation;
    this.budget = budget;
  }

  @Override
  public void run() {
    if (search.weight() != weight || search.lowerBound() != bound) {
      weight = search.weight();
      bound = search.lowerBound();
      budget.enter("searching, best weight " + real(weight) + ", lower bound " + real(bound));
    }
  }

  private double real(long value) {
    return formulation.liftBound(value).round(DIGITS).doubleValue();
  }
}
