package multicut.pipeline;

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
import multicut.homotopy.HomotopySearch;
import multicut.reduce.Piece;
import multicut.reduce.PiecewiseSearch;
import multicut.reduce.Reducer;
import multicut.reduce.Reduction;
import multicut.scheme.SchemeSearch;
import multicut.scheme.SurfaceSearch;
import multicut.scheme.SurfaceSearch.Part;
import multicut.surface.CrossMetricSurface;

/**
 * A method for surfaces, by name: after the local reductions, it solves every piece, or refuses.
 */
final class SurfacePlan implements Plan {
  private final Method method;
  private final Drawing drawing;
  private final Reduction reduction;
  private final Map<Piece, SurfaceSearch> searches = new LinkedHashMap<>();
  private final Search search;

  SurfacePlan(Instance instance, Drawing drawing, Settings settings, Budget budget) {
    this.drawing = drawing;
    method = settings.method() == Method.HOMOTOPY ? Method.HOMOTOPY : Method.SCHEME;
    budget.enter("reducing");
    reduction = Reducer.locally(instance, budget);
    budget.enter("embedding");
    Surfaces surfaces = new Surfaces(drawing.embedding(), instance, reduction);
    search =
        new PiecewiseSearch(
            reduction,
            piece ->
                searches.computeIfAbsent(
                    piece, absent -> searchOn(surfaces.of(piece), settings.epsilon(), budget)));
  }

  private SurfaceSearch searchOn(CrossMetricSurface given, double epsilon, Budget budget) {
    budget.enter("embedding");
    if (method == Method.SCHEME) {
      return new SchemeSearch(within(SchemeSearch.MAX_GENUS_PLUS_TERMINALS, given), budget);
    }
    CrossMetricSurface surface = within(HomotopySearch.MAX_GENUS_PLUS_TERMINALS, given);
    if (!surface.isConnected()) {
      surface =
          Surfaces.planar(surface.instance())
              .orElseThrow(
                  () ->
                      new BadInput(
                          "Method 'homotopy' needs a connected surface, but only a zone in several"
                              + " pieces holds this one together. Use method 'auto' or 'scheme'."));
    }
    return new HomotopySearch(surface, epsilon, budget);
  }

  private CrossMetricSurface within(int limit, CrossMetricSurface surface) {
    if (size(surface) <= limit) {
      return surface;
    }
    return Surfaces.planar(surface.instance())
        .filter(planar -> size(planar) <= limit)
        .orElseThrow(
            () ->
                new BadInput(
                    ("Method '%s' takes g + t up to %d. After reductions, this network has Euler genus g = %d"
                            + " (embedding: %s) and t = %d terminals, each piece of a zone counting as one."
                            + " Use method 'auto', which takes any network.")
                        .formatted(
                            method.label(),
                            limit,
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
    return method.label();
  }

  @Override
  public OptionalInt eulerGenus() {
    return OptionalInt.of(drawing.eulerGenus());
  }

  /** The method's parts as they stand, in the network's edges. */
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
