package multicut.parts;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import multicut.graph.Deadline;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * Solves the set partitioning program over a pool of parts, each a set of vertices with no pair:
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
 * <p>Balancing edges in place of covering vertices makes a part as short as its border. The method
 * is that of multipliers, so the prices move a little in each step, and stay near the ones that
 * were last checked. Nothing here is trusted: a {@link PriceCheck} makes the bound.
 */
final class PartProgram {
  /** How far a step moves a price, as a share of its weight, if its equation is off by 1. */
  private static final double STRIDE = 0.15;

  /** A step raises the fees by at most this share of the sum that they start from. */
  private static final double MAX_GROWTH = 0.3;

  private static final int MAX_SWEEPS = 100;

  /** The sweeps end when none changes a share by this much. */
  private static final double SETTLED = 1e-9;

  private static final int IDLE_STEPS = 10;

  /** The memory of a part's own objects, as a number of integers. */
  private static final int PART_OVERHEAD = 40;

  /** The equations are numbered: first the edges, then the terminals. */
  private static final class Part {
    private final IntArrayList vertices;
    private final int[] adds;
    private final int[] takes;
    private final double halfBorder;
    private final double terminalWeight;
    private double share;
    private int idleSteps;

    Part(IntArrayList vertices, int[] adds, int[] takes, double halfBorder, double terminalWeight) {
      this.vertices = vertices;
      this.adds = adds;
      this.takes = takes;
      this.halfBorder = halfBorder;
      this.terminalWeight = terminalWeight;
    }

    long bytes() {
      return Integer.BYTES * ((long) vertices.size() + adds.length + takes.length + PART_OVERHEAD);
    }
  }

  private final Instance instance;
  private final Graph graph;
  private final List<Part> pool = new ArrayList<>();
  private final Set<IntArrayList> pooled = new HashSet<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /** By equation: the edge's or the terminal's weight, its toll or fee, and what it lacks. */
  private final double[] weight;

  private final double[] price;
  private final double[] lack;
  private long freeBytes;
  private double feeStride = STRIDE;

