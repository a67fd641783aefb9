package multicut.bound.labelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.WarmStart;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The {@link TerritoryProgram} of an instance with all pairs. It alternates between solving the
 * program within the territories and growing them, so each label covers only the ground that its
 * terminal contests.
 *
 * <p>It has a solver of its own, since {@link PrimalDual} spans the graph with every label, and can
 * afford only labels that terminals share. On real networks with 50 to 1,000 zones those take 1.3
 * times as long to reach a gap of 1%, and over three times as long to reach 0.1% on five of six.
 */
public final class TerritoryEngine extends BoundEngine {
  /**
   * The solver's three points and its tables, with three slots for four entries; and the witness.
   */
  private static final int ENTRY_BYTES = 148;

  /** The arrays by vertex and by edge. */
  private static final Footprint SCRATCH = new Footprint(80, 120);

  /** A step has so many runs, and the territories may grow before each. */
  private static final int RUNS = 3;

  /** Few, since growth gains more than solving within territories that are still too small. */
  private static final int ITERATIONS = 24;

  /** Short dual steps at first, since shares have further to go than flows. Restarts adapt it. */
  private static final double FIRST_BALANCE = 0.3;

  /** Smaller shares are mostly the solver's noise, and growing from them would waste entries. */
  private static final double FIRST_THRESHOLD = 0.07;

  /**
   * The gap between the fractional cut and the bound has two parts: what the rims hide, and what
   * the solver has yet to close. Territories grow while the first is above this multiple of the
   * second.
   */
  private static final double RIM_TO_GROW = 0.5;

  /** Above this multiple, the threshold halves if they have all but ceased to grow. */
  private static final double RIM_TO_HALVE = 2;

  /** Territories that grow by less than this factor have all but ceased. */
  private static final double SLIGHT_GROWTH = 1.06;

  private final Instance instance;
  private final TerritoryGrowth growth;
  private final long capacity;
  private List<Territory> territories;

  /** Null if the territories have changed since it last ran. */
  private @Nullable TerritorySolver solver;

  private double balance = FIRST_BALANCE;
  private double[] lengths;

  /** A territory grows from the vertices that have more than this share of its label. */
  private double threshold = FIRST_THRESHOLD;

  private boolean growing = true;
  private boolean grewSlightly;
  private boolean cramped;

  /**
   * @param overlap how many territories may hold an edge, on average
   */
  public TerritoryEngine(Instance instance, int overlap) {
    this.instance = instance;
    Graph graph = instance.graph();
    growth = new TerritoryGrowth(instance);
    capacity = (long) overlap * graph.edgeCount();
    territories = Collections.nCopies(instance.terminalCount(), Territory.EMPTY);
    lengths = new double[graph.edgeCount()];
  }

  public static long bytesFor(Graph graph, int overlap) {
    return SCRATCH.of(graph) + (long) ENTRY_BYTES * overlap * graph.edgeCount();
  }

  @Override
  public long step(long target, Resources resources) {
    for (int run = 1; run < RUNS; run++) {
      run(resources);
    }
    double costWithin = run(resources).costWithin();
    TerritoryProgram point = new TerritoryProgram(instance, territories);
    recordDual(point, point.evaluate(resources.deadline()));
    lengths = point.lengths();
    double cost = instance.graph().weightOf(lengths);
    recordPrimal(cost);
    double unsolved = Math.abs(costWithin - dualValue());
    growing = cost - costWithin > RIM_TO_GROW * unsolved;
    if (grewSlightly && !cramped && cost - costWithin > RIM_TO_HALVE * unsolved) {
      threshold /= 2;
    }
    return RUNS * ITERATIONS * size();
  }

  private TerritorySolver run(Resources resources) {
    resources.deadline().check();
    if (growing) {
      solver = null;
      grow();
    }
    TerritorySolver current =
        solver == null ? new TerritorySolver(instance, territories, balance) : solver;
    solver = current;
    current.run(ITERATIONS, resources);
    territories = current.territories();
    balance = current.balance();
    return current;
  }

  private void grow() {
    long before = size();
    List<Territory> grown = grownFreely();
    cramped = grown.size() < territories.size();
    territories = cramped ? grownEvenly((capacity - before) / territories.size()) : grown;
    grewSlightly = (double) size() < SLIGHT_GROWTH * (double) before;
  }

  /** Stops short at the first territory that does not fit. */
  private List<Territory> grownFreely() {
    List<Territory> grown = new ArrayList<>();
    long free = capacity;
    for (int terminal = 0; terminal < territories.size() && free >= 0; terminal++) {
      Territory next = growth.grown(terminal, territories.get(terminal), threshold, Long.MAX_VALUE);
      free -= next.size();
      if (free >= 0) {
        grown.add(next);
      }
    }
    return grown;
  }

  private List<Territory> grownEvenly(long allowance) {
    return IntStream.range(0, territories.size())
        .mapToObj(
            terminal -> {
              Territory old = territories.get(terminal);
              return growth.grown(terminal, old, threshold, old.size() + allowance);
            })
        .toList();
  }

  /** The number of entries, to which the time of a step is proportional. */
  long size() {
    return territories.stream().mapToLong(Territory::size).sum();
  }

  @Override
  public State state() {
    return cramped && growing ? State.CRAMPED : State.RUNNING;
  }

  @Override
  public double[] lengths() {
    return lengths;
  }

  @Override
  public void startFrom(WarmStart start, Reduction reduction) {
    start
        .as(SavedTerritories.class)
        .ifPresent(
            saved -> {
              territories = saved.carried(reduction).territories();
              threshold = saved.threshold();
            });
  }

  @Override
  protected WarmStart.Point point() {
    return new SavedTerritories(instance, territories, threshold);
  }
}
