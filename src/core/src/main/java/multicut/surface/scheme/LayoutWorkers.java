package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import multicut.resources.Resources;
import multicut.surface.Cover;
import multicut.surface.CoverSearch;
import multicut.surface.Field;
import multicut.surface.scheme.LayoutBounds.Bounded;
import multicut.surface.scheme.LayoutBounds.Branches;

/**
 * Branches on many layouts, or screens them, in parallel. The outcome for each depends on that
 * layout alone, so it is the same for any number of threads.
 */
final class LayoutWorkers {
  private record Worker(LayoutBounds bounds, TreeScreen screen, CoverSearch search) {}

  private final ArcSkeleton skeleton;
  private final Cover cover;
  private final Resources resources;
  private final List<Worker> workers = new ArrayList<>();

  /**
   * The first worker borrows the given search, so nobody else may use it during {@link #advance}.
   */
  LayoutWorkers(ArcSkeleton skeleton, Cover cover, CoverSearch search, Resources resources) {
    this.skeleton = skeleton;
    this.cover = cover;
    this.resources = resources;
    hire(search);
  }

  /** The points that the searches of all workers have settled. */
  long visits() {
    return workers.stream().mapToLong(worker -> worker.search.visits()).sum();
  }

  /** The first worker's bounds, for the caller to use between calls of {@link #advance}. */
  LayoutBounds bounds() {
    return workers.get(0).bounds;
  }

  /**
   * Cuts each layout's next cycle. A layout with no cycle left is screened instead: if its Steiner
   * tree is shorter than the cutoff, the layout is its own only child, with that length as its
   * bound.
   */
  List<Branches> advance(List<Layout> layouts, long cutoff) {
    int wanted = Math.min(layouts.size(), resources.workers().lanes());
    while (workers.size() < wanted && resources.memory().hasRoomFor(CoverSearch.bytesFor(cover))) {
      hire(new CoverSearch(cover, resources));
    }
    Branches[] outcomes = new Branches[layouts.size()];
    AtomicInteger next = new AtomicInteger();
    resources
        .workers()
        .run(
            Math.min(wanted, workers.size()),
            lane -> {
              for (int at = next.getAndIncrement();
                  at < outcomes.length;
                  at = next.getAndIncrement()) {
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
    workers.add(new Worker(new LayoutBounds(skeleton), new TreeScreen(skeleton, search), search));
  }
}
