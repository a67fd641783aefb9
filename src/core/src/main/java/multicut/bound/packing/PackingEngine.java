package multicut.bound.packing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.WarmStart;
import multicut.bound.Witness;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.resources.Techniques;

/**
 * The engine for pair lists with too many labels: a {@link Packing} of paths between pairs, which
 * gives the multicommodity flow bound (Garg, Vazirani and Yannakakis, 1996), and in an undirected
 * instance also of cliques. A step collects inequalities that the lengths violate, and then
 * balances the flows of all inequalities so far.
 */
public final class PackingEngine extends BoundEngine {
  /** The lengths must settle before the next search, or it finds the same inequalities again. */
  private static final int UPDATES_PER_STEP = 8;

  /** The lengths need only a rough balance before they move on. */
  private static final int SWEEPS_PER_UPDATE = 2;

  /** Maximum flows cost several steps' searches, and find little until the slack has moved. */
  private static final int STEPS_PER_FILL = 4;

  /**
   * With more sources, their shortest paths are many enough, and a maximum flow for each costs too
   * much.
   */
  private static final int MAX_FILLING_SOURCES = 64;

  /**
   * Separators that work side by side. It is fixed so that the number of threads changes no result.
   */
  private static final int WIDTH = 2;

  /**
   * A search may miss the violated inequalities, so its result counts for some steps, less by this
   * factor each.
   */
  private static final double VIOLATION_DECAY = 0.7;

  /** A separator's arrays, and its own copy of the lengths and loads. */
  private static final Footprint SEPARATOR = new Footprint(54, 290);

  private record Routing(List<Packing.Carried> inequalities, double[] lengths)
      implements WarmStart.Point {
    @Override
    public long bytes() {
      return inequalities.stream().mapToLong(Packing.Carried::bytes).sum()
          + (long) Double.BYTES * lengths.length;
    }
  }

  private final Instance instance;
  private final Graph graph;
  private final FixedPoint units;

  private final int[] sources;
  private final List<Separator> separators;
  private final Packing packing;
  private int steps;

  /** The largest share of its right-hand side by which an inequality has lately fallen short. */
  private double recentViolation;

  public PackingEngine(Instance instance, Techniques techniques) {
    this.instance = instance;

    graph = instance.graph();
    units = FixedPoint.of(graph);
    sources = instance.demands().cover();
    separators =
        IntStream.range(0, Math.min(WIDTH, sources.length))
            .<Separator>mapToObj(
                seed ->
                    instance.isDirected()
                        ? new DirectedSeparator(instance)
                        : new UndirectedSeparator(instance, seed, techniques))
            .toList();
    packing = instance.isDirected() ? new Packing(graph) : Packing.soft(graph);
  }

  public static long bytesFor(Graph graph) {
    return Packing.capacityBytes(graph) + Footprint.GRAPH.of(graph) + WIDTH * SEPARATOR.of(graph);
  }

  @Override
  public long step(long target, Resources resources) {
    long work = 0;
    try {
      if (steps++ % STEPS_PER_FILL == 0
          && sources.length <= MAX_FILLING_SOURCES
          && resources.techniques().isOn(Technique.FLOW_PATHS)) {
        fill(resources);
      }
      recentViolation = Math.max(collectInequalities(resources), VIOLATION_DECAY * recentViolation);
      for (int update = 0; update < UPDATES_PER_STEP; update++) {
        packing.updateMultipliers();
        for (int sweep = 0; sweep < SWEEPS_PER_UPDATE; sweep++) {
          resources.deadline().check();
          work += packing.sweep();
        }
      }
    } finally {
      long[] weights = new long[graph.edgeCount()];
      Arrays.setAll(
          weights, edge -> graph.isCuttable(edge) ? units.fromWeight(graph.weight(edge)) : 0);
      Witness found = packing.witness(weights, units);
      recordDual(found, found.evaluate(resources.deadline()));
    }
    packing.dropIdleInequalities();
    if (recentViolation < 1) {
      // Stretched like this, the lengths would meet every inequality that was found lately.
      recordPrimal(graph.weightOf(lengths()) / (1 - recentViolation));
    }
    return work;
  }

  /** Returns the largest share of its right-hand side by which a new inequality fell short. */
  public double collectInequalities(Resources resources) {
    return packing.collectSideBySide(separators, sources, resources);
  }

  public Packing packing() {
    return packing;
  }

  @Override
  public double[] lengths() {
    return packing.lengths();
  }

  @Override
  public void startFrom(WarmStart start, Reduction reduction) {
    start.as(Routing.class).ifPresent(saved -> resume(saved, reduction));
  }

  @Override
  protected WarmStart.Point point() {
    return new Routing(packing.carrying(), lengths());
  }

  private void resume(Routing saved, Reduction reduction) {
    for (Packing.Carried carried : saved.inequalities) {
      carried
          .inequality()
          .in(reduction)
          .ifPresent(inequality -> packing.add(inequality, carried.flow()));
    }
    packing.restartFrom(
        Reduction.kernelLengths(reduction.edgeMap(), saved.lengths, graph.edgeCount()));
  }

  /**
   * The first time, the sources each take half of the slack first, so that none blocks the others.
   */
  private void fill(Resources resources) {
    FlowPaths paths = new FlowPaths(instance, packing);
    for (double share : packing.size() == 0 ? List.of(0.5, 1.0) : List.of(1.0)) {
      for (int source : sources) {
        paths.fill(source, share, resources.deadline());
        resources.techniques().count(Technique.FLOW_PATHS, graph.edgeCount(), 0);
      }
    }
  }
}
