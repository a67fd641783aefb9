package multicut.budget.trips;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;

/**
 * What a branch decides on its parent's instance.
 *
 * @param cut edges that all its cuts hold
 * @param kept edges that none holds
 * @param apart a hop that no route makes after any of them
 * @param joined a hop that some route makes after each
 */
record Decisions(BitSet cut, BitSet kept, Optional<Hop> apart, Optional<Hop> joined) {
  /** From one vertex to another. Neither can be closed, and each is its own mirror image. */
  record Hop(int from, int to) {}

  static final Decisions NONE = keeping(new BitSet());

  static Decisions keeping(BitSet edges) {
    return new Decisions(new BitSet(), edges, Optional.empty(), Optional.empty());
  }

  /** The two answers to a question. */
  List<Decisions> onEdge(int edge) {
    return List.of(
        new Decisions(BitSets.of(edge), kept, apart, joined),
        keeping(BitSets.union(kept, BitSets.of(edge))));
  }

  List<Decisions> onHop(Hop hop) {
    return List.of(
        new Decisions(cut, kept, Optional.of(hop), joined),
        new Decisions(cut, kept, apart, Optional.of(hop)));
  }

  /**
   * An instance in which a cut that agrees, less the edges that are cut already, leaves as much
   * joined as it did, and no other cut leaves less than it did. Edges keep their numbers.
   *
   * <p>A joined hop becomes an edge that cannot be cut: some route makes it anyway. A hop that is
   * apart becomes a trip, whose weight may be anything, since no cut that agrees pays it.
   */
  BudgetInstance appliedTo(BudgetInstance instance, long weightOfHop) {
    Graph graph = instance.graph();
    EdgeList edges = new EdgeList(graph.edgeCount() + 1);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      long own = kept.get(edge) ? Graph.UNCUTTABLE : graph.weight(edge);
      edges.add(graph.from(edge), graph.to(edge), cut.get(edge) ? 0 : own);
    }
    BitSet oneWay = (BitSet) instance.oneWay().clone();
    joined.ifPresent(
        hop ->
            oneWay.set(edges.add(hop.from, hop.to, Graph.UNCUTTABLE), instance.mirror().isEmpty()));
    Graph decided = edges.toGraph(graph.vertexCount());
    Trips trips = instance.trips();
    return new BudgetInstance(
        decided,
        instance.directed(),
        oneWay,
        SplitGraph.of(decided, oneWay),
        instance.mirror(),
        apart.map(hop -> trips.with(hop.from, hop.to, weightOfHop)).orElse(trips));
  }
}
