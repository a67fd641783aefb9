package multicut.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;

/**
 * What the branches above a node have decided. The node stands for the cuts that agree.
 *
 * @param cut edges that they all hold
 * @param kept edges that none holds
 * @param apart hops that no route makes after any of them
 * @param joined hops that some route makes after each
 */
public record Decisions(BitSet cut, BitSet kept, List<Hop> apart, List<Hop> joined) {
  /** From one node of the instance's split graph to another. */
  public record Hop(int from, int to) {}

  static final Decisions NONE = new Decisions(new BitSet(), new BitSet(), List.of(), List.of());

  private static final long HOP_BYTES = 8;

  /** The two branches of a question. */
  List<Decisions> onEdge(int edge) {
    return List.of(
        new Decisions(with(cut, edge), kept, apart, joined),
        new Decisions(cut, with(kept, edge), apart, joined));
  }

  public List<Decisions> onHop(Hop hop) {
    return List.of(
        new Decisions(cut, kept, with(apart, hop), joined),
        new Decisions(cut, kept, apart, with(joined, hop)));
  }

  boolean isOpen(Hop hop) {
    return !apart.contains(hop) && !joined.contains(hop);
  }

  /** The cost of each edge that is undecided and fits what is left of the budget, and else 0. */
  long[] costs(Graph graph, long left) {
    long[] costs = new long[graph.edgeCount()];
    for (int edge = 0; edge < costs.length; edge++) {
      boolean isChoice = !cut.get(edge) && !kept.get(edge) && graph.weight(edge) <= left;
      costs[edge] = isChoice ? graph.weight(edge) : 0;
    }
    return costs;
  }

  /**
   * What it costs to leave each trip joined, and after those each hop that is apart. None of the
   * node's cuts pays for a hop, so it may cost anything, and costs as much as all trips together.
   */
  long[] penalties(Trips trips) {
    long total = trips.totalWeight();
    return LongStream.concat(Arrays.stream(trips.weight()), apart.stream().mapToLong(any -> total))
        .toArray();
  }

  /**
   * The instance's split graph, and after its edges an uncuttable shortcut for each joined hop and
   * for its mirror image. Some route makes that hop anyway, so a shortcut joins nothing new.
   */
  SplitGraph routes(BudgetInstance instance) {
    Graph graph = instance.split().graph();
    EdgeList edges = new EdgeList(graph.edgeCount() + 2 * joined.size());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edges.add(graph.from(edge), graph.to(edge), graph.weight(edge));
    }
    BitSet oneWay = (BitSet) instance.split().oneWay().clone();
    for (Hop hop : joined) {
      oneWay.set(edges.add(hop.from, hop.to, Graph.UNCUTTABLE));
      instance
          .mirror()
          .ifPresent(
              image ->
                  oneWay.set(edges.add(image.of(hop.to), image.of(hop.from), Graph.UNCUTTABLE)));
    }
    return SplitGraph.of(edges.toGraph(graph.vertexCount()), oneWay);
  }

  long bytes() {
    return ((long) cut.size() + kept.size()) / Byte.SIZE
        + HOP_BYTES * (apart.size() + joined.size());
  }

  private static BitSet with(BitSet set, int member) {
    BitSet larger = (BitSet) set.clone();
    larger.set(member);
    return larger;
  }

  private static List<Hop> with(List<Hop> hops, Hop more) {
    return Stream.concat(hops.stream(), Stream.of(more)).toList();
  }
}
