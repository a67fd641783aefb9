package multicut.bench.peers;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.model.Budget;
import multicut.model.Question;
import multicut.model.WeightedPairs;
import multicut.model.Weights;

/**
 * A question with a budget, on the variables of a {@link RulesModel}: a target is separated as far
 * as its origin does not reach it. It minimises the separated weight with a minus sign.
 */
record BudgetModel(RulesModel routes, List<Target> targets, double budget) implements MipModel {
  /** A pair, or the people at one vertex. */
  record Target(int origin, int[] vertices, double weight) implements Serializable {}

  static BudgetModel of(Question question, Budget budget) {
    RulesModel routes = RulesModel.of(question);
    if (question.people().isPresent()) {
      // People are served where the facilities reach them against the arrows.
      Weights people = question.people().get().population();
      return new BudgetModel(
          routes.reversed(),
          IntStream.range(0, people.count())
              .mapToObj(vertex -> new Target(0, new int[] {vertex}, people.get(vertex)))
              .toList(),
          budget.amount());
    }
    WeightedPairs pairs = question.network().terminals().weightedPairs();
    return new BudgetModel(
        routes,
        IntStream.range(0, pairs.count())
            .mapToObj(
                pair ->
                    new Target(
                        pairs.first(pair),
                        routes.zones().get(pairs.second(pair)),
                        pairs.weights().get(pair)))
            .toList(),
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
    for (Target target : targets) {
      int origin = target.origin;
      if (reached[origin] == null) {
        reached[origin] = routes.addReach(solver, allIntegers, origin, cut, closed);
      }
      MPVariable separated = solver.makeVar(0, 1, allIntegers, "");
      objective.setCoefficient(separated, -target.weight);
      for (int vertex : target.vertices) {
        MPConstraint notBoth = solver.makeConstraint(0, 1);
        notBoth.setCoefficient(separated, 1);
        notBoth.setCoefficient(reached[origin][vertex], 1);
      }
    }
  }
}
