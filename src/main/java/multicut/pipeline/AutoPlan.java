package multicut.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import multicut.graph.Budget;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.graph.Memory;
import multicut.graph.Search;
import multicut.reduce.Piece;
import multicut.reduce.PiecewiseSearch;
import multicut.reduce.Reducer;
import multicut.reduce.Reduction;
import multicut.relaxation.RelaxationSearch;
import multicut.scheme.SchemeSearch;
import multicut.scheme.SizeLimit;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;

/** The scheme on the pieces where {@link SchemeWins}, and the relaxation on the others. */
final class AutoPlan implements Plan {
  private final List<SchemeFirst> attempts = new ArrayList<>();
  private final Optional<Embedding> rotations;
  private final Search search;
  private final int kernelEdges;
  private final boolean solvedByReduction;

  /** Meshes are chosen before any flow: there, the isolating cuts can cost more than the scheme. */
  AutoPlan(Instance instance, Optional<Embedding> rotations, boolean joined, Budget budget) {
    this.rotations = rotations;
    boolean justAFlow = instance.terminalCount() == 2 && !SchemeWins.mayBeMesh(instance);
    Reduction reduction =
        justAFlow ? Reducer.fully(instance, budget) : Reducer.locally(instance, budget);
    List<Piece> pieces =
        SchemeWins.isMesh(instance, reduction.kernel(), joined)
            ? Piece.split(reduction.kernel())
            : List.of();
    Map<Piece, CrossMetricSurface> chosen =
        embed(pieces, SchemeWins::inMesh, SchemeWins.IN_MESHES, instance, reduction, budget);
    if (chosen.isEmpty()) {
      reduction = Reducer.further(reduction, budget);
      pieces = joined ? Piece.split(reduction.kernel()) : List.of();
      chosen = embed(pieces, SchemeWins::inJoined, SchemeSearch.LIMIT, instance, reduction, budget);
    }
    kernelEdges = reduction.kernel().graph().edgeCount();
    search = searchOf(reduction, pieces, chosen, budget);
    solvedByReduction = search.lowerBound() == search.weight();
  }

  /** The surfaces of the suitable pieces that are within the limit, if there is memory for them. */
  private Map<Piece, CrossMetricSurface> embed(
      List<Piece> pieces,
      Predicate<Instance> suitable,
      SizeLimit limit,
      Instance instance,
      Reduction reduction,
      Budget budget) {
    Map<Piece, CrossMetricSurface> chosen = new HashMap<>();
    List<Piece> candidates =
        pieces.stream().filter(piece -> suitable.test(piece.instance())).toList();
    long bytes =
        Footprint.SURFACE.of(rotations.isPresent() ? instance.graph() : reduction.kernel().graph());
    long tables =
        candidates.stream().mapToLong(piece -> SchemeSearch.tableBytes(piece.instance())).sum();
    if (candidates.isEmpty() || !budget.memory().hasRoomFor(bytes + tables)) {
      return chosen;
    }
    Memory.Lease lease = budget.memory().lease(bytes);
    budget.enter("embedding");
    // Coordinates are not read: they beat a planarity test only at a genus that is too high here.
    Optional<Surfaces> given = rotations.map(whole -> new Surfaces(whole, instance, reduction));
    for (Piece piece : candidates) {
      budget.enter("embedding");
      given
          .map(surfaces -> surfaces.of(piece))
          .or(() -> Surfaces.planar(piece.instance()))
          .filter(limit::admits)
          .ifPresent(surface -> chosen.put(piece, surface));
    }
    if (chosen.isEmpty()) {
      lease.close();
    }
    budget.enter("reducing");
    return chosen;
  }

  private Search searchOf(
      Reduction reduction,
      List<Piece> pieces,
      Map<Piece, CrossMetricSurface> chosen,
      Budget budget) {
    return chosen.isEmpty()
        ? RelaxationSearch.after(reduction, budget)
        : new PiecewiseSearch(
            reduction,
            pieces,
            piece -> searchOf(piece, Optional.ofNullable(chosen.get(piece)), budget));
  }

  private Search searchOf(Piece piece, Optional<CrossMetricSurface> surface, Budget budget) {
    if (surface.isEmpty()) {
      return RelaxationSearch.after(Reducer.fully(piece.instance(), budget), budget);
    }
    SchemeFirst attempt = new SchemeFirst(surface.get(), budget);
    attempts.add(attempt);
    return attempt;
  }

  @Override
  public Search search() {
    return search;
  }

  @Override
  public String method() {
    if (solvedByReduction) {
      return "reduction";
    }
    return (isMostlyScheme() ? Method.SCHEME : Method.RELAXATION).label();
  }

  /** A small plane corner does not make the scheme the method of a whole road network. */
  private boolean isMostlyScheme() {
    return 2
            * attempts.stream()
                .filter(attempt -> !attempt.handedOver())
                .mapToLong(SchemeFirst::edgeCount)
                .sum()
        > kernelEdges;
  }

  @Override
  public OptionalInt eulerGenus() {
    return isMostlyScheme()
        ? OptionalInt.of(rotations.map(Embedding::eulerGenus).orElse(0))
        : OptionalInt.empty();
  }
}
