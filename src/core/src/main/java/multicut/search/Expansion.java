package multicut.search;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Partition;
import multicut.resources.Resources;

/**
 * Local search by the expansion moves of Boykov, Veksler and Zabih (2001). In one pass, each part
 * in turn takes over the set of vertices that lightens the cut most. It looks only at its
 * surroundings, which keeps a pass near-linear.
 *
 * <p>Invariant: no part holds a pair, and the cut never grows heavier.
 */
public final class Expansion {
  /** How far the parts look. */
  public enum Reach {
    /** Enough to smooth a border, and the cheaper by far where the parts are many. */
    NEAR,
    FAR;

    /** Moves over longer distances rarely pay. */
    private static final int MAX_VISITS = 50_000;

    /** How many vertices all parts together look at in one pass. */
    public int visits(int vertexCount) {
      return this == FAR ? MAX_VISITS : (int) Math.min(MAX_VISITS, 3L * vertexCount / 2);
    }
  }

  private static final int MIN_REGION = 60;

  /** Another pass follows if the last one saved more than the cut's weight divided by this. */
  private static final int WORTHWHILE_SHARE = 200;

  /** Moves found side by side. It is fixed so that the number of threads changes no result. */
  private static final int WIDTH = 2;

  private final Resources resources;
  private final int regionLimit;
  private final int[] part;
  private final int[][] firstMembers;
  private final List<ExpansionMove> moves;

  private Expansion(Instance instance, Cut start, long visits, Resources resources) {
    this.resources = resources;
    Partition parts = instance.graph().componentsWithout(start.edges());
    part = parts.parts();
    firstMembers = parts.members();
    regionLimit = (int) Math.min(part.length, Math.max(MIN_REGION, visits / firstMembers.length));
    moves = Stream.generate(() -> new ExpansionMove(instance, parts.parts())).limit(WIDTH).toList();
  }

  /** Improves a multicut while moves help, and reports it after each pass. */
  static void improve(
      Instance instance, Cut start, Reach reach, Resources resources, Consumer<Cut> report) {
    improve(instance, start, reach.visits(instance.graph().vertexCount()), resources, report);
  }

  /** The same, where all parts together look at so many vertices in one pass. */
  static void improve(
      Instance instance, Cut start, long visits, Resources resources, Consumer<Cut> report) {
    // A region is never larger than the graph.
    long bytes =
        WIDTH * (Footprint.GRAPH.of(instance.graph()) + Footprint.FLOW.of(instance.graph()));
    resources
        .memory()
        .lease(bytes)
        .during(() -> passes(instance, start, visits, resources, report));
  }

  private static Cut passes(
      Instance instance, Cut start, long visits, Resources resources, Consumer<Cut> report) {
    Cut current = start;
    while (true) {
      Expansion pass = new Expansion(instance, current, visits, resources);
      long before = current.weight();
      try {
        for (int grower = 0; grower < pass.firstMembers.length; grower += WIDTH) {
          pass.expand(grower);
        }
      } finally {
        current = MinimalCut.near(instance, instance.graph().edgesBetween(pass.part));
        report.accept(current);
      }
      if (before - current.weight() <= before / WORTHWHILE_SHARE) {
        return current;
      }
    }
  }

  /**
   * Finds the moves of a batch of parts in parallel, and applies them in order. A move that would
   * now cost more than it saves is found again.
   */
  private void expand(int first) {
    IntFunction<int[]> best =
        at ->
            moves
                .get(at)
                .best(first + at, firstMembers[first + at], regionLimit, resources.deadline());
    List<int[]> found =
        resources.workers().map(Math.min(moves.size(), firstMembers.length - first), best);
    for (int at = 0; at < found.size(); at++) {
      boolean spoilt = at > 0 && moves.get(at).cost(first + at, found.get(at)) > 0;
      for (int vertex : spoilt ? best.apply(at) : found.get(at)) {
        part[vertex] = first + at;
      }
    }
  }
}
