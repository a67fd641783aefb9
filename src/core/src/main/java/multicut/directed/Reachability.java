package multicut.directed;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Condensation;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.SplitGraph;
import multicut.resources.Cancellation;

/**
 * For each node of a split graph without a cut: which origins reach it, and which origins have a
 * partner that it reaches. A route that joins a pair passes through a node exactly if those two
 * sets meet. The sets are kept for strongly connected components, and stay true as cut edges are
 * put back.
 */
public final class Reachability {
  private final Instance instance;
  private final Origins origins;
  private final SplitGraph split;
  private final Partition components;
  private final Graph between;
  private final int[] edgeOfLink;

  private final BitSet cut;
  private final OriginSet[] reachedBy;
  private final OriginSet[] forbiddenTo;
  private final IntArrayDeque changed = new IntArrayDeque();

  /** Takes over the cut, and clears the edges that are put back. */
  public Reachability(Instance instance, BitSet cut) {
    this.instance = instance;
    this.cut = cut;
    origins = Origins.of(instance.demands());
    split = instance.split();
    Condensation condensed = Condensation.of(split, cut);
    components = condensed.components();
    between = condensed.links();
    edgeOfLink = condensed.edgeOfLink();
    reachedBy = new OriginSet[components.count()];
    forbiddenTo = new OriginSet[components.count()];
    Arrays.fill(reachedBy, origins.none());
    Arrays.fill(forbiddenTo, origins.none());
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      int component = components.of(instance.vertexOf(terminal));
      reachedBy[component] = reachedBy[component].union(origins.own()[terminal]);
      forbiddenTo[component] = forbiddenTo[component].union(origins.foes()[terminal]);
    }
    // Arcs lead to lower numbers, so in these orders each component is complete before it passes
    // its set on.
    for (int component = 0; component < reachedBy.length; component++) {
      passOn(reachedBy, reachedBy.length - 1 - component, true);
      passOn(forbiddenTo, component, false);
      changed.clear();
    }
  }

  public Origins origins() {
    return origins;
  }

  /** The origins that reach a node. */
  public OriginSet reachedBy(int node) {
    return reachedBy[components.of(node)];
  }

  /** The origins that must not reach a node, since it reaches a partner of theirs. */
  OriginSet forbiddenTo(int node) {
    return forbiddenTo[components.of(node)];
  }

  /** Whether a route leads from an origin to another terminal. */
  public boolean leads(int origin, int terminal) {
    return reachedBy(instance.vertexOf(terminal)).meets(origins.own()[origin]);
  }

  /** Whether a route leads from the terminal to one of its partners. */
  public boolean leaksFrom(int terminal) {
    return forbiddenTo(instance.vertexOf(terminal)).meets(origins.own()[terminal]);
  }

  /** Whether a route leads to the terminal from one of its foes. */
  public boolean leaksTo(int terminal) {
    return reachedBy(instance.vertexOf(terminal)).meets(origins.foes()[terminal]);
  }

  boolean separates() {
    return Arrays.stream(origins.terminals()).noneMatch(this::leaksFrom);
  }

  /**
   * Whether a route between a pair takes the instance's edge, or would if the edge were put back.
   */
  public boolean joinsAPair(int edge) {
    int from = instance.graph().from(edge);
    int to = instance.graph().to(edge);
    int[] exit = split.exit();
    if (from == to) {
      return reachedBy(from).meets(forbiddenTo(exit[from]));
    }
    return reachedBy(exit[from]).meets(forbiddenTo(to))
        || (!instance.oneWay().get(edge) && reachedBy(exit[to]).meets(forbiddenTo(from)));
  }

  void putBack(int edge) {
    cut.clear(edge);
    int from = instance.graph().from(edge);
    int to = instance.graph().to(edge);
    int[] exit = split.exit();
    link(from == to ? from : exit[from], from == to ? exit[from] : to);
    if (from != to && !instance.oneWay().get(edge)) {
      link(exit[to], from);
    }
  }

  private void link(int tail, int head) {
    spread(reachedBy, components.of(head), reachedBy(tail), true);
    spread(forbiddenTo, components.of(tail), forbiddenTo(head), false);
  }

  private void spread(OriginSet[] sets, int start, OriginSet more, boolean forward) {
    for (add(sets, start, more); !changed.isEmpty(); ) {
      passOn(sets, changed.removeFirst(), forward);
    }
  }

  /** Adds a component's set to those that its uncut arcs lead to, or come from. */
  private void passOn(OriginSet[] sets, int component, boolean forward) {
    Cancellation.count(1);
    for (int arc = between.firstArc(component); arc < between.endArc(component); arc++) {
      int edge = between.edge(arc);
      if ((between.from(edge) == component) == forward && !cut.get(edgeOfLink[edge])) {
        add(sets, between.head(arc), sets[component]);
      }
    }
  }

  private void add(OriginSet[] sets, int component, OriginSet more) {
    if (!sets[component].containsAll(more)) {
      sets[component] = sets[component].union(more);
      changed.addLast(component);
    }
  }
}
