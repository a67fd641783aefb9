package multicut.pipeline;

import static multicut.scheme.SchemeSearch.MAX_GENUS_PLUS_TERMINALS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import multicut.graph.Budget;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.Search;
import multicut.reduce.Piece;
import multicut.reduce.PiecewiseSearch;
import multicut.reduce.Reducer;
import multicut.reduce.Reduction;
import multicut.scheme.SchemeSearch;
import multicut.scheme.SchemeSearch.Part;
import multicut.surface.CrossMetricSurface;

/** The scheme by name: after the local reductions, it alone solves every piece, or refuses. */
final class SchemePlan implements Plan {
  private final Drawing drawing;
  private final Reduction reduction;
  private final Map<Piece, SchemeSearch> searches = new LinkedHashMap<>();
  private final Search search;

  SchemePlan(Instance instance, Drawing drawing, Budget budget) {
    this.drawing = drawing;
    reduction = Reducer.locally(instance, budget);
    Surfaces surfaces = new Surfaces(drawing.embedding(), instance, reduction);
    search =
        new PiecewiseSearch(
            reduction,
            piece ->
                searches.computeIfAbsent(
                    piece,
                    absent -> new SchemeSearch(withinLimit(surfaces.of(piece), drawing), budget)));
  }

  private static CrossMetricSurface withinLimit(CrossMetricSurface surface, Drawing drawing) {
    if (size(surface) <= MAX_GENUS_PLUS_TERMINALS) {
      return surface;
    }
    return Surfaces.planar(surface.instance())
        .filter(planar -> size(planar) <= MAX_GENUS_PLUS_TERMINALS)
        .orElseThrow(
            () ->
                new BadInput(
                    ("The scheme takes g + t up to %d. After reductions, this network has Euler genus g = %d"
                            + " (embedding: %s) and t = %d terminals, each piece of a zone counting as one."
                            + " Use method 'auto', which takes any network.")
                        .formatted(
                            MAX_GENUS_PLUS_TERMINALS,
                            surface.eulerGenus(),
                            drawing.source().label(),
                            surface.boundaries().length)));
  }

  static int size(CrossMetricSurface surface) {
    return surface.eulerGenus() + surface.boundaries().length;
  }

  @Override
  public Search search() {
    return search;
  }

  @Override
  public String method() {
    return Method.SCHEME.label();
  }

  @Override
  public OptionalInt eulerGenus() {
    return OptionalInt.of(drawing.eulerGenus());
  }

  /** The scheme's parts as they stand, in the network's edges. */
  List<Part> parts() {
    int[][] originals =
        new Partition(reduction.edgeMap(), reduction.kernel().graph().edgeCount()).members();
    List<Part> parts = new ArrayList<>();
    searches.forEach(
        (piece, scheme) -> {
          for (Part part : scheme.parts()) {
            int[] edges =
                Arrays.stream(part.edges())
                    .flatMap(edge -> Arrays.stream(originals[piece.edges()[edge]]))
                    .toArray();
            parts.add(new Part(part.kind(), edges));
          }
        });
    return parts;
  }
}
