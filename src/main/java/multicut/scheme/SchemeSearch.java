package multicut.scheme;

import static multicut.surface.Field.FAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.scheme.ComponentSearch.Context;
import multicut.surface.CoverSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.HomologyCover;
import multicut.surface.SystemOfArcs;
import org.jspecify.annotations.Nullable;

/**
 * The approximation scheme of Cohen-Addad, Colin de Verdière and de Mesmay, with homology in place
 * of homotopy and portals refined on demand. Each step improves the combination of components whose
 * lower bound is least. The proof is in docs/scheme.md.
 */
public final class SchemeSearch implements SurfaceSearch {
  public static final SizeLimit LIMIT = new SizeLimit(5, 6);

  private static final int SPANS_PER_TURN = 16;

  private record Work(
      HomologyCover cover, LayoutWorkers workers, Spans spans, List<ComponentSearch> components) {}

  private final CrossMetricSurface surface;
  private final Budget budget;

  /** Stands in until the first curves, in case time runs out. No optimum is heavier. */
  private final Cut fallback;

  private @Nullable Cut drawn;
  private long proven;
  private @Nullable Work work;
  private long[] completion = {};
  private List<Component> curves = List.of();

  /** The instance must be connected, with positive weights, on a surface within the limit. */
  public SchemeSearch(CrossMetricSurface surface, Budget budget) {
    this.surface = surface;
    this.budget = budget;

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

  /** Held back until curves are drawn, so that the fallback is never certified. */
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
    budget.check();
    if (work == null) {
      work = prepare();
      combine(work);
      raise(work);
      return;
    }
    List<ComponentSearch> components = work.components;
    int span =
        Arrays.stream(work.spans.cheapest(each(work, ComponentSearch::lowerBound), completion))
            .boxed()
            .max(
                Comparator.comparingLong(
                    at -> components.get(at).upperBound() - components.get(at).lowerBound()))
            .orElseThrow();
    ComponentSearch component = components.get(span);
    long lower = component.lowerBound();
    long upper = component.upperBound();
    long usefulBelow =
        Math.min(drawn == null ? FAR : goal.boundFor(drawn.weight()), ceiling()) - completion[span];
    // Choosing a span takes time in the square of their number, so each keeps its turn for a while.
    int turns = components.size() / SPANS_PER_TURN;
    do {
      component.advance(usefulBelow);
    } while (turns-- > 0
        && component.upperBound() == upper
        && component.lowerBound() < Math.min(upper, usefulBelow));
    if (component.upperBound() < upper) {
      combine(work);
    }
    if (component.lowerBound() != lower) {
      raise(work);
    }
  }

  /** After the first step. */
  public Spans spans() {
    return Objects.requireNonNull(work).spans;
  }

  /** After the first step: no optimum has a shorter component with this span. */
  public long leastLength(int span) {
    return Objects.requireNonNull(work).components.get(span).lowerBound();
  }

  /** After the first step: an optimum with such a component has at least this much besides. */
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
      curve
          .portals()
          .forEach(
              portal -> parts.add(new Part("skeleton", portal.widened(curve.length()).edges())));
      curve.portals().forEach(portal -> parts.add(new Part("portal", portal.widened(1).edges())));
      parts.add(new Part("curve", curve.edges()));
    }
    return parts;
  }

  private Work prepare() {
    HomologyCover cover = new HomologyCover(new SystemOfArcs(surface, budget));
    CoverSearch search = new CoverSearch(cover, budget);
    Separation separation = new Separation(cover);
    ArcSkeleton skeleton = new ArcSkeleton(cover, search, ceiling());
    LayoutWorkers workers = new LayoutWorkers(skeleton, cover, search, budget);
    Context context =
        new Context(
            surface.instance().graph(), separation, skeleton, workers, search, budget.memory());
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

  private void raise(Work work) {
    completion = work.spans.completions(each(work, ComponentSearch::lowerBound));
    proven = Math.max(proven, completion[0]);
  }

  private void combine(Work work) {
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
