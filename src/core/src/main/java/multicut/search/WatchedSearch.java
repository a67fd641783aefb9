package multicut.search;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Search;
import multicut.resources.Exhausted;

/**
 * Any search, with a cut to start from and a listener.
 *
 * <p>Invariant: {@link #best} is never heavier than the start. Reductions may contract some of the
 * start's edges, so the search itself takes it only as a suggestion.
 */
public final class WatchedSearch implements Search {
  private final Search search;
  private final Optional<Cut> start;
  private final Consumer<Search> listener;
  private long toldWeight = -1;
  private long toldBound = -1;

  /**
   * @param start a multicut of the search's instance. Nothing checks that here
   * @param listener hears of the first cut and bound at once, and then of each step that betters
   *     either, on the thread that takes the step
   */
  public WatchedSearch(Search search, Optional<Cut> start, Consumer<Search> listener) {
    this.search = search;
    this.start = start;
    this.listener = listener;
    start.ifPresent(cut -> search.suggest(cut.edges()));
    tellIfBetter();
  }

  @Override
  public Cut best() {
    return start.filter(cut -> cut.weight() <= search.weight()).orElseGet(search::best);
  }

  @Override
  public long weight() {
    return orStart(search.weight());
  }

  @Override
  public long lowerBound() {
    return search.lowerBound();
  }

  @Override
  public double[] gapByEdge(int edgeCount) {
    return weight() < search.weight()
        ? Search.super.gapByEdge(edgeCount)
        : search.gapByEdge(edgeCount);
  }

  @Override
  public BitSet idleEdges(Graph graph) {
    return search.idleEdges(graph);
  }

  @Override
  public boolean meets(Goal goal) {
    return search.meets(weight -> goal.boundFor(orStart(weight)));
  }

  @Override
  public void advance(Goal goal) {
    try {
      search.advance(weight -> goal.boundFor(orStart(weight)));
    } catch (Exhausted stopped) {
      tellIfBetter();
      throw stopped;
    }
    tellIfBetter();
  }

  @Override
  public void release() {
    search.release();
  }

  private long orStart(long weight) {
    return Math.min(weight, start.map(Cut::weight).orElse(weight));
  }

  private void tellIfBetter() {
    if (weight() != toldWeight || lowerBound() != toldBound) {
      toldWeight = weight();
      toldBound = lowerBound();
      listener.accept(this);
    }
  }
}
