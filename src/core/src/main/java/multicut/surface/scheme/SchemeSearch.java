package multicut.surface.scheme;

import static multicut.surface.Field.FAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.resources.Resources;
import multicut.surface.CoverSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.HomologyCover;
import multicut.surface.SystemOfArcs;
import multicut.surface.scheme.ComponentSearch.Context;
import org.jspecify.annotations.Nullable;

/**
 * Minimum multicut on a surface, within any factor 1 + ε: the scheme of Cohen-Addad, Colin de
 * Verdière and de Mesmay (2018), with homology in place of homotopy and portals refined on demand.
 *
 * <p>Each span has a {@link ComponentSearch}, with a lower bound and a best component. The cheapest
 * sufficient combination of the best components is the cut. The cheapest one of the lower bounds is
 * the bound, and each step works on a span of that combination.
 *
 * <p>Invariant: no multicut is lighter than that bound. The proof is in docs/solver/scheme.md.
 */
public final class SchemeSearch implements SurfaceSearch {
  public static final SizeLimit LIMIT = new SizeLimit(5, 6);

  /** A chosen span gets one more turn for every so many spans that there are. */
  private static final int SPANS_PER_TURN = 16;

  private record Work(
      HomologyCover cover, LayoutWorkers workers, Spans spans, List<ComponentSearch> components) {}

  private final CrossMetricSurface surface;
  private final Resources resources;

  /**
   * A simple cut, returned if time runs out before any curve is drawn. It also caps the searches.
   */
  private final Cut fallback;

  private @Nullable Cut drawn;
  private long proven;
  private @Nullable Work work;

  /** For each span, a lower bound on the further components that would make it sufficient. */
  private long[] completion = {};

  private List<Component> curves = List.of();

  /** The instance must be connected, with positive weights, on a surface within the limit. */
  public SchemeSearch(CrossMetricSurface surface, Resources resources) {
    this.surface = surface;
    this.resources = resources;
    fallback = MinimalCut.aroundTerminals(surface.instance());
  }

  /** About the bytes of the tables that a search of this instance starts with, in the plane. */
  public static long tableBytes(Instance instance) {
    int arcs = instance.terminalCount() - 1;
    long faces = Math.max(1, instance.graph().edgeCount() - instance.graph().vertexCount() + 2);
    return (faces << arcs) * (CoverSearch.TABLE_BYTES_PER_POINT + (long) Long.BYTES * arcs);
  }

  @Override
  public Cut best() {
    return drawn == null ? fallback : drawn;
  }

  /** Zero until curves are drawn, so that the fallback is never certified. */
  @Override
  public long lowerBound() {
    return drawn == null ? 0 : proven;
  }

  /** The points of the cover that shortest-path searches have settled. */
  public long visits() {
    return work == null ? 0 : work.workers.visits();
  }

  long portalsSearched() {
    return work == null
        ? 0
        : work.components.stream().mapToLong(ComponentSearch::portalsSearched).sum();
  }

  @Override
  public void advance(Goal goal) {
    resources.deadline().check();
    if (work == null) {
      work = prepare();
      combineCurves(work);
      raiseBound(work);
      return;
    }
    int span = leastSettledSpan(work);
    ComponentSearch component = work.components.get(span);
    long lower = component.lowerBound();
    long upper = component.upperBound();
    long usefulBelow =
        Math.min(drawn == null ? FAR : goal.boundFor(drawn.weight()), ceiling()) - completion[span];
    // Choosing a span takes time in the square of their number, so each keeps its turn for a while.
    int turns = work.components.size() / SPANS_PER_TURN;
    do {
      component.advance(usefulBelow);
    } while (turns-- > 0
        && component.upperBound() == upper
        && component.lowerBound() < Math.min(upper, usefulBelow));
    if (component.upperBound() < upper) {
      combineCurves(work);
    }
    if (component.lowerBound() != lower) {
      raiseBound(work);
    }
  }

  /** Available after the first step. */
  public Spans spans() {
    return Objects.requireNonNull(work).spans;
  }

  /** No optimum has a shorter component with this span. Available after the first step. */
  public long leastLength(int span) {
    return Objects.requireNonNull(work).components.get(span).lowerBound();
  }

  /**
   * If an optimum has a component with this span, its other components are together at least so
   * long. Available after the first step.
   */
  public long leastBesides(int span) {
    return completion[span];
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    if (work != null) {
      work.cover.arcs().forEach(arc -> parts.add(new Part("arc", arc.edges())));
    }
    for (Component curve : curves) {
      for (Portal portal : curve.portals()) {
        parts.add(new Part("skeleton", portal.widened(curve.length()).edges()));
      }
      curve.describe(1, parts);
    }
    return parts;
  }

  private Work prepare() {
    HomologyCover cover = new HomologyCover(new SystemOfArcs(surface, resources.deadline()));
    CoverSearch search = new CoverSearch(cover, resources);
    Separation separation = new Separation(cover);
    ArcSkeleton skeleton = new ArcSkeleton(cover, search, ceiling());
    LayoutWorkers workers = new LayoutWorkers(skeleton, cover, search, resources);
    Context context =
        new Context(
            surface.instance().graph(), separation, skeleton, workers, search, resources.memory());
    Spans spans = new Spans(cover.dimension(), separation::isSufficient);
    List<ComponentSearch> components = new ArrayList<>();
    for (int span = 0; span < spans.count(); span++) {
      ComponentSearch component = new ComponentSearch(context, spans.mask(span));
      if (Spans.rank(spans.mask(span)) == 1 && component.lowerBound() < ceiling()) {
        component.sketchCircle();
      }
      components.add(component);
    }
    return new Work(cover, workers, spans, components);
  }

  /** Of the spans in the combination that gives the lower bound, the one with the widest gap. */
  private int leastSettledSpan(Work work) {
    long[] lower = each(work, ComponentSearch::lowerBound);
    return Arrays.stream(work.spans.cheapest(lower, completion))
        .boxed()
        .max(Comparator.comparingLong(span -> work.components.get(span).upperBound() - lower[span]))
        .orElseThrow();
  }

  private void raiseBound(Work work) {
    completion = work.spans.completions(each(work, ComponentSearch::lowerBound));
    proven = Math.max(proven, completion[0]);
    assert proven <= Math.min(fallback.weight(), weight()) : "the bound exceeds a multicut";
  }

  private void combineCurves(Work work) {
    List<Component> chosen = work.spans.combine(span -> work.components.get(span).best());
    if (chosen.isEmpty()) {
      return;
    }
    Cut cut = Component.union(surface.instance().graph(), chosen);
    if (drawn == null || cut.weight() < drawn.weight()) {
      curves = chosen;
      drawn = cut;
    }
  }

  /** Above the optimum, so that no search needs to look further. */
  private long ceiling() {
    return fallback.weight() + 1;
  }

  private static long[] each(Work work, ToLongFunction<ComponentSearch> length) {
    return work.components.stream().mapToLong(length).toArray();
  }
}
