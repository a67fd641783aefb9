package multicut.bound.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/**
 * Looks for overpriced parts at a fraction of the cost of a {@link PriceCheck}, and may miss any.
 * Each guess picks terminals with no pair, and an {@link ExcessFlow} finds the best set that holds
 * no others.
 */
final class PartGuesses {
  /** Each takes a flow, and most overpriced parts differ from a known one in few terminals. */
  private static final int EXCHANGES = 3;

  /** A part's surroundings are this many times its vertices, and some more. */
  private static final double REACH = 2.5;

  private static final int EXTRA_REACH = 30;

  /**
   * Annealing only picks the terminals, and a flow then finds their best set, so it can be short.
   */
  private static final int SWEEPS = 14;

  /** The first and last temperatures, as shares of the mean capacity of an edge. */
  private static final double HOT = 0.45;

  private static final double COLD = 0.07;

  /** The share of a vertex's heat that follows its own edges, and not the mean. */
  private static final double LOCAL_HEAT = 0.8;

  /** Evenly spaced draws of the exponential distribution, since a logarithm is slow. */
  private static final float[] EXPONENTIAL = new float[1024];

  static {
    for (int at = 0; at < EXPONENTIAL.length; at++) {
      EXPONENTIAL[at] = (float) -Math.log((at + 0.5) / EXPONENTIAL.length);
    }
  }

  private final Instance instance;
  private final SplittableRandom random;
  private final Consumer<int[]> found;
  private final ExcessFlow flow;
  private final FlipSet set;
  private final TerminalSet allowed;

  /** By vertex, the loss that annealing accepts there at a temperature of 1. */
  private final float[] heat;

  /**
   * @param found takes connected sets with no pair, in ascending order
   */
  PartGuesses(
      Instance instance,
      Prices prices,
      TerminalSet.Pairs pairs,
      SplittableRandom random,
      Deadline deadline,
      Consumer<int[]> found) {
    this.instance = instance;
    this.random = random;
    this.found = found;
    flow = new ExcessFlow(instance.graph(), prices, deadline);
    set = new FlipSet(instance, prices, pairs);
    allowed = new TerminalSet(pairs);
    heat = new float[instance.graph().vertexCount()];
    double[] bond = IntStream.range(0, heat.length).mapToDouble(set::meanBond).toArray();
    double mean = Arrays.stream(bond).sum() / heat.length;
    for (int vertex = 0; vertex < heat.length; vertex++) {
      heat[vertex] = (float) (LOCAL_HEAT * bond[vertex] + (1 - LOCAL_HEAT) * mean);
    }
  }

  /** Lets a part exchange terminals with its surroundings, one at a time. */
  void near(int[] part) {
    int[] ball = instance.graph().ballAround(part, (int) (REACH * part.length) + EXTRA_REACH);
    ExcessFlow.Mark whole = flow.mark();
    flow.shutOutAllBut(ball);
    int[] terminals = Arrays.stream(ball).filter(instance::isTerminal).toArray();
    BitSet tried = new BitSet();
    int[] best = part;
    long excess = 0;
    for (int exchange = 0; exchange <= EXCHANGES; exchange++) {
      set.become(best);
      shuffle(terminals);
      if (exchange > 0) {
        admitPromising(terminals, tried);
      }
      int pin = Arrays.stream(terminals).filter(set::holds).findFirst().orElse(terminals[0]);
      ExcessFlow.Mark before = flow.mark();
      allowAround(terminals, pin);
      if (flow.narrowToConnectedSetAbove(excess)) {
        excess = flow.excess();
        best = flow.members();
      }
      flow.revertTo(before);
    }
    flow.revertTo(whole);
    if (excess > 0) {
      found.accept(best);
    }
  }

  /**
   * Anneals from a part, with one terminal forced in. That finds large parts that are unlike any in
   * use.
   */
  void annealFrom(int[] part) {
    int[] terminals =
        IntStream.range(0, instance.terminalCount()).map(instance::vertexOf).toArray();
    shuffle(terminals);
    int pin = terminals[0];
    set.become(part);
    if (!set.holds(pin)) {
      set.flip(pin);
    }
    set.favour(pin, Float.POSITIVE_INFINITY);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweep((float) (HOT * Math.pow(COLD / HOT, sweep / (SWEEPS - 1.0))));
    }
    ExcessFlow.Mark whole = flow.mark();
    allowAround(terminals, pin);
    if (flow.narrow(0) > 0) {
      flow.components().forEach(found);
    }
    flow.revertTo(whole);
  }

  private void sweep(float temperature) {
    int at = random.nextInt(EXPONENTIAL.length);
    int leap = 2 * random.nextInt(EXPONENTIAL.length / 2) + 1;
    for (int vertex = 0; vertex < heat.length; vertex++) {
      at = (at + leap) & (EXPONENTIAL.length - 1);
      float slack = set.gain(vertex) + temperature * heat[vertex] * EXPONENTIAL[at];
      if (slack > 0 && slack > set.worthOfRivals(vertex)) {
        set.flip(vertex);
      }
    }
  }

  /** Lets in the terminal, among the first half, that loses least by evicting its partners. */
  private void admitPromising(int[] terminals, BitSet tried) {
    int chosen = -1;
    float bestGain = Float.NEGATIVE_INFINITY;
    for (int at = 0; 2 * at < terminals.length; at++) {
      int vertex = terminals[at];
      float rivals = set.worthOfRivals(vertex);
      if (rivals != 0
          && set.gain(vertex) > 0
          && set.gain(vertex) - rivals > bestGain
          && !tried.get(vertex)) {
        bestGain = set.gain(vertex) - rivals;
        chosen = vertex;
      }
    }
    if (chosen >= 0) {
      tried.set(chosen);
      set.flip(chosen);
    }
  }

  /**
   * Leaves the flow the set's terminals, and as many others as make no pair, taken in the given
   * order.
   */
  private void allowAround(int[] terminals, int pin) {
    allowed.clear();
    for (int vertex : terminals) {
      if (set.holds(vertex)) {
        allowed.toggle(instance.terminalAt(vertex));
      }
    }
    for (int vertex : terminals) {
      if (!allowed.addIfUnpaired(instance.terminalAt(vertex))) {
        flow.shutOut(vertex);
      }
    }
    flow.pin(pin);
  }

  private void shuffle(int[] values) {
    for (int at = 1; at < values.length; at++) {
      int other = random.nextInt(at + 1);
      int value = values[at];
      values[at] = values[other];
      values[other] = value;
    }
  }
}
