package multicut.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.Search;
import multicut.model.BadInput;
import multicut.model.Method;
import multicut.presolve.Piece;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.resources.Resources;
import multicut.search.PiecewiseSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.surface.homotopy.HomotopySearch;
import multicut.surface.scheme.SchemeSearch;
import multicut.surface.scheme.SizeLimit;
import multicut.surface.scheme.SurfaceSearch;
import multicut.surface.scheme.SurfaceSearch.Part;

/**
 * The plan of method {@code scheme} or {@code homotopy}. After exact reductions, that method solves
 * every piece, or the call is refused.
 */
final class SurfacePlan implements Plan {
  private final Method method;
  private final Optional<Drawing> drawing;
  private final Reduction reduction;
  private final Map<Piece, SurfaceSearch> searches = new LinkedHashMap<>();
  private final Search search;

  /**
   * @param drawing absent for a joined network, which is plane
   */
  private SurfacePlan(
      Reduction reduction,
      Optional<Drawing> drawing,
      Function<Piece, CrossMetricSurface> surfaceOf,
      Settings settings,
      Resources resources) {
    this.reduction = reduction;
    this.drawing = drawing;
    method = settings.method() == Method.HOMOTOPY ? Method.HOMOTOPY : Method.SCHEME;
    resources.progress().enter("embedding");
    search =
        PiecewiseSearch.eachOnItsOwn(
            reduction,
            piece ->
                searches.computeIfAbsent(
                    piece,
                    absent -> searchOn(surfaceOf.apply(piece), settings.epsilon(), resources)));
  }

  /** On the surface that the whole network is drawn on. It runs no flow. */
  static SurfacePlan on(
      Drawing drawing, Instance instance, Settings settings, Resources resources) {
    resources.progress().enter("reducing");
    Reduction local = Reducer.locally(instance, resources);
    resources.progress().enter("embedding");
    Surfaces surfaces = new Surfaces(drawing.embedding(), instance, local);
    return new SurfacePlan(local, Optional.of(drawing), surfaces::of, settings, resources);
  }

  /**
   * For a joined network. With three terminals or more, the isolating cuts are contracted first;
   * with two, that flow would leave the method nothing to do.
   *
   * @param whole is asked for only if a zone in several pieces makes the reduced network non-planar
   */
  static SurfacePlan inThePlane(
      Supplier<Embedding> whole, Instance instance, Settings settings, Resources resources) {
    resources.progress().enter("reducing");
    Reduction local = Reducer.locally(instance, resources);
    Reduction reduction =
        local.kernel().terminalCount() > 2 ? Reducer.further(local, resources) : local;
    IdentityHashMap<Reduction, Surfaces> built = new IdentityHashMap<>();
    Supplier<Surfaces> split =
        () ->
            built.computeIfAbsent(
                reduction, once -> new Surfaces(whole.get(), instance, reduction));
    return new SurfacePlan(
        reduction,
        Optional.empty(),
        piece -> Surfaces.planar(piece.instance()).orElseGet(() -> split.get().of(piece)),
        settings,
        resources);
  }

  private SurfaceSearch searchOn(CrossMetricSurface given, double epsilon, Resources resources) {
    resources.progress().enter("embedding");
    if (method == Method.SCHEME) {
      return new SchemeSearch(within(SchemeSearch.LIMIT, given), resources);
    }
    CrossMetricSurface surface = within(HomotopySearch.LIMIT, given);
    if (!surface.isConnected()) {
      surface =
          Surfaces.planar(surface.instance())
              .orElseThrow(
                  () ->
                      new BadInput(
                          "Method 'homotopy' needs a connected surface, but only a zone in several"
                              + " pieces holds this one together. Use method 'auto' or 'scheme'."));
    }
    double finest = HomotopySearch.finestEpsilon(surface.instance().graph());
    if (epsilon < finest) {
      throw new BadInput(
          "Method 'homotopy' cannot tell these weights apart finely enough for epsilon %s. Give %s or more, round the weights, or use method 'scheme'."
              .formatted(epsilon, finest));
    }
    return new HomotopySearch(surface, epsilon, resources);
  }

  private CrossMetricSurface within(SizeLimit limit, CrossMetricSurface surface) {
    if (limit.admits(surface)) {
      return surface;
    }
    return Surfaces.planar(surface.instance())
        .filter(limit::admits)
        .orElseThrow(() -> tooLarge(limit, surface));
  }

  private BadInput tooLarge(SizeLimit limit, CrossMetricSurface surface) {
    boolean joiningMayHelp =
        surface.eulerGenus() > 0
            && surface.instance().terminalCount() <= limit.terminalsInThePlane();
    return new BadKeys(
        "Method '%s' takes %s. After reductions, this network has Euler genus g = %d"
            + " (embedding: %s) and t = %d terminals, each piece of a zone counting as one. "
            + (joiningMayHelp
                ? "For a cordon on the map, %s, which makes the network plane. Or use"
                : "Use")
            + " method 'auto', which takes any network.",
        method.label(),
        limit.describe(),
        surface.eulerGenus(),
        drawing.map(given -> given.source().label()).orElse("joined crossings"),
        surface.boundaries().length,
        Keys.JOIN_CROSSINGS.setTo(true));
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
    return OptionalInt.of(drawing.map(Drawing::eulerGenus).orElse(0));
  }

  /** The arcs, portals and curves that the searches hold now, in the instance's edges. */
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
