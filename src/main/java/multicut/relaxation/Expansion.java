package multicut.relaxation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import multicut.flow.Flow;
import multicut.flow.MaxFlow;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.EdgeList;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Partition;

/**
 * Local search by the expansion moves of Boykov, Veksler and Zabih: one minimum cut finds the best
 * set of vertices for a part to take over. A part may take terminals too, so long as it holds no
 * pair. Each part looks only at its surroundings, which keeps a pass near-linear.
 */
final class Expansion {
  /** The parts share this many vertices to look at. Moves over longer distances rarely pay. */
  private static final int VISITS_PER_PASS = 50_000;

  private static final int MIN_REGION = 200;

  /** Another pass follows one that gained more than one part in this many. */
  private static final int WORTHWHILE_SHARE = 2000;

  private static final int OUTSIDE = -1;

  private final Instance instance;
  private final Graph graph;
  private final Budget budget;
  private final int regionLimit;
  private final int[] part;
  private final int[][] firstMembers;

  /** Each vertex's number in the region of the current move, or {@link #OUTSIDE}. */
  private final int[] local;

  private Expansion(Instance instance, Cut start, Budget budget) {
    this.instance = instance;
    this.graph = instance.graph();
    this.budget = budget;
    Partition parts = graph.componentsWithout(start.edges());
    part = parts.parts();
    firstMembers = parts.members();
    regionLimit = Math.max(MIN_REGION, VISITS_PER_PASS / firstMembers.length);
    local = new int[part.length];
    Arrays.fill(local, OUTSIDE);
  }

  /** Improves a multicut while moves help, and reports it after each pass. */
  static void improve(Instance instance, Cut start, Budget budget, Consumer<Cut> report) {
    // A region is never larger than the graph.
    long bytes = Footprint.GRAPH.of(instance.graph()) + Footprint.FLOW.of(instance.graph());
    budget.memory().lease(bytes).during(() -> passes(instance, start, budget, report));
  }

  private static Cut passes(Instance instance, Cut start, Budget budget, Consumer<Cut> report) {
    Cut current = start;
    while (true) {
      Expansion pass = new Expansion(instance, current, budget);
      long before = current.weight();
      try {
        for (int grower = 0; grower < pass.firstMembers.length; grower++) {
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

  private void expand(int grower) {
    int[] region = region(grower);
    // In doubled weights, an edge between two other parts costs w for each end that stays, and w
    // more if just one does.
    long[] supply = new long[region.length];
    EdgeList edges = new EdgeList(2 * region.length);
    for (int at = 0; at < region.length; at++) {
      int vertex = region[at];
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int next = graph.head(arc);
        long weight = graph.weight(graph.edge(arc));
        boolean together = part[next] == part[vertex];
        if (part[next] == grower) {
          supply[at] += 2 * weight;
        } else if (local[next] == OUTSIDE) {
          supply[at] -= together ? 2 * weight : 0;
        } else {
          supply[at] += together ? 0 : weight;
          if (local[next] > at) {
            edges.add(at, local[next], together ? 2 * weight : weight);
          }
        }
      }
    }
    Flow flow = MaxFlow.solve(edges.toGraph(region.length), supply, new BitSet(), budget);
    for (int at = 0; at < region.length; at++) {
      local[region[at]] = OUTSIDE;
      // Taking the largest side walks across ties, which unit weights are full of.
      if (flow.inLargestSourceSide(at)) {
        part[region[at]] = grower;
      }
    }
  }

  /** The vertices that the part may take, nearest first. Numbers them in {@link #local}. */
  private int[] region(int grower) {
    IntArrayList queue = new IntArrayList();
    BitSet barred = new BitSet();
    for (int vertex : firstMembers[grower]) {
      if (part[vertex] == grower) {
        queue.add(vertex);
        barPartners(vertex, barred);
      }
    }
    int inside = queue.size();
    for (int at = 0; at < queue.size() && queue.size() - inside < regionLimit; at++) {
      int vertex = queue.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int next = graph.head(arc);
        if (part[next] != grower
            && local[next] == OUTSIDE
            && !(instance.isTerminal(next) && barred.get(instance.terminalAt(next)))) {
          local[next] = queue.size() - inside;
          queue.add(next);
          barPartners(next, barred);
        }
      }
    }
    return Arrays.copyOfRange(queue.buffer, inside, queue.size());
  }

  private void barPartners(int vertex, BitSet barred) {
    if (!instance.isTerminal(vertex)) {
      return;
    }
    if (instance.demands().isAllPairs()) {
      barred.set(0, instance.terminalCount());
    } else {
      Arrays.stream(instance.demands().partners(instance.terminalAt(vertex))).forEach(barred::set);
    }
  }
}
