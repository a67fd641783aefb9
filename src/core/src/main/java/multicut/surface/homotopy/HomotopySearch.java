package multicut.surface.homotopy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.MinimalCut;
import multicut.resources.Resources;
import multicut.surface.CrossMetricSurface;
import multicut.surface.SystemOfArcs;
import multicut.surface.scheme.Component;
import multicut.surface.scheme.SchemeSearch;
import multicut.surface.scheme.SizeLimit;
import multicut.surface.scheme.SurfaceSearch;
import org.jspecify.annotations.Nullable;

/**
 * Minimum multicut on a surface by the main algorithm of Cohen-Addad, Colin de Verdière and de
 * Mesmay (2018, Section 9), as they wrote it. {@link #advanceMainAlgorithm} has its five steps.
 *
 * <p>The paper leaves its constants open, so the search runs in rounds. Each round allows one more
 * crossing with each arc and halves ε, until the cut meets the goal. The paper's algorithm proves
 * no bound, so a {@link SchemeSearch} runs beside it.
 *
 * <p>Invariant: the lower bound is the scheme's, and the scheme's cut is never returned.
 */
public final class HomotopySearch implements SurfaceSearch {
  public static final SizeLimit LIMIT = new SizeLimit(4, 4);

  /**
   * The scheme first runs to ε divided by this, since tighter bounds prune more of the enumeration.
   */
  private static final int BOUND_SHARPNESS = 4;

  private record Work(CutSurface cut, EligibleTopologies enumeration, Candidates candidates) {}

  private final CrossMetricSurface surface;
  private final Graph graph;
  private final double epsilon;
  private final Resources resources;
  private final SchemeSearch scheme;

  /** A simple cut, returned if time runs out before the first candidate. */
  private final Cut fallback;

  private final List<EligibleTopology> coreTopologies = new ArrayList<>();

  /** This round's searches that have work left, in the order of their turns. */
  private final Deque<CoreSearch> cores = new ArrayDeque<>();

  private @Nullable Work work;
  private int round;

  /** The surface must be connected and within the limit, and the weights positive. */
  public HomotopySearch(CrossMetricSurface surface, double epsilon, Resources resources) {
    this.surface = surface;
    this.graph = surface.instance().graph();
    this.epsilon = epsilon;
    this.resources = resources;
    scheme = new SchemeSearch(surface, resources);
    fallback = MinimalCut.aroundTerminals(surface.instance());
  }

  /**
   * The least epsilon that it can reach. That is 0 unless the weights are so large that the {@link
   * Disk} drops their low bits. Each edge may then be misjudged by the dropped amount, which
   * matters most for the lightest edge.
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

  /** Zero until there is a candidate, so that the fallback is never certified. */
  @Override
  public long lowerBound() {
    return hasCandidate() ? scheme.lowerBound() : 0;
  }

  @Override
  public void advance(Goal goal) {
    resources.deadline().check();
    Goal sharp = Goal.within(Math.min(epsilon, 1) / BOUND_SHARPNESS);
    long target = goal.boundFor(weight());
    if (!scheme.meets(sharp)) {
      scheme.advance(sharp);
    } else if (hasCandidate() && scheme.weight() >= target) {
      // The candidate may be good enough already, with only the proof missing.
      scheme.advance(weight -> Math.min(weight, target));
    } else {
      advanceMainAlgorithm(prepared());
    }
  }

  /**
   * Does a small part of the paper's five steps. A round starts with step 4, whose cheap candidates
   * prune the other steps. Then its cores take turns at steps 1 to 3.
   */
  private void advanceMainAlgorithm(Work work) {
    if (cores.isEmpty()) {
      round++;
      for (EligibleTopology topology : work.enumeration.crossingAtMost(round)) {
        if (topology.isCircle()) {
          // Step 4: the shortest closed curve of each homotopy class, offered to step 5.
          work.candidates.offer(spanOf(topology, work), closedCurve(topology, work), List.of());
        } else {
          coreTopologies.add(topology);
        }
      }
      queueCores(work);
      return;
    }
    CoreSearch core = cores.remove();
    LongSupplier cutoff = () -> cutoff(core.span(), work);
    boolean exhausted = false;
    if (!core.hasLayoutLeft()) {
      // Step 1: the next skeleton, and the layouts in which it cuts the core into a tree.
      exhausted = !core.buildNextSkeleton(cutoff.getAsLong());
    } else {
      // Step 2: portals on the skeleton, for one layout.
      CoreSearch.Portals portals = core.placeNextPortals();
      // Step 3: the shortest trees of that layout with their leaves at the portals.
      core.drawTrees(
          portals,
          cutoff,
          // Step 5: keep the shortest union of cores and closed curves that is a multicut dual.
          drawn -> work.candidates.offer(core.span(), drawn, core.skeleton()));
    }
    if (!exhausted && mayImprove(core.span(), work)) {
      cores.add(core);
    } else {
      core.release();
    }
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    if (work != null) {
      work.cut.disk().shores().forEach(shore -> parts.add(new Part("arc", shore.edges())));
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

  /** Cuts the surface along K, the first time that it is called. */
  private Work prepared() {
    if (work == null) {
      resources.memory().lease(Footprint.SURFACE.of(graph));
      CutSurface cut =
          new CutSurface(new Disk(new SystemOfArcs(surface, resources.deadline())), resources);
      work = new Work(cut, new EligibleTopologies(cut), new Candidates(graph, scheme.spans()));
    }
    return work;
  }

  private Component closedCurve(EligibleTopology circle, Work work) {
    int word = work.cut.words().conjugate(circle.shape().classOfEdge()[0]).core();
    return Component.of(graph, work.cut.closedCurves(word).shortest().crossedEdges(), List.of());
  }

  /** The topologies of earlier rounds are searched again, with this round's finer ε. */
  private void queueCores(Work work) {
    for (EligibleTopology topology : coreTopologies) {
      int span = spanOf(topology, work);
      if (mayImprove(span, work)) {
        cores.add(new CoreSearch(topology, span, roundEpsilon(), round, work.cut));
      }
    }
  }

  private boolean mayImprove(int span, Work work) {
    return scheme.leastLength(span) < usefulBelow(span, work);
  }

  /** In the disk's units. A core is sought only if it gains a factor of 1 + the round's ε. */
  private long cutoff(int span, Work work) {
    return work.cut.disk().length((long) ((double) usefulBelow(span, work) / (1 + roundEpsilon())));
  }

  /**
   * The length from which a core of this span is useless: it would improve neither its span nor the
   * cut, or would make a cut too heavy to certify.
   */
  private long usefulBelow(int span, Work work) {
    long ceiling =
        (long) Math.min(Graph.MAX_TOTAL_WEIGHT, (1 + epsilon) * (double) scheme.weight()) + 1;
    long whole = Math.min(ceiling, work.candidates.best().map(Cut::weight).orElse(ceiling));
    return Math.min(work.candidates.shortest(span), whole - scheme.leastBesides(span));
  }

  private double roundEpsilon() {
    return Math.scalb(Math.min(epsilon, 1), -round);
  }

  private int spanOf(EligibleTopology topology, Work work) {
    return scheme.spans().indexOf(topology.span(work.cut.words()));
  }
}
