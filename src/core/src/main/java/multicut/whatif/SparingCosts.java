package multicut.whatif;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import multicut.flow.BoykovKolmogorov;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Weights;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * Guesses what sparing a member adds to a cut, from its surroundings alone. It ignores arrows and
 * crossings.
 */
final class SparingCosts {
  /** So many vertices may move to the other side of a spared edge. */
  private static final int BALL = 40;

  /** In the flows, the spared edges weigh this much, and none weighs more than its square. */
  private static final long UNIT = 1000;

  /** The flows' vertices: all that is not in the ball, and then the ball from its centre on. */
  private static final int OUTSIDE = 0;

  private static final int CENTRE = 1;

  private final Weights weights;
  private final BitSet gone;
  private final Graph graph;
  private final BitSet inZones;
  private final Deadline deadline;

  /** For the cut with these members. */
  SparingCosts(Question question, BitSet members, Resources resources) {
    weights = question.weightOfElements();
    gone = BitSets.union(members, question.existingElements());
    Network network = question.network();
    resources.memory().lease(Footprint.GRAPH.of(network.vertexCount(), network.edgeCount()));
    graph = network.topology();
    inZones = Rules.neverClosed(network.terminals(), Optional.empty());
    deadline = resources.deadline();
  }

  /** Sorts groups of members by their cost for each member. */
  List<int[]> cheapestFirst(List<int[]> groups) {
    double[] cost = groups.stream().mapToDouble(group -> costOf(group) / group.length).toArray();
    return IntStream.range(0, cost.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> cost[at]))
        .map(groups::get)
        .toList();
  }

  private double costOf(int[] group) {
    double own = IntStream.of(group).mapToDouble(weights::get).sum();
    if (group[0] >= graph.edgeCount()) {
      // About half of its neighbours lie on either side.
      int vertex = group[0] - graph.edgeCount();
      return IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
                  .map(graph::head)
                  .distinct()
                  .mapToDouble(next -> weights.get(graph.edgeCount() + next))
                  .sum()
              / 2
          - own;
    }
    double unit = own > 0 ? own / UNIT : 1;
    IntToLongFunction capacity =
        edge -> gone.get(edge) ? 0 : Math.round(Math.min(UNIT * UNIT, weights.get(edge) / unit));
    return unit
            * Math.min(toMove(graph.from(group[0]), capacity), toMove(graph.to(group[0]), capacity))
        - own;
  }

  /** The least capacity that parts a vertex from the zones and from all beyond its ball. */
  private double toMove(int start, IntToLongFunction capacity) {
    if (inZones.get(start)) {
      return Double.POSITIVE_INFINITY;
    }
    IntArrayList ball = IntArrayList.from(-1, start);
    EdgeList edges = new EdgeList(2 * BALL);
    for (int at = CENTRE; at < ball.size(); at++) {
      for (int arc = graph.firstArc(ball.get(at)); arc < graph.endArc(ball.get(at)); arc++) {
        long own = capacity.applyAsLong(graph.edge(arc));
        int next = ball.indexOf(graph.head(arc));
        if (own > 0 && next < 0 && ball.size() < BALL && !inZones.get(graph.head(arc))) {
          next = ball.size();
          ball.add(graph.head(arc));
        }
        if (own > 0 && (next < 0 || next > at)) {
          edges.add(at, next < 0 ? OUTSIDE : next, own);
        }
      }
    }
    long[] supply = new long[ball.size()];
    supply[CENTRE] = BoykovKolmogorov.UNLIMITED;
    supply[OUTSIDE] = -BoykovKolmogorov.UNLIMITED;
    return (double)
        BoykovKolmogorov.solve(edges.toGraph(ball.size()), supply, new BitSet(), deadline).value();
  }
}
