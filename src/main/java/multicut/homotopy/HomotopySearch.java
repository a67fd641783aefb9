package multicut.homotopy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.MinimalCut;
import multicut.scheme.Component;
import multicut.scheme.SchemeSearch;
import multicut.scheme.SizeLimit;
import multicut.scheme.SurfaceSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.SystemOfArcs;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm of Cohen-Addad, Colin de Verdière and de Mesmay as they wrote it. The paper leaves
 * its constants open, so each round allows one more crossing with each arc and halves ε, until the
 * cut meets the goal against the scheme's lower bound. The scheme's own cut is never used.
 */
public final class HomotopySearch implements SurfaceSearch {
  public static final SizeLimit LIMIT = new SizeLimit(4, 4);

  /** The scheme first runs this much finer than asked, since its bounds prune the enumeration. */
  private static final int BOUND_SHARPNESS = 4;

  private record Work(CutSurface cut, EligibleTopologies enumeration, Candidates candidates) {}

  private record Core(int span, CoreSearch search) {}

  private final CrossMetricSurface surface;
  private final Graph graph;
  private final double epsilon;
  private final Budget budget;
  private final SchemeSearch scheme;

  /** Stands in only until the first candidate, in case time runs out. */
  private final Cut fallback;

  private final List<EligibleTopology> topologies = new ArrayList<>();
  private final Deque<Core> cores = new ArrayDeque<>();
  private @Nullable Work work;
  private int round;

  /** The surface must be connected and within the limit, and the weights positive. */
  public HomotopySearch(CrossMetricSurface surface, double epsilon, Budget budget) {
    this.surface = surface;
    this.graph = surface.instance().graph();
    this.epsilon = epsilon;
    this.budget = budget;
    scheme = new SchemeSearch(surface, budget);
    fallback = MinimalCut.aroundTerminals(surface.instance());
  }

  /**
   * The least epsilon that it can reach. That is 0 unless the weights are so large that they lose
   * bits; each edge of a cut may then be misjudged by those, and no edge is lighter than the
   * lightest.
   */
  public static double finestEpsilon(Graph graph) {
    long lightest = IntStream.range(0, graph.edgeCount()).mapToLong(graph::weight).min().orElse(1);
    int lost = Disk.coarsening(graph);
    return lost == 0 ? 0 : BOUND_SHARPNESS * Math.scalb(1.0, lost) / (double) lightest;
  }

  @Override
  public Cut best() {
    return work == null ? fallback : work.candidates.best().orElse(fallback);
  }

  /** Held back until there is a candidate, so that the fallback is never certified. */
  @Override
  public long lowerBound() {
    return hasCandidate() ? scheme.lowerBound() : 0;
  }

  @Override
  public void advance(Goal goal) {
    budget.check();
    Goal sharp = Goal.within(Math.min(epsilon, 1) / BOUND_SHARPNESS);
    long target = goal.boundFor(weight());
    if (!scheme.meets(sharp)) {
      scheme.advance(sharp);
    } else if (work == null) {
      budget.memory().lease(Footprint.SURFACE.of(graph));
      CutSurface cut = new CutSurface(new Disk(new SystemOfArcs(surface, budget)), budget);
      work = new Work(cut, new EligibleTopologies(cut), new Candidates(graph, scheme.spans()));
    } else if (hasCandidate() && scheme.weight() >= target) {
      // The candidate may be good enough already, with only the proof missing.
      scheme.advance(weight -> Math.min(weight, target));
    } else if (cores.isEmpty()) {
      deepen(work);
    } else {
      advanceCore(work);
    }
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    if (work != null) {
      Disk disk = work.cut.disk();
      IntStream.range(0, disk.letterCount() / 2)
          .forEach(arc -> parts.add(new Part("arc", disk.shore(arc).edges())));
      work.candidates.describe(parts);
    }
    return parts;
  }

  /** How many crossings with each arc it has allowed so far. */
  int round() {
    return round;
  }

  private boolean hasCandidate() {
    return work != null && work.candidates.best().isPresent();
  }

  /** Step 4, the closed curves of this round; and the cores of all rounds so far, more finely. */
  private void deepen(Work work) {
    round++;
    Words words = work.cut.words();
    for (EligibleTopology topology : work.enumeration.crossingAtMost(round)) {
      if (topology.isCircle()) {
        int word = words.conjugate(topology.shape().classOfEdge()[0]).core();
        int[] edges = work.cut.closedCurves(word).shortest().crossedEdges();
        work.candidates.offer(
            spanOf(topology, words), Component.of(graph, edges, List.of()), List.of());
      } else {
        topologies.add(topology);
      }
    }
    for (EligibleTopology topology : topologies) {
      int span = spanOf(topology, words);
      if (scheme.leastLength(span) < usefulBelow(span, work)) {
        cores.add(new Core(span, new CoreSearch(topology, roundEpsilon(), round, work.cut)));
      }
    }
  }

  /** The topologies take turns. */
  private void advanceCore(Work work) {
    Core core = cores.remove();
    boolean more =
        core.search.advance(
            () ->
                work.cut
                    .disk()
                    .length((long) ((double) usefulBelow(core.span, work) / (1 + roundEpsilon()))),
            (edges, portals, skeleton) ->
                work.candidates.offer(core.span, Component.of(graph, edges, portals), skeleton));
    if (more && scheme.leastLength(core.span) < usefulBelow(core.span, work)) {
      cores.add(core);
    } else {
      core.search.release();
    }
  }

  /** A longer core improves neither its span nor the cut, or is too long for any certificate. */
  private long usefulBelow(int span, Work work) {
    long ceiling =
        (long) Math.min(Graph.MAX_TOTAL_WEIGHT, (1 + epsilon) * (double) scheme.weight()) + 1;
    long whole = Math.min(ceiling, work.candidates.best().map(Cut::weight).orElse(ceiling));
    return Math.min(work.candidates.shortest(span), whole - scheme.leastBesides(span));
  }

  private double roundEpsilon() {
    return Math.scalb(Math.min(epsilon, 1), -round);
  }

  private int spanOf(EligibleTopology topology, Words words) {
    return scheme.spans().indexOf(topology.span(words));
  }
}
