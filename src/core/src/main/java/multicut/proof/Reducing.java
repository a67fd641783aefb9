package multicut.proof;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.directed.Reachability;
import multicut.graph.BitSets;
import multicut.graph.Instance;
import multicut.presolve.Piece;
import multicut.resources.Resources;
import multicut.search.Ascent;
import org.jspecify.annotations.Nullable;

/** A multicut problem while it is reduced, with the shortcuts so far. */
final class Reducing {
  /** One flow solves no problem with more places, unless one is in every pair. That is rare. */
  private static final int PLACES_OF_ONE_FLOW = 4;

  private final Rerouting log = new Rerouting();
  private final Resources resources;
  private Remainder problem;
  private @Nullable Instance instance;

  Reducing(Remainder problem, Resources resources) {
    this.problem = problem;
    this.resources = resources;
  }

  Remainder problem() {
    return problem;
  }

  /** No vertex may hold a pair. */
  Instance instance() {
    instance = instance == null ? problem.instance() : instance;
    return instance;
  }

  Rerouting log() {
    return log;
  }

  /** Before any reduction, which would take longer than the flow. */
  Optional<Step> byOneFlow() {
    return problem.places().count() <= PLACES_OF_ONE_FLOW
        ? Leaves.ofOneFlow(problem, instance(), resources)
        : Optional.empty();
  }

  Reducing shrink() {
    shrinkAround(BitSets.of(problem.places()));
    return this;
  }

  /**
   * Applies the other rules to a shrunk problem that has a cut. Returns its proof if one flow then
   * gives that.
   */
  Optional<Step> reduce() {
    tidy();
    Optional<Step> solved = Leaves.ofOneFlow(problem, instance(), resources);
    if (solved.isEmpty()) {
      isolate();
    }
    return solved;
  }

  /**
   * Keeps only a subgraph that needs a cut of this weight, if that saves work, or if the proof is
   * to be {@code sparse}.
   */
  void narrow(long target, boolean sparse) {
    Ascent.subgraphFor(target, instance(), sparse, resources)
        .ifPresent(
            edges -> {
              keepOnly(edges);
              tidy();
              isolate();
            });
  }

  private void isolate() {
    if (!instance().isDirected() && instance().terminalCount() > 0) {
      BitSet terminals = terminals();
      become(Isolating.contract(problem, instance(), log, resources));
      shrinkAround(terminals);
      tidy();
    }
  }

  /**
   * Drops what lies on no route between a pair. A place with no partner left is a vertex like any
   * other.
   */
  private void tidy() {
    if (instance().isDirected()) {
      Reachability routes = new Reachability(instance(), new BitSet());
      BitSet used = BitSets.matching(problem.graph().edgeCount(), routes::joinsAPair);
      if (used.cardinality() < problem.graph().edgeCount()) {
        keepOnly(used);
      }
    }
    if (instance().terminalCount() < problem.places().count()) {
      shrinkAround(terminals());
    }
  }

  private void keepOnly(BitSet edges) {
    become(problem.only(Piece.of(instance(), edges).edges()));
    shrinkAround(terminals());
  }

  private BitSet terminals() {
    return BitSets.of(IntStream.range(0, instance().terminalCount()).map(instance()::vertexOf));
  }

  private void shrinkAround(BitSet stays) {
    become(Shrinking.of(problem, stays, log).problem());
  }

  private void become(Remainder next) {
    problem = next;
    instance = null;
  }
}
