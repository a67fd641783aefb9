package multicut.bound.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import multicut.bound.Witness;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * Solves the linear program over a pool of {@linkplain Inequality inequalities}:
 *
 * <pre>
 * primal  minimise  Σ weight[edge] × length[edge]
 *         so that   Σ length[edge] over the edges of i ≥ rightHandSide[i]    for each inequality i
 *                   0 ≤ length ≤ 1
 *
 * dual    maximise  Σ rightHandSide[i] × flow[i] − Σ max(0, load[edge] − weight[edge])
 *         so that   flow ≥ 0
 *         where     load[edge] = Σ flow[i] over the inequalities through the edge
 * </pre>
 *
 * <p>It uses the method of multipliers (Hestenes and Powell, 1969), with the lengths as
 * multipliers: overloaded edges grow longer, and each inequality in turn gets the flow at which its
 * length equals its right-hand side.
 *
 * <p>Invariant: every multicut meets every inequality of the pool. So any flows prove their dual
 * value, which {@link DualObjective} sums in integers.
 */
public final class Packing {
  /** An inequality that is violated by less would get almost no flow. */
  private static final double LEAST_VIOLATION = 1e-4;

  /**
   * An inequality with no flow is kept so long, since it often gets some again as the lengths move.
   */
  private static final int IDLE_ROUNDS = 3;

  /** What a search pays for an unused edge, as a share of the surcharge on a full one. */
  private static final double EMPTY_SHARE = 0.01;

  /** In a {@link #soft} packing: a heavy edge's stiffness times its weight. */
  private static final double SOFTNESS = 0.5;

  /** This share of the edges counts as light, and is only as stiff as the lightest other edge. */
  private static final double LIGHT_SHARE = 0.8;

  /** But at most this many times softer, or a cut of light edges would take long to settle. */
  private static final double MAX_LIGHTNESS = 8;

  /** Limits memory: all inequalities together hold at most this many times the graph's edges. */
  private static final int INEQUALITY_EDGES_PER_EDGE = 128;

  /** The memory of an inequality's own objects, as a number of edges. */
  private static final int INEQUALITY_OVERHEAD = 20;

  /** An inequality and its variable of the dual. */
  public record Carried(Inequality inequality, double flow) {
    public long bytes() {
      return bytesOf(inequality);
    }
  }

  private static final class Entry {
    private final Inequality inequality;
    private double flow;
    private int idleRounds;

    Entry(Inequality inequality) {
      this.inequality = inequality;
    }
  }

