package multicut.bound.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import multicut.bound.pricing.PartPool.Column;
import multicut.bound.pricing.PartPool.Shared;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/**
 * The set partitioning program of one district, for lengths that it shares with others:
 *
 * <pre>
 * primal  the shares of the parts at each terminal sum to at least 1
 *         the shares of the parts that an arc leaves sum to at most its edge's length
 *
 * dual    a fee for each terminal and a capacity for each arc, none negative,
 *         so that no part's fees exceed the capacity of the arcs that leave it
 * </pre>
 *
 * <p>The capacities are what the district takes of the edges' weights, and the fees what it proves.
 */
final class DistrictProgram {
  /** The lengths move in every step, so a rough balance will do. */
  private static final int SWEEPS = 4;

  /** A part that is dropped too soon has to be guessed again. */
  private static final int IDLE_STEPS = 12;

  /** The guesses of each kind in a step, for each terminal. */
  private static final double NEAR_GUESSES = 0.21;

  private static final double ANNEALED_GUESSES = 0.085;

  /** Guesses bring many more parts than the checks of a {@link PricingEngine} do. */
  private static final Footprint POOL = new Footprint(1280, 0);

  /** The district's graph, the prices, and the arrays of a guess or a check. */
  private static final Footprint REST = new Footprint(250, 150);

  private final Instance instance;
  private final Graph graph;
  private final FixedPoint units;
  private final TerminalSet.Pairs pairs;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The equations are numbered: first the arcs, then the terminals. */
  private final PartPool pool;

  private final int arcs;

  DistrictProgram(Instance instance, FixedPoint units) {
    this.instance = instance;
    this.units = units;
    graph = instance.graph();
    arcs = 2 * graph.edgeCount();
    pairs = new TerminalSet.Pairs(instance.demands());
    pool = new PartPool(arcs + instance.terminalCount(), 0, POOL.of(graph));
  }

  static long bytesFor(Instance instance) {
    long pairs = Long.BYTES * instance.demands().pairCount();
    long pairBits = (long) instance.terminalCount() * instance.terminalCount();
    return POOL.of(instance.graph()) + REST.of(instance.graph()) + pairs + pairBits / Byte.SIZE;
  }

  Prices prices() {
    return Prices.withCapacity(instance, units, this::fee, this::capacity);
  }

  double fee(int terminal) {
    return pool.price(arcs + terminal);
  }

  double capacity(int arc) {
    return pool.price(arc);
  }

  void raiseFee(int terminal, double amount) {
    pool.raisePrice(arcs + terminal, amount);
  }

  void raiseCapacity(int arc, double amount) {
    pool.raisePrice(arc, amount);
  }

  List<Shared> used() {
    return pool.used();
  }

  /**
   * @param vertices in ascending order, with no pair
   */
  void add(int[] vertices, double share) {
    int[] terminals =
        Arrays.stream(vertices)
            .filter(instance::isTerminal)
            .map(own -> arcs + instance.terminalAt(own))
            .toArray();
    if (terminals.length > 0) {
      pool.add(new Column(vertices, terminals, graph.arcsLeaving(vertices), 0), share);
    }
  }

  /**
   * Moves the prices toward the lengths, as far as the known parts and some guessed ones allow.
   *
   * @param length by edge
   * @param capacityStepSize by edge, how far a capacity moves if its arc's equation is off by 1
   * @param feeStepSize the same by terminal
   */
  void step(
      IntToDoubleFunction length,
      IntToDoubleFunction capacityStepSize,
      IntToDoubleFunction feeStepSize,
      Deadline deadline) {
    pool.step(
        at -> at < arcs ? -length.applyAsDouble(graph.edge(at)) : 1,
        at ->
            at < arcs
                ? capacityStepSize.applyAsDouble(graph.edge(at))
                : feeStepSize.applyAsDouble(at - arcs));
    IntStream.range(0, instance.terminalCount())
        .forEach(own -> add(new int[] {instance.vertexOf(own)}, 0));
    pool.sweep(SWEEPS, deadline);
    guess(deadline);
    pool.sweep(SWEEPS, deadline);
    pool.dropIdleParts(IDLE_STEPS);
  }

  private void guess(Deadline deadline) {
    List<Shared> used = used();
    if (used.isEmpty()) {
      return;
    }
    PartGuesses guesses =
        new PartGuesses(instance, prices(), pairs, random, deadline, part -> add(part, 0));
    // A large part has more neighbours, so it is drawn more often.
    double[] chances = new double[used.size()];
    double total = 0;
    for (int at = 0; at < chances.length; at++) {
      total += Math.sqrt(used.get(at).column().adds().length);
      chances[at] = total;
    }
    for (int guess = 0; guess < NEAR_GUESSES * instance.terminalCount(); guess++) {
      int place = Arrays.binarySearch(chances, random.nextDouble(total));
      guesses.near(used.get(place < 0 ? -1 - place : place).column().vertices());
    }
    for (int guess = 0; guess < ANNEALED_GUESSES * instance.terminalCount(); guess++) {
      guesses.annealFrom(used.get(random.nextInt(used.size())).column().vertices());
    }
  }
}
