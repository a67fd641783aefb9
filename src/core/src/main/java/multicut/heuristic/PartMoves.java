package multicut.heuristic;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import multicut.graph.Cut;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.resources.Resources;

/** A pass of {@link Expansion} on an undirected instance. Invariant: no part holds a pair. */
final class PartMoves implements Expansion.Pass {
  /** However many the parts are, each looks at enough vertices to move its border. */
  private static final int MIN_REGION = 60;

  /** Moves found side by side. It is fixed so that the number of threads changes no result. */
  private static final int WIDTH = 2;

  private final Graph graph;
  private final int[] part;
  private final int[][] firstMembers;
  private final List<ExpansionMove> moves;

  PartMoves(Instance instance, Cut start) {
    graph = instance.graph();
    Partition parts = graph.componentsWithout(start.edges());
    part = parts.parts();
    firstMembers = parts.members();
    moves = Stream.generate(() -> new ExpansionMove(instance, parts.parts())).limit(WIDTH).toList();
  }

  @Override
  public void run(long visits, Resources resources) {
    int regionLimit =
        (int) Math.min(part.length, Math.max(MIN_REGION, visits / firstMembers.length));
    for (int grower = 0; grower < firstMembers.length; grower += WIDTH) {
      expand(grower, regionLimit, resources);
    }
  }

  @Override
  public BitSet edges() {
    return graph.edgesBetween(part);
  }

  /**
   * Finds the moves of a batch of parts in parallel, and applies them in order. A move that would
   * now cost more than it saves is found again.
   */
  private void expand(int first, int regionLimit, Resources resources) {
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
