package multicut.bench.peers;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Demands;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;

/**
 * A question with arrows, closed vertices or centroids as a program with a binary for each thing
 * that can be cut. It is built from the question, and so audits the solver's formulation too.
 *
 * <p>For all pairs of three zones or more where a cut leaves parts, it is the strong program that
 * labels each vertex and edge. Otherwise a variable for each origin and vertex says whether the
 * origin reaches the vertex.
 *
 * @param edgeWeight negative for an edge that cannot be cut
 * @param vertexWeight negative for a vertex that cannot be closed
 * @param partners for each terminal, those that it must not reach
 */
record RulesModel(
    int[] tail,
    int[] head,
    BitSet oneWay,
    double[] edgeWeight,
    double[] vertexWeight,
    BitSet centroids,
    List<int[]> zones,
    int[][] partners,
    boolean usesLabels)
    implements MipModel {
  static RulesModel of(Question question) {
    Network network = question.network();
    Rules rules = question.rules();
    Demands demands = network.terminals().demands();
    BitSet cuttable = question.cuttableEdges();
    BitSet closable = question.closableVertices();
    BitSet oneWay = new BitSet();
    edges(network).filter(rules::isOneWay).forEach(oneWay::set);
    return new RulesModel(
        edges(network).map(question::tail).toArray(),
        edges(network).map(question::head).toArray(),
        oneWay,
        edges(network)
            .mapToDouble(edge -> cuttable.get(edge) ? network.weights().get(edge) : -1)
            .toArray(),
        IntStream.range(0, network.vertexCount())
            .mapToDouble(vertex -> closable.get(vertex) ? rules.vertexWeights().get(vertex) : -1)
            .toArray(),
        rules.noThrough().orElseGet(BitSet::new),
        network.terminals().zones(),
        IntStream.range(0, demands.terminalCount())
            .mapToObj(
                origin ->
                    Arrays.stream(demands.partners(origin))
                        .filter(other -> demands.isOrdered() || other > origin)
                        .toArray())
            .toArray(int[][]::new),
        rules.hasParts() && demands.isAllPairs() && demands.terminalCount() > 2);
  }

  RulesModel reversed() {
    return new RulesModel(
        head, tail, oneWay, edgeWeight, vertexWeight, centroids, zones, partners, usesLabels);
  }

  private static IntStream edges(Network network) {
    return IntStream.range(0, network.edgeCount());
  }

  @Override
  public void addTo(MPSolver solver, boolean allIntegers) {
    MPVariable never = solver.makeIntVar(0, 0, "");
    MPVariable[] cut = priced(solver, edgeWeight, never);
    MPVariable[] closed = priced(solver, vertexWeight, never);
    if (usesLabels) {
      addLabels(solver, allIntegers, cut, closed);
      return;
    }
    for (int origin = 0; origin < partners.length; origin++) {
      if (partners[origin].length > 0) {
        MPVariable[] reached = addReach(solver, allIntegers, origin, cut, closed);
        Arrays.stream(partners[origin])
            .flatMap(partner -> Arrays.stream(zones.get(partner)))
            .forEach(vertex -> reached[vertex].setUb(0));
      }
    }
  }

  static MPVariable[] priced(MPSolver solver, double[] weights, MPVariable never) {
    MPVariable[] chosen = new MPVariable[weights.length];
    for (int at = 0; at < chosen.length; at++) {
      chosen[at] = weights[at] < 0 ? never : solver.makeBoolVar("");
      solver.objective().setCoefficient(chosen[at], Math.max(0, weights[at]));
    }
    return chosen;
  }

  /** Returns, for each vertex, whether the origin reaches it. */
  MPVariable[] addReach(
      MPSolver solver, boolean allIntegers, int origin, MPVariable[] cut, MPVariable[] closed) {
    MPVariable[] reached = new MPVariable[closed.length];
    Arrays.setAll(reached, vertex -> solver.makeVar(0, 1, allIntegers, ""));
    for (int[] zone : zones) {
      int[] through = Arrays.stream(zone).filter(vertex -> !centroids.get(vertex)).toArray();
      Arrays.stream(through).forEach(vertex -> reached[vertex] = reached[through[0]]);
    }
    BitSet endsOnly = (BitSet) centroids.clone();
    Arrays.stream(zones.get(origin)).forEach(endsOnly::clear);
    Arrays.stream(zones.get(origin)).forEach(vertex -> reached[vertex].setLb(1));
    for (int arc = 0; arc < 2 * tail.length; arc++) {
      int edge = arc / 2;
      int from = (arc % 2 == 0 ? tail : head)[edge];
      int to = (arc % 2 == 0 ? head : tail)[edge];
      if ((arc % 2 == 0 || !oneWay.get(edge))
          && !endsOnly.get(from)
          && !reached[from].equals(reached[to])) {
        MPConstraint passesOn = solver.makeConstraint(0, MPSolver.infinity());
        passesOn.setCoefficient(reached[from], -1);
        Stream.of(reached[to], cut[edge], closed[to])
            .forEach(stop -> passesOn.setCoefficient(stop, 1));
      }
    }
    return reached;
  }

  private void addLabels(
      MPSolver solver, boolean allIntegers, MPVariable[] cut, MPVariable[] closed) {
    MPVariable[][] carries = new MPVariable[closed.length][];
    for (int vertex = 0; vertex < carries.length; vertex++) {
      carries[vertex] = solver.makeBoolVarArray(zones.size());
      MPConstraint one = solver.makeConstraint(1, 1);
      one.setCoefficient(closed[vertex], 1);
      Arrays.stream(carries[vertex]).forEach(label -> one.setCoefficient(label, 1));
    }
    for (int label = 0; label < zones.size(); label++) {
      for (int vertex : zones.get(label)) {
        carries[vertex][label].setLb(1);
      }
    }
    for (int edge = 0; edge < tail.length; edge++) {
      MPConstraint oneLabel = solver.makeConstraint(-MPSolver.infinity(), 1);
      oneLabel.setCoefficient(cut[edge], -1);
      for (int label = 0; label < zones.size(); label++) {
        MPVariable atEitherEnd = solver.makeVar(0, 1, allIntegers, "");
        oneLabel.setCoefficient(atEitherEnd, 1);
        for (int end : new int[] {tail[edge], head[edge]}) {
          MPConstraint covers = solver.makeConstraint(0, MPSolver.infinity());
          covers.setCoefficient(atEitherEnd, 1);
          covers.setCoefficient(carries[end][label], -1);
        }
      }
    }
  }
}