  private final long capacityBytes;
  private final List<Entry> pool = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] weight;

  /** The length of an edge whose load equals its weight. */
  private final double[] multiplier;

  /** How fast an edge's length grows with its load. */
  private final double[] stiffness;

  /**
   * An edge's multiplier plus stiffness × (load − weight). Between 0 and 1 it is the edge's length.
   * An unused edge has −1, or in a {@link #soft} packing −1/2 to −1/16.
   */
  private final double[] tension;

  private final Balancer balancer;
  private long freeBytes;
  private double worstViolation;

  public Packing(Graph graph) {
    this(
        IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).toArray(),
        capacityBytes(graph));
  }

  /** For edges of these positive weights. It takes over the array. */
  Packing(double[] weight, long capacityBytes) {
    this.weight = weight;
    this.capacityBytes = capacityBytes;
    multiplier = new double[weight.length];
    stiffness = Arrays.stream(weight).map(own -> 1 / own).toArray();
    tension = new double[weight.length];
    Arrays.fill(tension, -1);
    balancer = new Balancer(stiffness, tension);
    freeBytes = capacityBytes;
  }

  /** For collecting inequalities: only its tensions and its pool are its own. */
  private Packing(Packing original, long freeBytes) {
    capacityBytes = original.capacityBytes;
    weight = original.weight;
    stiffness = original.stiffness;
    multiplier = original.multiplier;
    tension = original.tension.clone();
    balancer = new Balancer(stiffness, tension);
    this.freeBytes = freeBytes;
  }

  /**
   * A packing whose lengths rise more slowly with the load, most of all on light edges. A new
   * inequality then takes more flow, and the searches prefer heavy edges. That suits {@link
   * UndirectedSeparator}.
   */
  public static Packing soft(Graph graph) {
    Packing packing = new Packing(graph);
    double[] sorted = Arrays.stream(packing.weight).sorted().toArray();
    double heavy = sorted[(int) (LIGHT_SHARE * sorted.length)];
    for (int edge = 0; edge < sorted.length; edge++) {
      double own = packing.weight[edge];
      packing.stiffen(edge, SOFTNESS / Math.max(own, Math.min(heavy, MAX_LIGHTNESS * own)));
    }
    packing.restartFrom(new double[sorted.length]);
    return packing;
  }

  /** The most that the pool may hold. */
  public static long capacityBytes(Graph graph) {
    return (long) Integer.BYTES
        * INEQUALITY_EDGES_PER_EDGE
        * (graph.edgeCount() + INEQUALITY_OVERHEAD);
  }

  /** The tension held between 0 and 1, with no branch to mispredict. */
  public static double length(double tension) {
    return 0.5 * (Math.abs(tension) - Math.abs(tension - 1) + 1);
  }

  /** Rises with the load from 0 to 1, which a full edge has. An unused edge has 0 unless soft. */
  public static double fullness(double tension) {
    return 1 + Math.min(0, held(tension));
  }

  /**
   * What a search for inequalities pays for an edge: its length, and a little more the fuller it
   * is, which spreads the flow over the edges of no length. It lies between 0 and about 1 +
   * surcharge.
   */
  public static double searchLength(double tension, double surcharge) {
    double load = fullness(tension);
    double squared = load * load;
    return length(held(tension)) + surcharge * (EMPTY_SHARE + squared * squared);
  }

  /** With weights far apart, rounding can leave a light edge with a huge load of either sign. */
  private static double held(double tension) {
    return Math.max(-1, Math.min(1, tension));
  }

  /**
   * Adds the violated inequalities that the separator comes up with, and gives each its flow at
   * once.
   */
  public void collect(Separator separator, int[] sources, Deadline deadline) {
    separator.find(sources, tension, deadline, this::offer);
  }

  /**
   * As {@link #collect}, but the separators share out the sources, and each works on a copy of the
   * lengths. Returns the largest share of its right-hand side by which an inequality fell short.
   */
  public double collectSideBySide(
      List<? extends Separator> separators, int[] sources, Resources resources) {
    int width = separators.size();
    List<Packing> forks =
        resources
            .workers()
            .map(
                width,
                separator -> {
                  int[] share =
                      IntStream.iterate(separator, at -> at < sources.length, at -> at + width)
                          .map(at -> sources[at])
                          .toArray();
                  Packing fork = new Packing(this, freeBytes / width);
                  fork.collect(separators.get(separator), share, resources.deadline());
                  return fork;
                });
    forks.forEach(fork -> fork.carrying().forEach(found -> add(found.inequality(), found.flow())));
    return forks.stream().mapToDouble(fork -> fork.worstViolation).max().orElse(0);
  }

  public double[] lengths() {
    double[] lengths = new double[tension.length];
    Arrays.setAll(lengths, edge -> length(tension[edge]));
    return lengths;
  }

  public double slack(int edge) {
    return (multiplier[edge] - tension[edge]) / stiffness[edge];
  }

  /** About how many edges the inequalities hold together. */
  public long size() {
    return (capacityBytes - freeBytes) / Integer.BYTES;
  }

  public List<Carried> carrying() {
    return pool.stream()
        .filter(entry -> entry.flow > 0)
        .map(entry -> new Carried(entry.inequality, entry.flow))
        .toList();
  }

  /** Returns false if the pool is full. An inequality that is left out only weakens the bound. */
  public boolean add(Inequality inequality, double flow) {
    assert inequality.edges().length >= inequality.rightHandSide() : "no cut meets an inequality";
    if (bytesOf(inequality) > freeBytes) {
      return false;
    }
    freeBytes -= bytesOf(inequality);
    Entry entry = new Entry(inequality);
    pool.add(entry);
    entry.flow = flow;
    balancer.send(inequality, flow);
    return true;
  }

  /** Balances every inequality once, and returns about how many edges they hold. */
  public long sweep() {
    shuffle();
    pool.forEach(this::balance);
    return size();
  }

  public void updateMultipliers() {
    for (int edge = 0; edge < tension.length; edge++) {
      setMultiplier(edge, length(tension[edge]));
    }
  }

  public void restartFrom(double[] lengths) {
    for (int edge = 0; edge < tension.length; edge++) {
      setMultiplier(edge, length(lengths[edge]));
    }
  }

  /** Forgets the inequalities that have had no flow at the last few calls. */
  public void dropIdleInequalities() {
    pool.forEach(entry -> entry.idleRounds = entry.flow > 0 ? 0 : entry.idleRounds + 1);
    pool.removeIf(entry -> entry.idleRounds > IDLE_ROUNDS);
    freeBytes = capacityBytes - pool.stream().mapToLong(entry -> bytesOf(entry.inequality)).sum();
  }

  /** The present flows as a proof, for weights that are given in units, none negative. */
  public Witness witness(long[] weights, FixedPoint units) {
    return new DualObjective.Flows(weights, units, inequalities());
  }

  double tension(int edge) {
    return tension[edge];
  }

  /** Changes an edge's weight. Its multiplier and its load stay. */
  public void reweigh(int edge, double newWeight) {
    tension[edge] -= stiffness[edge] * (newWeight - weight[edge]);
    weight[edge] = newWeight;
  }

  /** Call {@link #updateMultipliers} or {@link #restartFrom} before the next flow changes. */
  void stiffen(int edge, double newStiffness) {
    multiplier[edge] = tension[edge] + newStiffness * slack(edge);
    stiffness[edge] = newStiffness;
  }

  private void setMultiplier(int edge, double value) {
    tension[edge] += value - multiplier[edge];
    multiplier[edge] = value;
  }

  List<Carried> inequalities() {
    return pool.stream().map(entry -> new Carried(entry.inequality, entry.flow)).toList();
  }

  /** In a fixed order, inequalities that share edges would converge slowly. */
  private void shuffle() {
    for (int at = pool.size() - 1; at > 0; at--) {
      Collections.swap(pool, at, random.nextInt(at + 1));
    }
  }

  private static long bytesOf(Inequality inequality) {
    return Integer.BYTES
        * ((long) inequality.edges().length + inequality.groups().length + INEQUALITY_OVERHEAD);
  }

  private void offer(Inequality inequality) {
    double violation = inequality.violation(tension);
    worstViolation = Math.max(worstViolation, violation / inequality.rightHandSide());
    if (violation > LEAST_VIOLATION && add(inequality, 0)) {
      balance(pool.get(pool.size() - 1));
    }
  }

  private void balance(Entry entry) {
    entry.flow += balancer.balance(entry.inequality, entry.flow);
  }
}
