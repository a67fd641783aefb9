package multicut.search;

import static multicut.search.Stage.DISTRICTS;
import static multicut.search.Stage.LABELS_128;
import static multicut.search.Stage.LABELS_256;
import static multicut.search.Stage.LABELS_32;
import static multicut.search.Stage.LABELS_64;
import static multicut.search.Stage.PACKING;
import static multicut.search.Stage.PACKING_BEFORE_DISTRICTS;
import static multicut.search.Stage.PACKING_BEFORE_PRICES;
import static multicut.search.Stage.PRICES;
import static multicut.search.Stage.TERRITORIES;
import static multicut.search.Stage.WIDE_TERRITORIES;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import multicut.bound.labelling.LabellingEngine;
import multicut.graph.Instance;
import multicut.resources.Techniques;

/**
 * Which bound engine runs when. The first line of a table that applies wins, if its stage suits the
 * instance and is switched on. A node that stalls with no line left is split by {@link Branching}.
 *
 * <p>Invariant: the tables read sizes, counted steps and dual values, and never a clock. So the
 * number of threads changes no result.
 */
record Strategy(Techniques techniques) {
  /** With more terminals in all pairs, a label for each on the whole graph is too slow. */
  private static final int MAX_OWN_LABELS = 32;

  /** Fewer shared labels would prove less than cramped territories of the same memory. */
  private static final int MIN_SHARED_LABELS = 17;

  /** With fewer partners for each terminal, the sets with no pair are too many to search. */
  private static final int MIN_PARTNERS = 4;

  /** The most terminals × edges for prices, since a check takes a flow for each terminal. */
  private static final long MAX_PRICED_SIZE = 10_000_000;

  /**
   * Prices are cheap on a small instance, so a packing gets a step for so many terminals × edges.
   */
  private static final int SIZE_PER_PACKING_STEP = 150_000;

  /** A packing that closes an instance at all mostly does so within this many steps. */
  private static final int MAX_PACKING_STEPS = 8;

  private record Start(Predicate<Instance> when, Stage to) {}

  /**
   * @param to the candidates, in order
   */
  private record Change(List<Stage> from, Predicate<Trend> when, List<Stage> to) {
    Change(Stage from, Predicate<Trend> when, Stage... to) {
      this(List.of(from), when, List.of(to));
    }
  }

  private static final List<Stage> ANY_LABELS =
      List.of(LABELS_32, LABELS_64, LABELS_128, LABELS_256);
  private static final List<Stage> EARLY_PACKING =
      List.of(PACKING_BEFORE_PRICES, PACKING_BEFORE_DISTRICTS);

  private static final List<Start> STARTS =
      List.of(
          new Start(Strategy::hasManyZones, TERRITORIES),
          new Start(Strategy::favoursLabels, LABELS_32),
          new Start(Strategy::isTripTable, PACKING_BEFORE_PRICES),
          new Start(any -> true, PACKING));

  private static final List<Change> CHANGES =
      List.of(
          new Change(TERRITORIES, trend -> outgrows(trend, MAX_OWN_LABELS), WIDE_TERRITORIES),
          new Change(
              List.of(TERRITORIES, WIDE_TERRITORIES),
              trend -> outgrows(trend, MIN_SHARED_LABELS),
              List.of(LABELS_32)),
          new Change(LABELS_32, trend -> trend.needsMoreLabels(0), LABELS_64),
          new Change(LABELS_64, trend -> trend.needsMoreLabels(trend.inherited()), LABELS_128),
          new Change(LABELS_128, trend -> trend.needsMoreLabels(trend.inherited()), LABELS_256),
          new Change(PACKING_BEFORE_PRICES, Strategy::hadItsTurn, PRICES),
          new Change(PRICES, Trend::hasGivenUp, PACKING_BEFORE_DISTRICTS),
          new Change(
              EARLY_PACKING, trend -> trend.hasStalled() || trend.endsFarBelow(), ANY_LABELS),
          new Change(EARLY_PACKING, Trend::endsFarBelow, List.of(DISTRICTS)),
          new Change(DISTRICTS, Trend::hasGivenUp, PACKING),
          new Change(List.of(PACKING), Trend::hasStalled, ANY_LABELS));

  /** For the root. */
  Stage first(Instance instance) {
    return firstFit(
            instance, STARTS.stream().filter(line -> line.when.test(instance)).map(Start::to))
        .orElseThrow();
  }

  /** The stage that takes over after this step, if any. */
  Optional<Stage> next(Stage stage, Trend trend) {
    return firstFit(
        trend.instance(),
        CHANGES.stream()
            .filter(line -> line.from.contains(stage) && line.when.test(trend))
            .flatMap(line -> line.to.stream()));
  }

  /** A branch goes on in its parent's stage, unless its kernel no longer suits that. */
  Stage fitted(Stage inherited, Instance kernel) {
    return firstFit(kernel, Stream.of(inherited, LABELS_32, PACKING)).orElseThrow();
  }

  /** Districts are a luxury: not for a branch, and not if memory is short. */
  static Stage withoutLuxury(Stage stage) {
    return stage == DISTRICTS ? PACKING : stage;
  }

  /** The most memory of the engine that {@link #fitted} picks for a kernel of this instance. */
  static long bytesFor(Stage stage, Instance instance) {
    // Reductions keep all pairs, and some labels suit those.
    Stream<Stage> possible =
        Stage.isMultiway(instance) ? Stream.of(stage) : Stream.of(stage, LABELS_32, PACKING);
    return possible.distinct().mapToLong(own -> own.bytesFor(instance)).reduce(0, Math::max);
  }

  static boolean hasManyZones(Instance instance) {
    return Stage.isMultiway(instance) && instance.terminalCount() > MAX_OWN_LABELS;
  }

  private Optional<Stage> firstFit(Instance instance, Stream<Stage> candidates) {
    return candidates
        .filter(stage -> techniques.isOn(stage.technique()) && stage.suits(instance))
        .findFirst();
  }

  /**
   * In a directed instance, flows are weak where terminals are nearly all paired, which shows in
   * few labels. Separate pairs have many, and strong flows.
   */
  private static boolean favoursLabels(Instance instance) {
    int few = Math.min(MAX_OWN_LABELS, instance.terminalCount() + 2);
    return !instance.isDirected() || LabellingEngine.labelCount(instance, few) > 0;
  }

  private static boolean isTripTable(Instance instance) {
    return !instance.isDirected()
        && sizeOf(instance) <= MAX_PRICED_SIZE
        && 2 * instance.demands().pairCount() >= (long) MIN_PARTNERS * instance.terminalCount();
  }

  private static boolean hadItsTurn(Trend trend) {
    return trend.steps()
        >= Math.min(MAX_PACKING_STEPS, 1 + sizeOf(trend.instance()) / SIZE_PER_PACKING_STEP);
  }

  /**
   * Whether territories are cramped on a graph that is small enough for the memory of so many
   * labels.
   */
  private static boolean outgrows(Trend trend, int labels) {
    return trend.isCramped()
        && LabellingEngine.affordable(labels, trend.instance().graph()) == labels;
  }

  private static long sizeOf(Instance instance) {
    return (long) instance.terminalCount() * instance.graph().edgeCount();
  }
}
