package multicut.search;

import java.util.BitSet;
import java.util.Optional;
import multicut.bound.BoundEngine;
import multicut.bound.Doubt;
import multicut.bound.Witness;
import multicut.directed.Multicuts;
import multicut.graph.Bounds;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * The engines of one instance, in the order of the {@link Strategy}, for a caller with a tree of
 * its own.
 */
public final class Ascent implements AutoCloseable {

  /** A witness, and what it evaluates to. */
  public record Best(Witness witness, long value) {}

  private final Instance instance;
  private final Resources resources;
  private final Strategy strategy;
  private final Memory.Lease lease;
  private Stage stage;
  private Trend trend;
  private Optional<Best> best = Optional.empty();
  private Optional<Best> unpriced = Optional.empty();
  private long bound;

  public Ascent(Instance instance, Resources resources) {
    this.instance = instance;
    this.resources = resources;
    strategy = new Strategy(resources.techniques());
    stage = strategy.first(instance);
    lease = resources.memory().lease(stage.bytesFor(instance));
    trend = new Trend(instance, stage, stage.build(instance, resources.techniques()), true, 0);
  }

  /**
   * Edges whose subgraph alone needs a cut of this weight, or of the instance's optimum if that is
   * less. Absent if they are not found sooner than the whole is bounded.
   */
  public static Optional<BitSet> subgraphFor(
      long target, Instance instance, boolean evenIfSmall, Resources resources) {
    if (!(evenIfSmall ? SubgraphRounds.suitIfLarge(instance) : SubgraphRounds.suit(instance))) {
      return Optional.empty();
    }
    BitSet edges = new BitSet();
    Bounds bounds = new Bounds(Multicuts.first(instance));
    SubgraphRounds rounds = new SubgraphRounds(instance, edges, bounds, true, resources);
    Goal goal = weight -> Math.min(weight, target);
    try {
      while (bounds.lower() < bounds.target(goal)) {
        if (!rounds.advance(goal)
            && SubgraphRounds.suit(instance)
            && bounds.lower() < bounds.target(goal)) {
          return Optional.empty();
        }
      }
      return Optional.of(edges);
    } finally {
      rounds.release();
    }
  }

  /** Returns the work that it took. */
  public long step(long target) {
    BoundEngine engine = trend.engine();
    long work = engine.step(target, resources);
    if (engine.bound() > bound) {
      bound = engine.bound();
      best = engine.witness().map(witness -> new Best(witness, engine.value()));
      unpriced = stage == Stage.PRICES || stage == Stage.DISTRICTS ? unpriced : best;
    }
    trend.record(target);
    Optional<Stage> next = bound < target ? strategy.next(stage, trend) : Optional.empty();
    if (next.isPresent()) {
      stage =
          resources.memory().hasRoomFor(next.get().bytesFor(instance))
              ? next.get()
              : Strategy.withoutLuxury(next.get());
      lease.resize(stage.bytesFor(instance));
      BoundEngine stronger = stage.build(instance, resources.techniques());
      stronger.startFrom(engine.save(), Reduction.none(instance));
      trend = new Trend(instance, stage, stronger, true, engine.dualValue());
    }
    return work;
  }

  public long bound() {
    return bound;
  }

  public Optional<Best> best() {
    return best;
  }

  /** The best that has no prices, whose proof can be far longer than the graph. */
  public Optional<Best> unpriced() {
    return unpriced;
  }

  /** Whether more steps are worth less than branching. */
  public boolean hasStalled() {
    return trend.hasStalled();
  }

  /** Present now and then: a fractional cut that is worth rounding. */
  public Optional<double[]> lengths() {
    return Optional.of(trend.engine())
        .filter(any -> hasStalled() || trend.isCheckpointFrom(1))
        .map(BoundEngine::lengths);
  }

  public Doubt doubt() {
    double[] lengths = trend.engine().lengths();
    return DoubtfulDistance.in(instance, lengths)
        .map(Doubt.class::cast)
        .orElseGet(() -> new Doubt.OnEdge(Branching.doubtfulEdge(instance.graph(), lengths)));
  }

  @Override
  public void close() {
    lease.close();
  }
}
