package multicut.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.EdgeList;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.TerminalGroups;
import multicut.presolve.IsolatingCuts;
import multicut.resources.Resources;

/**
 * The rule of {@link IsolatingCuts}, as shortcuts. A terminal's flow fills the border of its side,
 * so each of its paths up to there becomes an edge, and the side is no longer needed.
 */
final class Isolating {

  /** On fewer edges, the flows end before a thread has started. */
  private static final int EDGES_FOR_THREADS = 500;

  private record Path(int[] vertices, long amount) {}

  private Isolating() {}

  /**
   * The problem must be plain, and the instance its own. Nothing is logged if time or memory runs
   * out.
   */
  static Remainder contract(
      Remainder problem, Instance instance, Rerouting log, Resources resources) {
    Graph graph = problem.graph();
    int[] home = IntStream.range(0, graph.vertexCount()).toArray();
    List<Path> paths = new ArrayList<>();
    BitSet taken = new BitSet();
    int[][] groups = TerminalGroups.of(instance, IsolatingCuts.MAX_FLOWS).members();
    int lanes = graph.edgeCount() < EDGES_FOR_THREADS ? 1 : resources.workers().lanes();
    for (int start = 0; start < groups.length; start += lanes) {
      int[][] batch = Arrays.copyOfRange(groups, start, Math.min(groups.length, start + lanes));
      List<Flow> flows =
          resources.mapLeasing(
              batch.length,
              Footprint.FLOW.of(graph),
              at -> TerminalFlows.isolating(instance, batch[at], resources.deadline()));
      for (int at = 0; at < batch.length; at++) {
        IsolatingCuts.claim(
            instance,
            batch[at],
            IsolatingCuts.sides(instance, batch[at], flows.get(at)),
            taken,
            home);
        int[] roots = IntStream.of(batch[at]).map(instance::vertexOf).filter(taken::get).toArray();
        flows
            .get(at)
            .forEachPath(
                roots,
                root -> vertex -> home[vertex] != root,
                (arcs, amount) ->
                    paths.add(
                        new Path(
                            IntStream.concat(IntStream.of(graph.twin(arcs[0])), IntStream.of(arcs))
                                .map(graph::head)
                                .toArray(),
                            amount)));
      }
    }
    BitSet contracted = new BitSet();
    for (Path path : paths) {
      int[] walk = path.vertices;
      int last = walk.length - 1;
      // A path into a side that is contracted already ends at that side's terminal.
      walk[last] = contracted.get(home[walk[last]]) ? home[walk[last]] : walk[last];
      contracted.set(walk[0]);
      if (walk.length > 2) {
        log.shortcut(
            path.amount, IntStream.of(walk).map(vertex -> problem.names()[vertex]).toArray());
      }
    }
    EdgeList left = new EdgeList(0);
    graph.edgesBetween(home).stream()
        .forEach(
            edge -> left.add(home[graph.from(edge)], home[graph.to(edge)], graph.weight(edge)));
    return problem.with(left.toGraph(graph.vertexCount()), new BitSet(), problem.left());
  }
}