  /** All prices start at 0. */
  PartProgram(Instance instance, long capacityBytes) {
    this.instance = instance;
    graph = instance.graph();
    freeBytes = capacityBytes;
    long[] degree = graph.weightedDegrees();
    int edges = graph.edgeCount();
    weight = new double[edges + instance.terminalCount()];
    Arrays.setAll(
        weight,
        at -> (double) (at < edges ? graph.weight(at) : degree[instance.vertexOf(at - edges)]));
    price = new double[weight.length];
    lack = new double[weight.length];
    Arrays.fill(lack, edges, lack.length, 1);
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      add(new int[] {instance.vertexOf(terminal)}, 0);
    }
  }

  Prices prices() {
    return Prices.of(instance, this::fee, this::toll);
  }

  double fee(int terminal) {
    return price[graph.edgeCount() + terminal];
  }

  double toll(int edge) {
    return price[edge];
  }

  void raiseFee(int terminal, double amount) {
    price[graph.edgeCount() + terminal] += amount;
  }

  void raiseToll(int edge, double amount) {
    price[edge] += amount;
  }

  /** Raises the fees by this much in all, each in proportion to its terminal's weight. */
  void raiseFees(double amount) {
    double total = weightOfTerminals();
    for (int at = graph.edgeCount(); at < weight.length; at++) {
      price[at] += amount * weight[at] / total;
    }
  }

  /**
   * Shortens the fees' steps to suit their present sum, where terminals weigh far more than a cut.
   */
  void fitStride() {
    double fees = Arrays.stream(price, graph.edgeCount(), price.length).sum();
    feeStride = fees > 0 ? Math.min(STRIDE, MAX_GROWTH * fees / weightOfTerminals()) : STRIDE;
  }

  /**
   * Adds a part with this share, unless it is known or the pool is full. No price changes.
   *
   * @param vertices in ascending order
   */
  void add(int[] vertices, double share) {
    Part part = partOf(vertices);
    if (part.bytes() <= freeBytes && stiffness(part) > 0 && pooled.add(part.vertices)) {
      freeBytes -= part.bytes();
      pool.add(part);
      part.share = share;
      Arrays.stream(part.adds).forEach(at -> lack[at] -= share);
      Arrays.stream(part.takes).forEach(at -> lack[at] += share);
    }
  }

  /** Moves the prices toward meeting the equations, as far as the pool's parts allow. */
  void step(Deadline deadline) {
    Arrays.setAll(price, at -> price[at] + stride(at) * lack[at]);
    double largest = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS && largest > SETTLED; sweep++) {
      deadline.check();
      for (int at = pool.size() - 1; at > 0; at--) {
        Collections.swap(pool, at, random.nextInt(at + 1));
      }
      largest = 0;
      for (Part part : pool) {
        largest = Math.max(largest, balance(part));
      }
    }
    pool.removeIf(this::forgetIfIdle);
  }

  /** How much of each edge the shares cut. */
  double[] lengths() {
    double[] lengths = new double[graph.edgeCount()];
    for (Part part : pool) {
      for (int[] equations : List.of(part.adds, part.takes)) {
        Arrays.stream(equations)
            .filter(at -> at < lengths.length)
            .forEach(edge -> lengths[edge] = Math.min(1, lengths[edge] + part.share / 2));
      }
    }
    return lengths;
  }

  /** An estimate from above of the program's optimum: each unmet equation costs its weight. */
  double primalValue() {
    double value = pool.stream().mapToDouble(part -> part.share * part.halfBorder).sum();
    for (int at = 0; at < weight.length; at++) {
      value += Math.abs(lack[at]) * weight[at];
    }
    return value;
  }

  /** The parts that have a share. */
  List<SharedPart> used() {
    return pool.stream()
        .filter(part -> part.share > 0)
        .map(part -> new SharedPart(part.vertices.toArray(), part.share))
        .toList();
  }

  record SharedPart(int[] vertices, double share) {}

  private double weightOfTerminals() {
    return Arrays.stream(weight, graph.edgeCount(), weight.length).sum();
  }

  private double stride(int equation) {
    return (equation < graph.edgeCount() ? STRIDE : feeStride) * weight[equation];
  }

  /** How fast the part's excess falls as its share grows. */
  private double stiffness(Part part) {
    return STRIDE * 2 * part.halfBorder + feeStride * part.terminalWeight;
  }

  private Part partOf(int[] vertices) {
    BitSet inside = new BitSet(graph.vertexCount());
    Arrays.stream(vertices).forEach(inside::set);
    IntArrayList adds = new IntArrayList();
    IntArrayList takes = new IntArrayList();
    double border = 0;
    double ofTerminals = 0;
    for (int vertex : vertices) {
      if (instance.isTerminal(vertex)) {
        adds.add(graph.edgeCount() + instance.terminalAt(vertex));
        ofTerminals += weight[graph.edgeCount() + instance.terminalAt(vertex)];
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (!inside.get(graph.head(arc))) {
          (graph.from(graph.edge(arc)) == vertex ? adds : takes).add(graph.edge(arc));
          border += weight[graph.edge(arc)];
        }
      }
    }
    return new Part(
        IntArrayList.from(vertices), adds.toArray(), takes.toArray(), border / 2, ofTerminals);
  }

  /**
   * Sets the part's share so that its excess is 0, or else to 0. Returns the size of the change.
   */
  private double balance(Part part) {
    double excess = -part.halfBorder;
    for (int at : part.adds) {
      excess += price[at];
    }
    for (int at : part.takes) {
      excess -= price[at];
    }
    double change = Math.max(-part.share, excess / stiffness(part));
    if (change != 0) {
      part.share += change;
      supply(part.adds, change);
      supply(part.takes, -change);
    }
    return Math.abs(change);
  }

  private void supply(int[] equations, double amount) {
    for (int at : equations) {
      lack[at] -= amount;
      price[at] -= stride(at) * amount;
    }
  }

  private boolean forgetIfIdle(Part part) {
    part.idleSteps = part.share > 0 ? 0 : part.idleSteps + 1;
    if (part.idleSteps <= IDLE_STEPS) {
      return false;
    }
    pooled.remove(part.vertices);
    freeBytes += part.bytes();
    return true;
  }
}
