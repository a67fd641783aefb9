package multicut.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Piece;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * Looks for the lightest multicuts that spare some edges of a known one. Most are found next to the
 * spared edges, and the bound of the known cut then proves them, so the whole instance is searched
 * again only for the others.
 *
 * <p>All searches share one reduction. Its rules move no end of an edge that may be spared, so they
 * hold whichever of those is.
 */
public final class Sparing {
  /**
   * The first search moves only this many vertices around the spared edges, which finds a swap
   * along a road.
   */
  private static final int NEXT_DOOR = 8;

  /** The second may move this many. */
  private static final int NEARBY = 250;

  /** Both end after this many steps, since no bound rests on them. */
  private static final int NEARBY_STEPS = 3;

  private final Piece shared;
  private final Instance kernel;
  private final BitSet known;
  private final BitSet existing;

  /**
   * @param cut a multicut with no needless edge
   * @param sparable all edges that will be spared at some time
   * @param cutAlready edges of weight 0, which every cut may use at no cost
   */
  public Sparing(
      Instance instance, BitSet cut, BitSet sparable, BitSet cutAlready, Resources resources) {
    shared = Piece.reducedAround(instance, BitSets.union(cut, sparable), resources);
    kernel = shared.instance();
    known = shared.restrict(cut);
    existing = shared.restrict(cutAlready);
  }

  /** The cuts that spare these edges, which must be sparable. Absent if there is none. */
  public Optional<Without> without(BitSet edges, Resources resources) {
    BitSet spared = shared.restrict(edges);
    return likeKnown(around(spared, NEXT_DOOR), Optional.empty(), resources)
        .or(
            () ->
                Reducer.keeping(kernel, spared)
                    .map(kept -> kept.lift(Multicuts.first(kept.kernel()))))
        .map(first -> new Without(spared, first));
  }

  /** A bound on all multicuts, from a search toward the goal that ends after so many steps. */
  public long lowerBound(Goal goal, int steps, Resources resources) {
    Search search = RelaxationSearch.of(kernel, resources);
    search.suggest(known);
    search.runSteps(steps, goal);
    return search.lowerBound();
  }

  /** The memory that a {@link Without} keeps: two sets of edges. */
  public long bytesKept() {
    return 2L * kernel.graph().edgeCount() / Byte.SIZE;
  }

  /** The most memory that {@link #without} and {@link Without#lookNearby} take. */
  public long bytesNearby() {
    return Footprint.REDUCTION.of(kernel.graph());
  }

  /** The best cut so far that spares some edges, and a bound on all such cuts. */
  public final class Without {
    private final BitSet spared;
    private final Bounds bounds;

    private Without(BitSet spared, Cut first) {
      this.spared = spared;
      bounds = new Bounds(first);
    }

    public long lowerBound() {
      return bounds.lower();
    }

    public boolean meets(Goal goal) {
      return bounds.lower() >= bounds.target(goal);
    }

    /** In the instance's edges, with no needless one. */
    public BitSet cut() {
      BitSet edges = new BitSet();
      shared.liftInto(edges, Multicuts.beside(existing, kernel, bounds.best().edges()));
      return edges;
    }

    /**
     * Looks for a lighter cut a little farther from the spared edges, unless that is most of the
     * instance.
     */
    public void lookNearby(Resources resources) {
      if (kernel.graph().vertexCount() > 4 * NEARBY) {
        likeKnown(around(spared, NEARBY), Optional.empty(), resources).ifPresent(bounds::offer);
      }
    }

    /**
     * Searches the whole instance. Returns false if time or memory is up before the goal is met.
     */
    public boolean search(Goal goal, Resources resources) {
      Reduction kept = Reducer.keeping(kernel, spared).orElseThrow();
      Cut start = bounds.best();
      Search search = RelaxationSearch.of(kept.kernel(), resources);
      search.suggest(kept.images(start.edges()));
      search.runUntil(
          weight ->
              goal.boundFor(Math.min(start.weight(), weight + kept.offset())) - kept.offset());
      Cut found = kept.lift(search.best());
      bounds.offer(found);
      bounds.raise(search.lowerBound() + kept.offset());
      if (found.weight() < start.weight()) {
        BitSet either = BitSets.without(BitSets.union(known, found.edges()), spared);
        likeKnown(either, Optional.of(found), resources).ifPresent(bounds::offerOrTie);
      }
      return meets(goal);
    }
  }

  /**
   * The known cut and the edges at so many vertices nearest to these, but not these. No ball grows
   * through a terminal.
   */
  private BitSet around(BitSet edges, int size) {
    Graph graph = kernel.graph();
    BitSet inside =
        BitSets.of(edges.stream().flatMap(edge -> IntStream.of(graph.from(edge), graph.to(edge))));
    IntArrayList ball = IntArrayList.from(inside.stream().toArray());
    int ends = ball.size();
    BitSet free = BitSets.union(known, existing);
    for (int at = 0; at < Math.min(ball.size(), ends + size); at++) {
      int vertex = ball.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        free.set(graph.edge(arc));
        if (!kernel.isTerminal(vertex)
            && !kernel.isTerminal(graph.head(arc))
            && !inside.get(graph.head(arc))) {
          inside.set(graph.head(arc));
          ball.add(graph.head(arc));
        }
      }
    }
    return BitSets.without(free, edges);
  }

  /**
   * A light multicut among the free edges, if they hold one. Of equal cuts it prefers the one
   * nearest to the known cut, so that whatever it changes is a consequence of the sparing.
   */
  private Optional<Cut> likeKnown(BitSet free, Optional<Cut> start, Resources resources) {
    BitSet others = new BitSet();
    others.set(0, kernel.graph().edgeCount());
    others.andNot(free);
    return Reducer.keeping(kernel.withWeights(tieBreaking(free)), others)
        .map(
            small -> {
              Search search = RelaxationSearch.of(small.kernel(), resources);
              start.ifPresent(cut -> search.suggest(small.images(cut.edges())));
              search.runSteps(NEARBY_STEPS, Goal.within(0));
              search.release();
              return Cut.of(kernel.graph(), small.lift(search.best()).edges());
            });
  }

  /**
   * For the free edges: multiples of their weights, a little less for those of the known cut if the
   * digits allow.
   */
  private long[] tieBreaking(BitSet free) {
    Graph graph = kernel.graph();
    long total = free.stream().filter(graph::isCuttable).mapToLong(graph::weight).sum();
    long factor = Math.min(known.cardinality() + 1L, Graph.MAX_TOTAL_WEIGHT / Math.max(1, total));
    long[] weights = new long[graph.edgeCount()];
    free.stream()
        .forEach(
            edge -> {
              long own = graph.weight(edge);
              boolean isPreferred = known.get(edge) && own > 0 && factor > 1;
              weights[edge] = graph.isCuttable(edge) ? factor * own - (isPreferred ? 1 : 0) : own;
            });
    return weights;
  }
}
