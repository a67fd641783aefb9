package multicut.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.heuristic.Bisection;
import multicut.heuristic.Recombination;
import multicut.presolve.Reduction;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * The work of a {@link MulticutTree} on its cut. What one step asks for is done during the next,
 * beside the work on the bound, since neither alone keeps two threads busy.
 *
 * <p>Invariant: that work on the bound never reads the best cut, so the timing changes no result.
 */
final class CutSearch {
  /** Looks for multicuts, and reports them. */
  interface Errand {
    void run(Consumer<Cut> report);
  }

  /** On a smaller graph an errand is run at once: it often saves the next step. */
  private static final int MIN_EDGES_TO_POSTPONE = 500;

  /** Steps before the first recombination. Easy instances are done by then. */
  private static final int FIRST_PAUSE = 2;

  /** The pause grows by a step whenever recombination fails, up to this. */
  private static final int MAX_PAUSE = 16;

  /** A gain makes the next one likely. */
  private static final int PAUSE_AFTER_GAIN = 2;

  private final Instance instance;
  private final Bounds bounds;
  private final Resources resources;
  private final List<Errand> postponed = new ArrayList<>();
  private long steps;
  private long recombinations;
  private int pause = 1;
  private long nextRecombination;
  private boolean awaitsBisection;

  /**
   * @param recombines false inside a recombination, which must not start another
   */
  CutSearch(Instance instance, Bounds bounds, boolean recombines, Resources resources) {
    nextRecombination = recombines && !instance.isDirected() ? FIRST_PAUSE : Long.MAX_VALUE;

    this.instance = instance;
    this.bounds = bounds;
    this.resources = resources;
    awaitsBisection = recombines && Bisection.suits(instance);
  }

  /** Call it before the first step, which on a large graph says little and takes long. */
  void begin() {
    if (awaitsBisection) {
      awaitsBisection = false;
      new Bisection(this::solveSmall).improve(instance, bounds.best(), resources, bounds::offer);
    }
  }

  void add(Errand errand) {
    postponed.add(errand);
    if (instance.graph().edgeCount() < MIN_EDGES_TO_POSTPONE) {
      catchUp();
    }
  }

  /** Counts a step, and recombines along its fractional cut if that is due. */
  void afterStep(Supplier<Optional<double[]>> lengths) {
    if (++steps >= nextRecombination) {
      long step = steps;
      lengths.get().ifPresent(fractional -> add(report -> recombine(fractional, step)));
    }
  }

  /** Runs the errands at once unless memory allows them beside so many more bytes. */
  void makeRoomFor(long bytes) {
    if (!postponed.isEmpty() && !resources.memory().hasRoomFor(bytes + errandBytes())) {
      catchUp();
    }
  }

  /** Runs the tasks, and the errands beside them. */
  void runBeside(int count, IntConsumer task) {
    makeRoomFor(0);
    if (postponed.isEmpty()) {
      resources.workers().run(count, task);
      return;
    }
    Memory.Lease lease = resources.memory().lease(errandBytes());
    try {
      resources
          .workers()
          .run(
              count + 1,
              at -> {
                if (at == 0) {
                  catchUp();
                } else {
                  task.accept(at - 1);
                }
              });
    } finally {
      lease.close();
    }
  }

  void catchUp() {
    while (!postponed.isEmpty()) {
      postponed.remove(0).run(bounds::offer);
    }
  }

  void release() {
    postponed.clear();
  }

  /** The most that an errand holds: two trials of a recombination, each with a flow. */
  private long errandBytes() {
    Graph graph = instance.graph();
    return 2
        * (Footprint.REDUCTION.of(graph) + Footprint.GRAPH.of(graph) + Footprint.FLOW.of(graph));
  }

  private void recombine(double[] lengths, long step) {
    Cut before = bounds.best();
    new Recombination(lengths, recombinations++, this::solveSmall)
        .improve(instance, before, resources, bounds::offerOrTie);
    pause =
        bounds.best().weight() < before.weight()
            ? PAUSE_AFTER_GAIN
            : Math.min(MAX_PAUSE, pause + 1);
    nextRecombination = step + pause;
  }

  private Search solveSmall(Reduction small) {
    return RelaxationSearch.after(small, /* recombines= */ false, resources);
  }
}
