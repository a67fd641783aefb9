package multicut.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import multicut.graph.Budget;
import multicut.scheme.LayoutBounds.Bounded;
import multicut.scheme.LayoutBounds.Branches;
import multicut.surface.Cover;
import multicut.surface.CoverSearch;
import multicut.surface.Field;

/**
 * Takes many layouts one step further, side by side. The outcome for each depends on that layout
 * alone, so it is the same for any number of threads.
 */
final class LayoutWorkers {
  private record Worker(LayoutBounds bounds, TreeScreen screen) {}

  private final ArcSkeleton skeleton;
  private final Cover cover;
  private final Budget budget;
  private final List<Worker> workers = new ArrayList<>();

  /** The first worker shares the search, which must be idle while they work. */
  LayoutWorkers(ArcSkeleton skeleton, Cover cover, CoverSearch search, Budget budget) {
    this.skeleton = skeleton;
    this.cover = cover;
    this.budget = budget;
    hire(search);
  }

  /** The points that the searches of all workers have settled. */
  long visits() {
    return workers.stream().mapToLong(worker -> worker.screen.visits()).sum();
  }

  /** For the caller's thread. */
  LayoutBounds bounds() {
    return workers.get(0).bounds;
  }

  /**
   * Cuts each layout's next cycle. One that has none left is its own only child, with its Steiner
   * tree's length as its bound, unless that reaches the cutoff.
   */
  List<Branches> advance(List<Layout> layouts, long cutoff) {
    int wanted = Math.min(layouts.size(), budget.lanes());
    while (workers.size() < wanted && budget.memory().hasRoomFor(CoverSearch.bytesFor(cover))) {
      hire(new CoverSearch(cover, budget));
    }
    Branches[] outcomes = new Branches[layouts.size()];
    AtomicInteger next = new AtomicInteger();
    budget.run(
        Math.min(wanted, workers.size()),
        lane -> {
          for (int at = next.getAndIncrement(); at < outcomes.length; at = next.getAndIncrement()) {
            outcomes[at] = advance(workers.get(lane), layouts.get(at), cutoff);
          }
        });
    return List.of(outcomes);
  }

  private static Branches advance(Worker worker, Layout layout, long cutoff) {
    Optional<Topology.Cycle> uncut = layout.uncutCycle();
    if (uncut.isPresent()) {
      return worker.bounds.cut(layout, uncut.get(), cutoff);
    }
    long bound = worker.screen.leastLength(layout, cutoff);
    return bound < cutoff
        ? new Branches(List.of(new Bounded(layout, bound)), Field.FAR)
        : new Branches(List.of(), bound);
  }

  private void hire(CoverSearch search) {
    workers.add(new Worker(new LayoutBounds(skeleton), new TreeScreen(skeleton, search)));
  }
}
