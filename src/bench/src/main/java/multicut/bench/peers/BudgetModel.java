package multicut.bench.peers;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.model.Budget;
import multicut.model.Question;
import multicut.model.WeightedPairs;

/**
 * A question with a budget, on the variables of a {@link RulesModel}: a pair is joined as far as
 * its origin reaches its other end. It minimises the separated weight with a minus sign.
 *
 * @param ends as {@link WeightedPairs} has them
 */
record BudgetModel(RulesModel routes, int[] ends, double[] weights, double budget)
    implements MipModel {
  static BudgetModel of(Question question, Budget budget) {
    WeightedPairs pairs = question.network().terminals().weightedPairs();
    return new BudgetModel(
        RulesModel.of(question),
        pairs.ends(),
        IntStream.range(0, pairs.count()).mapToDouble(pairs.weights()::get).toArray(),
        budget.amount());
  }

  @Override
  public void addTo(MPSolver solver, boolean allIntegers) {
    MPVariable never = solver.makeIntVar(0, 0, "");
    MPVariable[] cut = RulesModel.priced(solver, routes.edgeWeight(), never);
    MPVariable[] closed = RulesModel.priced(solver, routes.vertexWeight(), never);
    MPObjective objective = solver.objective();
    MPConstraint spent = solver.makeConstraint(0, budget);
    Stream.of(cut, closed)
        .flatMap(Arrays::stream)
        .forEach(chosen -> spent.setCoefficient(chosen, objective.getCoefficient(chosen)));
    objective.clear();
    MPVariable[][] reached = new MPVariable[routes.zones().size()][];
    for (int pair = 0; pair < weights.length; pair++) {
      int origin = ends[2 * pair];
      if (reached[origin] == null) {
        reached[origin] = routes.addReach(solver, allIntegers, origin, cut, closed);
      }
      MPVariable separated = solver.makeVar(0, 1, allIntegers, "");
      objective.setCoefficient(separated, -weights[pair]);
      for (int vertex : routes.zones().get(ends[2 * pair + 1])) {
        MPConstraint notBoth = solver.makeConstraint(0, 1);
        notBoth.setCoefficient(separated, 1);
        notBoth.setCoefficient(reached[origin][vertex], 1);
      }
    }
  }
}
