package multicut.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.bound.BoundEngine;
import multicut.bound.WarmStart;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Frontier;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.heuristic.Rounding;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.resources.Technique;
import org.jspecify.annotations.Nullable;

/**
 * A node of the {@link MulticutTree} while it is worked on. It reduces its problem, steps a bound
 * engine, and rounds the fractional cuts to real ones. The bounds and cuts that it reports are
 * those of the root's instance.
 */
final class Subproblem {
  private static final int NODE_BYTES = 1000;

  /**
   * Below the root, a node is first rounded after this many steps, or when it stalls. From then on,
   * local search looks far.
   */
  private static final int PATIENCE = 8;

  /** With more, a pass of directed local search costs as much as ten steps of a packing. */
  private static final int MANY_TERMINALS = 64;

  /**
   * A node that waits its turn.
   *
   * @param priority orders nodes of equal bound: the lower, the sooner
   * @param above from the root to the parent's kernel
   * @param step from the parent's kernel to this node
   */
  record Waiting(
      long bound,
      double priority,
      int depth,
      Stage stage,
      Reduction above,
      Reduction step,
      @Nullable WarmStart warmStart)
      implements Frontier.Node {
    /** The memory of its own kernel, and half of what it shares with its sibling. */
    @Override
    public long bytes() {
      long shared =
          Footprint.GRAPH.of(above.kernel().graph())
              + mapBytes()
              + (warmStart == null ? 0 : warmStart.point().bytes());
      return NODE_BYTES + Footprint.GRAPH.of(step.kernel().graph()) + shared / 2;
    }

    /** The most memory that it holds while it is worked on, its branches included. */
    long activeBytes() {
      Graph graph = step.kernel().graph();
      return 2 * bytes()
          + mapBytes()
          + Footprint.REDUCTION.of(graph)
          + Footprint.FLOW.of(graph)
          + Footprint.GRAPH.of(graph)
          + Strategy.bytesFor(stage, step.kernel());
    }

    Waiting withoutWarmStart() {
      return new Waiting(bound, priority, depth, stage, above, step, null);
    }

    Waiting in(Stage other, long newBound) {
      return new Waiting(newBound, priority, depth, other, above, step, warmStart);
    }

    private long mapBytes() {
      return (long) Integer.BYTES * (above.vertexMap().length + above.edgeMap().length);
    }
  }

  private final Waiting origin;
  private final Resources resources;
  private final Strategy strategy;
  private final Rounding rounding;
  private Stage stage;
  private Reduction fromRoot;

  /** Null before the first step, and if the reductions solved the node. */
  private @Nullable Trend trend;

  private @Nullable Cut found;
  private boolean hasReweighted;
  private CutSearch.@Nullable Errand errand;

  Subproblem(Waiting origin, Resources resources) {
    this.origin = origin;
    this.resources = resources;
    strategy = new Strategy(resources.techniques());
    rounding = new Rounding(resources);
    stage = origin.stage;
    fromRoot = origin.above;
  }

  Waiting origin() {
    return origin;
  }

  long bound() {
    return Math.max(origin.bound, fromRoot.offset() + (trend == null ? 0 : trend.engine().bound()));
  }

  boolean isRoot() {
    return origin.depth == 0;
  }

  Optional<Cut> found() {
    return Optional.ofNullable(found);
  }

  /** The latest fractional cut, on the edges of the root's instance. */
  Optional<double[]> lengths() {
    return Optional.ofNullable(trend).map(own -> fromRoot.liftLengths(own.engine().lengths()));
  }

  /** The rounding that the root's last step asks for. The caller sees to it. */
  Optional<CutSearch.Errand> errand() {
    return Optional.ofNullable(errand);
  }

  /** Takes a step toward a bound. */
  void step(long target) {
    if (trend == null) {
      trend = start();
    }
    if (trend != null) {
      long before = bound();
      long work = trend.engine().step(target - fromRoot.offset(), resources);
      resources.techniques().count(stage.technique(), work, bound() - before);
    }
  }

