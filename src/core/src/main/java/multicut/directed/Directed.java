package multicut.directed;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import multicut.bound.packing.RowFinder;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.Expansion;
import multicut.search.ProblemKind;

/** The operations with which the searches of {@code relaxation} solve a directed instance. */
public enum Directed implements ProblemKind {
  KIND;

  /**
   * An edge may be two edges and a vertex of the program, or carry a flow for each of two tests.
   */
  private static final Footprint PER_LABEL = new Footprint(110, 52);

  /**
   * The work of flows follows their paths more than the graph, so a subgraph saves them little
   * unless the graph is this large.
   */
  private static final int MIN_EDGES_FOR_SUBGRAPH_FLOWS = 100_000;

  /** A subgraph may need branching where the program on the whole graph needs none. */
  private static final int SUBGRAPH_PATIENCE = 8;

  @Override
  public Reduction cutting(Instance instance, BitSet edges) {
    return DirectedReducer.cutting(instance, edges);
  }

  @Override
  public Optional<Reduction> keeping(Instance instance, int edge) {
    return DirectedReducer.keeping(instance, edge);
  }

  @Override
  public Reduction reduce(Instance instance, Resources resources) {
    return DirectedReducer.fully(instance, resources);
  }

  @Override
  public Cut firstCut(Instance instance) {
    return DirectedCuts.aroundOrigins(instance);
  }

  @Override
  public Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder) {
    return DirectedCuts.near(instance, proposed, restoreOrder);
  }

  @Override
  public void improve(
      Instance instance,
      Cut start,
      Expansion.Reach reach,
      Resources resources,
      Consumer<Cut> report) {
    LabelExpansion.improve(instance, start, reach, resources, report);
  }

  @Override
  public List<Leak> leaks(Instance instance, BitSet cut, Resources resources) {
    return DirectedFlows.leaks(instance, cut, resources);
  }

  /** Where every edge is one-way, labels prove no more than flows (Chekuri and Madan, 2017). */
  @Override
  public Optional<Labelling> labelling(Instance instance, int maxLabels) {
    Optional<OriginLabels> labels =
        hasTwoWayEdge(instance) ? OriginLabels.of(instance, maxLabels) : Optional.empty();
    return labels.map(
        found ->
            new Labelling(
                found.labels().count(),
                () -> new DirectedLabelling(instance, DirectedProgram.of(instance, found))));
  }

  @Override
  public boolean gainsFromSubgraphs(Instance instance) {
    return instance.graph().edgeCount() >= MIN_EDGES_FOR_SUBGRAPH_FLOWS || hasTwoWayEdge(instance);
  }

  @Override
  public double subgraphPatience() {
    return SUBGRAPH_PATIENCE;
  }

  /**
   * Flows are weak where terminals are nearly all paired, which shows in few labels. Separate pairs
   * have many, and strong flows.
   */
  @Override
  public int labelsAtFirst(Instance instance) {
    int few = Math.min(MAX_LABELS_AT_FIRST, instance.terminalCount() + 2);
    return labelling(instance, few).isPresent() ? MAX_LABELS_AT_FIRST : 2;
  }

  @Override
  public Footprint labelFootprint() {
    return PER_LABEL;
  }

  @Override
  public RowFinder rows(Instance instance, long seed) {
    return new DirectedPaths(instance);
  }

  private static boolean hasTwoWayEdge(Instance instance) {
    Graph graph = instance.graph();
    return IntStream.range(0, graph.edgeCount())
        .anyMatch(edge -> graph.from(edge) != graph.to(edge) && !instance.oneWay().get(edge));
  }
}
