package multicut.heuristic;

import java.util.BitSet;
import java.util.function.Consumer;
import multicut.directed.Multicuts;
import multicut.flow.TerminalFlows;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * Local search by the expansion moves of Boykov, Veksler and Zabih (2001). In one pass, each part
 * in turn takes over the set of vertices that lightens the cut most; in a directed instance, each
 * label does. It looks only at its surroundings, which keeps a pass near-linear.
 *
 * @param visits how many vertices all parts together look at in one pass
 */
public record Expansion(long visits) implements Heuristic {
  /** Moves over longer distances rarely pay. */
  public static final Expansion FAR = new Expansion(50_000);

  /** Another pass follows if the last one saved more than the cut's weight divided by this. */
  private static final int WORTHWHILE_SHARE = 200;

  /** One move of each part. Invariant: its edges are a multicut, which never grows heavier. */
  interface Pass {
    void run(long visits, Resources resources);

    BitSet edges();
  }

  /** Enough to smooth a border, and the cheaper by far where the parts are many. */
  public static Expansion near(Instance instance) {
    return new Expansion(Math.min(FAR.visits, 3L * instance.graph().vertexCount() / 2));
  }

  @Override
  public Technique technique() {
    return Technique.EXPANSION;
  }

  @Override
  public long search(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    // Two moves at once, or a directed one with two edges for each of the graph's.
    Graph graph = TerminalFlows.graphOf(instance);
    return resources
        .memory()
        .lease(2 * (Footprint.GRAPH.of(graph) + Footprint.FLOW.of(graph)))
        .during(() -> passes(instance, start, resources, report));
  }

  private long passes(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    Cut current = start;
    for (long work = visits; ; work += visits) {
      long before = current.weight();
      Pass pass =
          instance.isDirected()
              ? new LabelMoves(instance, current)
              : new PartMoves(instance, current);
      try {
        pass.run(visits, resources);
      } finally {
        current = Multicuts.near(instance, pass.edges());
        assert current.weight() <= before : "a move never costs more than it saves";
        report.accept(current);
      }
      if (before - current.weight() <= before / WORTHWHILE_SHARE) {
        return work;
      }
    }
  }
}
