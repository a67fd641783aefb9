package multicut.directed;

import java.util.function.Consumer;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Deadline;
import multicut.resources.Resources;
import multicut.search.Expansion;

/**
 * Local search on a directed instance, by expansion moves (Boykov, Veksler and Zabih, 2001) on the
 * sets of origins that reach each vertex. In one pass, each label that a terminal carries takes
 * over the vertices around it that lighten the cut most, and closes others on its new border.
 *
 * <p>Invariant: every terminal's label is allowed, so the closed vertices and the edges that break
 * the labels are a multicut. It never grows heavier.
 */
final class LabelExpansion {
  private static final int MIN_REGION = 200;

  /** Another pass follows if the last one saved more than the cut's weight divided by this. */
  private static final int WORTHWHILE_SHARE = 2000;

  private LabelExpansion() {}

  /** Improves a multicut while moves help, and reports it after each pass. */
  static void improve(
      Instance instance,
      Cut start,
      Expansion.Reach reach,
      Resources resources,
      Consumer<Cut> report) {
    // A move's graph is never larger than the split graph, with two edges for each of its own.
    Graph graph = instance.split().graph();
    resources
        .memory()
        .lease(2 * (Footprint.GRAPH.of(graph) + Footprint.FLOW.of(graph)))
        .during(() -> passes(instance, start, reach, resources.deadline(), report));
  }

  private static Cut passes(
      Instance instance,
      Cut start,
      Expansion.Reach reach,
      Deadline deadline,
      Consumer<Cut> report) {
    Cut current = start;
    while (true) {
      long before = current.weight();
      VertexLabels labels = new VertexLabels(instance, current.edges());
      int[][] members = labels.members();
      int[] growers = labels.ofTerminals();
      int regionLimit =
          Math.max(MIN_REGION, reach.visits(instance.graph().vertexCount()) / growers.length);
      LabelMove move = new LabelMove(instance, labels);
      try {
        for (int grower : growers) {
          move.expand(grower, members[grower], regionLimit, deadline);
        }
      } finally {
        current = DirectedCuts.near(instance, labels.cut(), (unused, alike) -> 0);
        assert current.weight() <= before : "a move never costs more than it saves";
        report.accept(current);
      }
      if (before - current.weight() <= before / WORTHWHILE_SHARE) {
        return current;
      }
    }
  }
}
