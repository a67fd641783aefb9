package multicut.proof;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Condensation;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.graph.SplitGraph;

/**
 * Finds what one-way edges that cannot be cut hold together. Under a budget most edges soon are
 * such, and the trips between what they hold then become one.
 */
final class Ties {
  private final Remainder problem;
  private final Graph graph;
  private final Rerouting log;
  private final int[] closure;
  private final int[][] terminalsAt;
  private final EdgeList edges;
  private boolean hasFound;

  private Ties(Remainder problem, Rerouting log) {
    this.problem = problem;
    this.log = log;
    graph = problem.graph();
    closure = SplitGraph.closures(graph);
    terminalsAt = problem.terminalsAt().clone();
    edges = EdgeList.of(graph);
  }

  /**
   * The problem with a two-way edge for each such tie, and with each terminal whose connectors end
   * in one vertex at that vertex. Absent if there is neither.
   */
  static Optional<Remainder> in(Remainder problem, Rerouting log) {
    if (problem.oneWay().isEmpty()) {
      return Optional.empty();
    }
    Ties ties = new Ties(problem, log);
    Graph graph = problem.graph();

    ties.tieCycles();
    IntStream.range(0, graph.vertexCount() - 1).forEach(ties::moveOffSource);
    return ties.hasFound
        ? Optional.of(
            new Remainder(
                problem.names(),
                ties.edges.toGraph(graph.vertexCount()),
                problem.oneWay(),
                ties.terminalsAt,
                problem.pairs(),
                problem.left()))
        : Optional.empty();
  }

  private void tieCycles() {
    Partition strong =
        Condensation.of(
                SplitGraph.of(graph, problem.oneWay()),
                BitSets.matching(graph.edgeCount(), graph::isCuttable))
            .components();
    BitSet seen = new BitSet();
    for (int root = 0; root < graph.vertexCount(); root++) {
      if (closure[root] < 0 && !seen.get(strong.of(root))) {
        seen.set(strong.of(root));
        IntArrayList members = shortenAround(root, strong, true);
        shortenAround(root, strong, false);
        for (int at = 1; at < members.size(); at++) {
          log.shortcut(Graph.UNCUTTABLE, name(root), ~name(members.get(at)), ~name(root));
          edges.add(root, members.get(at), Graph.UNCUTTABLE);
          hasFound = true;
        }
      }
    }
  }

  /**
   * Makes an edge from the root to each vertex of its component, or from each to it. Returns them,
   * the root first.
   */
  private IntArrayList shortenAround(int root, Partition strong, boolean outward) {
    IntArrayList members = IntArrayList.from(root);
    IntHashSet seen = IntHashSet.from(root);
    for (int at = 0; at < members.size(); at++) {
      int via = members.get(at);
      for (int next : tiedTo(via, outward).toArray()) {
        if (strong.of(next) == strong.of(root) && seen.add(next)) {
          members.add(next);
          if (via != root) {
            log.shortcut(
                Graph.UNCUTTABLE,
                name(outward ? root : next),
                ~name(via),
                ~name(outward ? next : root));
          }
        }
      }
    }
    return members;
  }

  private void moveOffSource(int source) {
    int sink = source + 1;
    if (terminalsAt[source].length == 0 || !Arrays.equals(terminalsAt[source], terminalsAt[sink])) {
      return;
    }
    int[] around =
        IntStream.of(source, sink)
            .flatMap(end -> IntStream.range(graph.firstArc(end), graph.endArc(end)))
            .map(graph::head)
            .filter(own -> own != source && own != sink)
            .distinct()
            .toArray();
    if (around.length == 1
        && closure[around[0]] < 0
        && tiedTo(source, true).anyMatch(own -> own == around[0])
        && tiedTo(sink, false).anyMatch(own -> own == around[0])) {
      log.move(name(source), ~name(around[0]));
      terminalsAt[around[0]] = Remainder.union(terminalsAt[around[0]], terminalsAt[source]);
      terminalsAt[source] = terminalsAt[sink] = Remainder.NONE;
      hasFound = true;
    }
  }

  /**
   * The far ends of the one-way edges that cannot be cut, and that leave the vertex or enter it.
   */
  private IntStream tiedTo(int vertex, boolean outward) {
    return IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
        .filter(
            arc -> {
              int edge = graph.edge(arc);
              return !graph.isCuttable(edge)
                  && problem.oneWay().get(edge)
                  && (graph.from(edge) == vertex) == outward;
            })
        .map(graph::head);
  }

  private int name(int vertex) {
    return problem.names()[vertex];
  }
}