  /**
   * Call it after each step. If more steps would not reach the target, it returns the nodes that
   * replace this one: itself in another stage, or its branches.
   */
  List<Waiting> judge(long target, long incumbent) {
    errand = null;
    if (trend == null || bound() >= target) {
      return List.of();
    }
    trend.record(target - fromRoot.offset());
    if (awaitsReweighting(trend)) {
      // The goal asks for about the same share of any cut's weight.
      reweightOrRound(trend, (long) ((double) bound() * (double) incumbent / (double) target));
    } else if (!trend.hasGivenUp()
        && (trend.hasStalled() || trend.isCheckpointFrom(isRoot() ? 1 : PATIENCE))) {
      round(trend);
    }
    trend.lowerTarget(found == null ? 0 : Math.max(0, incumbent - found.weight()));
    Optional<Stage> next = strategy.next(stage, trend);
    if (next.isPresent()) {
      return List.of(handOver(next.get(), trend));
    }
    return trend.hasStalled() ? branches(trend.engine()) : List.of();
  }

  /** For a directed packing, that is better than local search, and with many labels far cheaper. */
  private boolean awaitsReweighting(Trend now) {
    return isRoot()
        && !hasReweighted
        && stage.technique() == Technique.PACKING
        && now.instance().isDirected()
        && resources.techniques().isOn(Technique.REWEIGHTING)
        && (now.hasStalled()
            || (now.instance().terminalCount() > MANY_TERMINALS
                && (now.hasLevelled() || now.steps() < PATIENCE)));
  }

  private void reweightOrRound(Trend now, long enough) {
    Cut rounded = Rounding.near(now.instance(), now.engine().lengths());
    offer(fromRoot.lift(rounded));
    if (now.hasStalled() || now.hasLevelled()) {
      hasReweighted = true;
      new Reweighting(now.engine().save(), enough - fromRoot.offset())
          .improve(now.instance(), rounded, resources, cut -> offer(fromRoot.lift(cut)));
    }
  }

  /** A stalled node needs the cut at once, since that decides whether it branches. */
  private void round(Trend now) {

    boolean looksFar = now.hasStalled() || now.isCheckpointFrom(PATIENCE);
    double[] lengths = now.engine().lengths().clone();
    CutSearch.Errand task =
        report ->
            rounding.round(
                now.instance(), lengths, looksFar, cut -> report.accept(fromRoot.lift(cut)));
    if (isRoot() && !now.hasStalled()) {
      errand = task;
    } else {
      task.run(this::offer);
    }
  }

  /** An engine that gave up leaves nothing to go on from, so the next starts where that one did. */
  private Waiting handOver(Stage next, Trend now) {
    if (now.hasGivenUp()) {
      return origin.in(next, bound());
    }
    Reduction none = Reduction.none(fromRoot.kernel());
    return new Waiting(
        bound(), priority(now.engine()), origin.depth, next, fromRoot, none, now.engine().save());
  }

  private List<Waiting> branches(BoundEngine engine) {
    WarmStart point = engine.save();
    Stage below = Strategy.withoutLuxury(stage);
    return Branching.branches(fromRoot.kernel(), engine.lengths()).stream()
        .map(
            step ->
                new Waiting(
                    bound(), priority(engine), origin.depth + 1, below, fromRoot, step, point))
        .toList();
  }

  /** The bound before it is rounded up. */
  private double priority(BoundEngine engine) {
    return Math.max(origin.priority, engine.dualValue() + (double) fromRoot.offset());
  }

  /** Reduces the node, and sets up its engine. Returns null if the reductions solve it. */
  private @Nullable Trend start() {
    Reduction step =
        isRoot() ? origin.step : origin.step.then(Reducer.fully(origin.step.kernel(), resources));
    fromRoot = origin.above.then(step);
    Instance kernel = step.kernel();
    if (kernel.terminalCount() == 0) {
      offer(fromRoot.lift(new Cut(new BitSet(), 0)));
      return null;
    }
    resources.deadline().check();
    stage = strategy.fitted(stage, kernel);
    BoundEngine engine = stage.build(kernel, resources.techniques());
    WarmStart warm = origin.warmStart;
    if (warm != null) {
      engine.startFrom(warm, step);
    }
    return new Trend(kernel, stage, engine, isRoot(), warm == null ? 0 : warm.dualValue());
  }

  private void offer(Cut cut) {
    if (found == null || cut.weight() < found.weight()) {
      found = cut;
    }
  }
}
