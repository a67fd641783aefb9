package multicut.bound.pricing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import multicut.bound.pricing.PartPool.Column;
import multicut.bound.pricing.PartPool.Shared;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/**
 * Solves the set partitioning program over a {@link PartPool}, whose parts hold no pair:
 *
 * <pre>
 * primal  minimise  Σ share[part] × half the weight of its border
 *         so that   the shares of the parts at each terminal sum to 1
 *                   the shares of the parts at an edge's two ends have the same sum
 *
 * dual    maximise  Σ fee[terminal]
 *         so that   no part has a positive excess (see {@link Prices})
 * </pre>
 *
 * <p>Balancing edges in place of covering vertices makes a part as short as its border.
 *
 * <p>A {@link DistrictProgram} runs on the same pool, but takes its lengths from outside, and needs
 * a hundred steps where this needs ten. With districts in its place, nine real trip tables take 1.5
 * times as long in the geometric mean, and Winnipeg's is 4% short after three times as long.
 */
final class PartProgram {
  /** Sweeps are far cheaper than the check of the next prices, so they run almost to the end. */
  private static final int MAX_SWEEPS = 100;

  /** A part that is dropped too soon has to be found again by a check. */
  private static final int IDLE_STEPS = 10;

  private final Instance instance;
  private final Graph graph;

  /** The equations are numbered: first the edges, then the terminals. */
  private final PartPool pool;

  /** By equation, the edge's or the terminal's weight. */
  private final double[] weight;

  private double feeStepSize = PartPool.STEP_SIZE;

  /** All prices start at 0. */
  PartProgram(Instance instance, long capacityBytes) {
    this.instance = instance;
    graph = instance.graph();
    long[] degree = graph.weightedDegrees();
    int edges = graph.edgeCount();
    weight = new double[edges + instance.terminalCount()];
    Arrays.setAll(
        weight,
        at -> (double) (at < edges ? graph.weight(at) : degree[instance.vertexOf(at - edges)]));
    pool = new PartPool(weight.length, Double.NEGATIVE_INFINITY, capacityBytes);
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      add(new int[] {instance.vertexOf(terminal)}, 0);
    }
  }

  Prices prices() {
    return Prices.of(instance, this::fee, this::toll);
  }

  private double fee(int terminal) {
    return pool.price(graph.edgeCount() + terminal);
  }

  private double toll(int edge) {
    return pool.price(edge);
  }

  /** Starts from fees of this sum, each in proportion to its terminal's weight. */
  void startAt(double amount) {
    double total = Arrays.stream(weight, graph.edgeCount(), weight.length).sum();
    for (int at = graph.edgeCount(); at < weight.length; at++) {
      pool.raisePrice(at, amount * weight[at] / total);
    }
    feeStepSize = PartPool.feeStepSize(amount, total);
  }

  /**
   * Adds a part with this share, unless it is known or the pool is full. No price changes.
   *
   * @param vertices in ascending order
   */
  void add(int[] vertices, double share) {
    IntArrayList adds = new IntArrayList();
    IntArrayList takes = new IntArrayList();
    double border = 0;
    for (int vertex : vertices) {
      if (instance.isTerminal(vertex)) {
        adds.add(graph.edgeCount() + instance.terminalAt(vertex));
      }
    }
    for (int arc : graph.arcsLeaving(vertices)) {
      int edge = graph.edge(arc);
      (graph.to(edge) == graph.head(arc) ? adds : takes).add(edge);
      border += weight[edge];
    }
    pool.add(new Column(vertices, adds.toArray(), takes.toArray(), border / 2), share);
  }

  /** Moves the prices toward meeting the equations, as far as the pool's parts allow. */
  void step(Deadline deadline) {
    pool.step(
        this::asked,
        at -> (at < graph.edgeCount() ? PartPool.STEP_SIZE : feeStepSize) * weight[at]);
    pool.sweep(MAX_SWEEPS, deadline);
    pool.dropIdleParts(IDLE_STEPS);
  }

  /** How much of each edge the shares cut. */
  double[] lengths() {
    double[] lengths = new double[graph.edgeCount()];
    for (Shared part : pool.used()) {
      for (int[] equations : List.of(part.column().adds(), part.column().takes())) {
        Arrays.stream(equations)
            .filter(at -> at < lengths.length)
            .forEach(edge -> lengths[edge] = Math.min(1, lengths[edge] + part.share() / 2));
      }
    }
    return lengths;
  }

  /** An estimate from above of the program's optimum: each unmet equation costs its weight. */
  double primalValue() {
    double value =
        pool.used().stream().mapToDouble(part -> part.share() * part.column().cost()).sum();
    for (int at = 0; at < weight.length; at++) {
      value += Math.abs(asked(at) - pool.supplied(at)) * weight[at];
    }
    return value;
  }

  private double asked(int equation) {
    return equation < graph.edgeCount() ? 0 : 1;
  }
}
