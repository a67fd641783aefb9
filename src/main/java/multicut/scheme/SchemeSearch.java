package multicut.scheme;

import static multicut.surface.Field.FAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import multicut.graph.Bounds;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.scheme.ComponentSearch.Component;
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
public final class SchemeSearch implements Search {
  /** The most that the Euler genus and the number of holes may add up to. */
  public static final int MAX_GENUS_PLUS_TERMINALS = 5;

  /** One of the scheme's parts, as the edges that it crosses. */
  public record Part(String kind, int[] edges) {}

  private record Work(
      HomologyCover cover, CoverSearch search, Spans spans, List<ComponentSearch> components) {}

  private final CrossMetricSurface surface;
  private final Budget budget;
  private final Bounds bounds;
  private @Nullable Work work;
  private long[] completion = {};
  private List<Component> curves = List.of();

  /** The instance must be connected, with positive weights, on a surface within the limit. */
  public SchemeSearch(CrossMetricSurface surface, Budget budget) {
    this.surface = surface;
    this.budget = budget;
    bounds = new Bounds(MinimalCut.aroundTerminals(surface.instance()));
  }

  @Override
  public Cut best() {
    return bounds.best();
  }

  @Override
  public long lowerBound() {
    return bounds.lower();
  }

  /** The points of the cover that shortest-path searches have settled. */
  public long visits() {
    return work == null ? 0 : work.search.visits();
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
    component.advance(bounds.target(goal) - completion[span]);
    if (component.upperBound() < upper) {
      combine(work);
    }
    if (component.lowerBound() != lower) {
      raise(work);
    }
  }

  /** The arcs, and for the best curves found: their skeleton, their portals, and themselves. */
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
    Skeleton skeleton = new Skeleton(cover, search, bounds.best().weight() + 1);
    Context context = new Context(surface.instance().graph(), separation, skeleton, search);
    Spans spans = new Spans(cover.dimension(), separation::isSufficient);
    List<ComponentSearch> components = new ArrayList<>();
    for (int span = 0; span < spans.count(); span++) {
      ComponentSearch component = new ComponentSearch(context, spans.mask(span));
      if (Spans.rank(spans.mask(span)) == 1 && component.lowerBound() <= bounds.best().weight()) {
        component.sketchCircle();
      }
      components.add(component);
    }
    return new Work(cover, search, spans, components);
  }

  private void raise(Work work) {
    completion = work.spans.completions(each(work, ComponentSearch::lowerBound));
    bounds.raise(completion[0]);
  }

  private void combine(Work work) {
    long[] lengths = each(work, ComponentSearch::upperBound);
    long[] rest = work.spans.completions(lengths);
    if (rest[0] == FAR) {
      return;
    }
    List<Component> chosen =
        Arrays.stream(work.spans.cheapest(lengths, rest))
            .mapToObj(span -> work.components.get(span).best().orElseThrow())
            .toList();
    BitSet edges = new BitSet();
    chosen.forEach(curve -> Arrays.stream(curve.edges()).forEach(edges::set));
    Cut cut = Cut.of(surface.instance().graph(), edges);
    if (curves.isEmpty() || cut.weight() <= bounds.best().weight()) {
      curves = chosen;
    }
    bounds.offer(cut);
  }

  private static long[] each(Work work, ToLongFunction<ComponentSearch> length) {
    return work.components.stream().mapToLong(length).toArray();
  }
}
