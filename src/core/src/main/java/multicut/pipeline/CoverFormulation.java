package multicut.pipeline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import multicut.budget.BudgetProblem;
import multicut.budget.people.PeopleInstance;
import multicut.budget.trips.BudgetInstance;
import multicut.budget.trips.Trips;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.model.Budget;
import multicut.model.Decimals;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Weights;

/**
 * A question with a budget as a solver's instance, and the way back. Whatever costs more than the
 * budget cannot be cut.
 *
 * <p>Invariant: costs are rounded down and pair weights up. So a cut that the budget buys is within
 * {@link #units} in the instance, and a bound on what those separate lifts to a bound.
 *
 * @param elements the question's edge or closed vertex for each edge of the instance
 * @param costs its unit is what a cost of 1 is worth at least
 * @param pairs its unit is what a trip weight of 1, or one person, is worth at most
 */
record CoverFormulation(BudgetProblem instance, int[] elements, Scale costs, Scale pairs) {
  /** It tells the user of what needs no cut, and of the pairs that it leaves out as inseparable. */
  static CoverFormulation of(Question question, Budget budget, Consumer<String> warnings) {
    Question paidOnce = question.on(Streets.payOnce(question).problem());
    if (question.people().isPresent()) {
      CoverPeople.cutOffAlready(question).ifPresent(warnings);
      return ofPeople(question, CoverPeople.layOut(paidOnce), budget);
    }
    CoverPairs pairs = CoverPairs.of(question);
    pairs.warnings().forEach(warnings);
    return ofTrips(question, pairs, DirectedStep.divided(paidOnce), budget);
  }

  private static CoverFormulation ofPeople(
      Question question, DirectedStep.Layout layout, Budget budget) {
    BitSet cuttable = affordable(layout, budget);
    Scale costs = Scale.roundedDown(layout.weights(), cuttable, layout.elements().length);
    Weights population = question.people().orElseThrow().population();
    BitSet away =
        BitSets.without(
            population.upTo(Double.MAX_VALUE), BitSets.of(People.facilitiesOf(question.network())));
    Scale people = Scale.roundedUp(population, away, population.count());
    return new CoverFormulation(
        PeopleInstance.of(
            graphOf(layout, cuttable, costs), layout.oneWay(), layout.sink()[0], people.integers()),
        layout.elements(),
        costs,
        people);
  }

  private static CoverFormulation ofTrips(
      Question question, CoverPairs listed, DirectedStep.Layout layout, Budget budget) {
    BitSet cuttable = affordable(layout, budget);
    Scale costs = Scale.roundedDown(layout.weights(), cuttable, layout.elements().length);
    Scale pairs =
        Scale.roundedUp(listed.listed().weights(), listed.separable(), listed.listed().count());
    Graph graph = graphOf(layout, cuttable, costs);
    Partition places =
        question.rules().isPlain()
            ? graph.componentsWithout(cuttable)
            : new Partition(IntStream.range(0, graph.vertexCount()).toArray(), graph.vertexCount());
    Trips trips = listed.trips(pairs, layout, places, question.rules().followsArrows());
    if (!question.rules().isPlain()) {
      BudgetInstance directed = BudgetInstance.directed(graph, layout.oneWay(), trips);
      return new CoverFormulation(
          question.rules().followsArrows()
              ? directed
              : directed.reversible(layout.source(), layout.sink()),
          layout.elements(),
          costs,
          pairs);
    }
    int[] kept = graph.edgesBetween(places.parts()).stream().toArray();
    EdgeList edges = new EdgeList(kept.length);
    for (int edge : kept) {
      edges.add(places.of(graph.from(edge)), places.of(graph.to(edge)), graph.weight(edge));
    }
    return new CoverFormulation(
        BudgetInstance.undirected(edges.toGraph(places.count()), trips),
        Arrays.stream(kept).map(edge -> layout.elements()[edge]).toArray(),
        costs,
        pairs);
  }

  private static BitSet affordable(DirectedStep.Layout layout, Budget budget) {
    return BitSets.common(layout.cuttable(), layout.weights().upTo(budget.amount()));
  }

  private static Graph graphOf(DirectedStep.Layout layout, BitSet cuttable, Scale costs) {
    return new Graph(
        layout.vertexCount(),
        layout.from(),
        layout.to(),
        IntegerWeights.uncuttableExcept(cuttable, costs.integers()));
  }

  /** No cut that the budget buys costs more in the instance. */
  long units(Budget budget) {
    if (budget.isUnlimited()) {
      return Graph.MAX_TOTAL_WEIGHT;
    }
    boolean isWhole = costs.lossless() && costs.unit().stripTrailingZeros().scale() <= 0;
    return units(isWhole ? Decimals.of(budget.amount()) : budget.ceiling());
  }

  /** No cut of at most this weight costs more in the instance. */
  long units(BigDecimal weight) {
    return weight
        .divide(costs.unit(), 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Graph.MAX_TOTAL_WEIGHT))
        .longValueExact();
  }

  /** The edges that really cost nothing, and not only after rounding. */
  BitSet freeEdges(Question question) {
    Weights weights = question.weightOfElements();
    return BitSets.matching(
        elements.length,
        edge -> instance.graph().isCuttable(edge) && weights.get(elements[edge]) == 0);
  }

  /** The question's elements, without those that separate nothing more beside what exists. */
  int[] liftCut(BitSet cut, Question question) {
    BitSet existing =
        question.existing().size() == 0
            ? new BitSet()
            : BitSets.matching(
                elements.length,
                edge -> instance.graph().isCuttable(edge) && question.exists(elements[edge]));
    return instance.withoutNeedless(cut, existing).stream().map(edge -> elements[edge]).toArray();
  }

  /** A cut that leaves at least this much of the trips joined separates at most the result. */
  BigDecimal separatedAtMost(long joined) {
    return pairs.unit().multiply(BigDecimal.valueOf(instance.totalWeight() - joined));
  }
}
