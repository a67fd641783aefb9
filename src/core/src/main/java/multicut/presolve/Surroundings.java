package multicut.presolve;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.flow.BoykovKolmogorov;
import multicut.flow.Flow;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Cancellation;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * Where no edge is one-way, merges each terminal with its <em>surroundings</em>: all that it
 * reaches inside its farthest minimum cut from the other terminals (Marx, 2006). This is the rule
 * of isolating cuts for cuts that may close vertices. Those can be shared between terminals, so
 * each terminal needs a flow of its own.
 *
 * <p>Write d(X) for the weight of the edges and closures that border a set X of open vertices. Let
 * X be the surroundings, and R the terminal's part under any multicut. Since d is submodular, d(R ∪
 * X) ≤ d(R) + d(X) − d(R ∩ X), and that is at most d(R) because R ∩ X also isolates the terminal.
 * So the part can grow to R ∪ X at no cost. It gains no terminal, so this holds for any pair list.
 *
 * <p>A terminal gives up what an earlier one has taken or borders. Since d is posimodular, what is
 * left still lies inside a minimum cut.
 */
final class Surroundings {
  /** Beyond this, the flows cost more than the smaller instance saves. */
  private static final int MAX_TERMINALS = 32;

  private final Instance instance;

  /** For each vertex, the terminal's vertex that it is merged into, or itself. */
  private final int[] home;

  /** The vertices in the surroundings found so far, and the closed ones that border them. */
  private final BitSet taken = new BitSet();

  private Surroundings(Instance instance) {
    this.instance = instance;
    home = IntStream.range(0, instance.graph().vertexCount()).toArray();
  }

  static boolean suit(Instance instance) {
    return instance.oneWay().isEmpty()
        && instance.terminalCount() > 0
        && instance.terminalCount() <= MAX_TERMINALS;
  }

  static Reduction merge(Instance instance, Resources resources) {
    List<Optional<BitSet>> cuts =
        resources.mapLeasing(
            instance.terminalCount(),
            Footprint.FLOW.of(instance.split().graph()),
            terminal -> farthestCut(instance, terminal, resources.deadline()));
    Surroundings found = new Surroundings(instance);
    for (int terminal = 0; terminal < cuts.size(); terminal++) {
      int root = instance.vertexOf(terminal);
      cuts.get(terminal).ifPresent(cut -> found.take(root, cut));
    }
    Rewrite rewrite = new Rewrite(instance);
    rewrite.merge(vertex -> found.home[vertex]);
    return rewrite.finish(terminal -> true);
  }

  /** Absent if no cut isolates the terminal, as when it touches one that it is not paired with. */
  private static Optional<BitSet> farthestCut(Instance instance, int terminal, Deadline deadline) {
    SplitGraph split = instance.split();
    long aboveAnyCut = instance.graph().totalWeight() + 1;
    long[] supply = new long[split.graph().vertexCount()];
    for (int other = 0; other < instance.terminalCount(); other++) {
      supply[instance.vertexOf(other)] =
          other == terminal ? aboveAnyCut : -BoykovKolmogorov.UNLIMITED;
    }
    Flow flow =
        BoykovKolmogorov.solve(split.graph(), split.oneWay(), supply, new BitSet(), deadline);
    return flow.value() < aboveAnyCut
        ? Optional.of(split.originalsOf(flow.farthestCut()))
        : Optional.empty();
  }

  /** Gives the root the free vertices that it reaches without crossing the cut. */
  private void take(int root, BitSet cut) {
    Graph graph = instance.graph();
    int[] closure = instance.split().closure();
    IntArrayList inside = IntArrayList.from(root);
    taken.set(root);
    for (int at = 0; at < inside.size(); at++) {
      Cancellation.atStep(at);
      int vertex = inside.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int next = graph.head(arc);
        if (!taken.get(next) && !cut.get(graph.edge(arc))) {
          taken.set(next);
          if (closure[next] == SplitGraph.NO_CLOSURE || !cut.get(closure[next])) {
            home[next] = root;
            inside.add(next);
          }
        }
      }
    }
  }
}
