package multicut.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.FixedPoint;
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
 */
final class TerritoryRelaxation extends Relaxation {
  /** The solver's three points and its tables, with three slots for four entries. */
  private static final int ENTRY_BYTES = 128;

  /** The arrays by vertex and by edge. */
  private static final Footprint SCRATCH = new Footprint(80, 120);

  /** A slice has so many runs, and the territories may grow before each. */
  private static final int RUNS = 3;

  private static final int ITERATIONS = 24;
  private static final double FIRST_BALANCE = 0.3;
  private static final double FIRST_THRESHOLD = 0.07;

  /**
   * The gap between the fractional cut and the bound has two parts: what the rims hide, and what
   * the solver has yet to close. Territories grow while the first is above this multiple of the
   * second.
   */
  private static final double RIM_TO_GROW = 0.5;

  /** Above this multiple, the threshold halves if they have all but ceased to grow. */
  private static final double RIM_TO_HALVE = 2;

  private static final double SLIGHT_GROWTH = 1.06;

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
   * @param room how many territories may hold an edge, on average
   */
  TerritoryRelaxation(Instance instance, int room) {
    super(instance, FixedPoint.of(instance.graph()));
    growth = new TerritoryGrowth(instance);
    capacity = (long) room * graph.edgeCount();
    territories = Collections.nCopies(instance.terminalCount(), Territory.EMPTY);
    lengths = new double[graph.edgeCount()];
  }

  static long bytesFor(Graph graph, int room) {
    return SCRATCH.of(graph) + (long) ENTRY_BYTES * room * graph.edgeCount();
  }

  @Override
  protected void iterate(Resources resources) {
    for (int run = 1; run < RUNS; run++) {
      run(resources);
    }
    double costWithin = run(resources).costWithin();
    TerritoryProgram point = new TerritoryProgram(instance, territories);
    recordDual(point.dualValue(units));
    lengths = point.lengths();
    double cost = weightOf(lengths);
    recordPrimal(cost);
    double unsolved = Math.abs(costWithin - dualValue());
    growing = cost - costWithin > RIM_TO_GROW * unsolved;
    if (grewSlightly && !cramped && cost - costWithin > RIM_TO_HALVE * unsolved) {
      threshold /= 2;
    }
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

  /** The number of entries, to which the time of a slice is proportional. */
  long size() {
    return territories.stream().mapToLong(Territory::size).sum();
  }

  @Override
  boolean isCramped() {
    return cramped && growing;
  }

  @Override
  protected double[] edgeLengths() {
    return lengths;
  }

  @Override
  protected List<Reduction> branches() {
    return Branching.onEdge(Undirected.KIND, instance, lengths);
  }

  @Override
  protected WarmStart warmStart() {
    return new SavedTerritories(instance, territories, threshold);
  }

  /** Call it before the first slice. */
  void startFrom(SavedTerritories saved) {
    territories = saved.territories();
    threshold = saved.threshold();
  }
}
