package multicut.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.model.Method;
import multicut.presolve.Piece;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.PiecewiseSearch;
import multicut.search.RelaxationSearch;
import multicut.surface.Embedding;
import multicut.surface.scheme.SchemeSearch;

/**
 * The plan of method {@code auto}: the scheme on the pieces where {@link SchemeWins}, and the
 * relaxation on all others.
 *
 * @param attempts the searches of the pieces that start with the scheme
 * @param kernelEdges how many edges the reductions left
 * @param rotations the user's embedding of the whole network, if there is one
 */
record AutoPlan(
    Search search,
    List<SchemeFirst> attempts,
    int kernelEdges,
    boolean solvedByReduction,
    Optional<Embedding> rotations)
    implements Plan {
  /** The method's name when no search was needed. */
  static final String REDUCTION = "reduction";

  /** Reduces the instance, chooses the pieces for the scheme, and sets up the searches. */
  static AutoPlan of(
      Instance instance, Optional<Embedding> rotations, boolean joined, Resources resources) {
    SchemeCandidates candidates = new SchemeCandidates(instance, rotations, resources);
    boolean justAFlow = instance.terminalCount() == 2 && !SchemeWins.mayBeMesh(instance);
    Reduction reduction =
        justAFlow ? Reducer.fully(instance, resources) : Reducer.locally(instance, resources);
    // A mesh is recognised before any flow, since its isolating cuts can cost more than the scheme.
    List<Piece> pieces =
        SchemeWins.isMesh(instance, reduction.kernel(), joined)
            ? Piece.split(reduction.kernel())
            : List.of();
    Map<Piece, SchemeFirst> chosen =
        candidates.choose(reduction, pieces, SchemeWins::inMesh, SchemeWins.IN_MESHES);
    if (chosen.isEmpty()) {
      reduction = Reducer.further(reduction, resources);
      pieces = joined ? Piece.split(reduction.kernel()) : List.of();
      chosen = candidates.choose(reduction, pieces, SchemeWins::inJoined, SchemeSearch.LIMIT);
    }
    return of(reduction, pieces, chosen, rotations, resources);
  }

  /** The scheme on every piece that it can take, whether it wins there or not. */
  static AutoPlan preferringScheme(Instance instance, Resources resources) {
    Reduction reduction = Reducer.locally(instance, resources);
    List<Piece> pieces = Piece.split(reduction.kernel());
    Map<Piece, SchemeFirst> chosen =
        new SchemeCandidates(instance, Optional.empty(), resources)
            .choose(
                reduction,
                pieces,
                own -> own.terminalCount() <= SchemeSearch.LIMIT.terminalsInThePlane(),
                SchemeSearch.LIMIT);
    return of(reduction, pieces, chosen, Optional.empty(), resources);
  }

  private static AutoPlan of(
      Reduction reduction,
      List<Piece> pieces,
      Map<Piece, SchemeFirst> chosen,
      Optional<Embedding> rotations,
      Resources resources) {
    Search search = searchOf(reduction, pieces, chosen, resources);
    return new AutoPlan(
        search,
        List.copyOf(chosen.values()),
        reduction.kernel().graph().edgeCount(),
        search.lowerBound() == search.weight(),
        rotations);
  }

  private static Search searchOf(
      Reduction reduction,
      List<Piece> pieces,
      Map<Piece, SchemeFirst> chosen,
      Resources resources) {
    if (chosen.isEmpty()) {
      return RelaxationSearch.after(reduction, resources);
    }
    return new PiecewiseSearch(
        reduction,
        pieces,
        piece ->
            chosen.containsKey(piece)
                ? chosen.get(piece)
                : RelaxationSearch.of(piece.instance(), resources));
  }

  @Override
  public String method() {
    if (solvedByReduction) {
      return REDUCTION;
    }
    return (isMostlyScheme() ? Method.SCHEME : Method.RELAXATION).label();
  }

  /**
   * Whether the scheme kept more than half of the edges. One small piece does not name the method.
   */
  private boolean isMostlyScheme() {
    Stream<SchemeFirst> kept = attempts.stream().filter(attempt -> !attempt.handedOver());
    return 2 * kept.mapToLong(SchemeFirst::edgeCount).sum() > kernelEdges;
  }

  @Override
  public OptionalInt eulerGenus() {
    return isMostlyScheme()
        ? OptionalInt.of(rotations.map(Embedding::eulerGenus).orElse(0))
        : OptionalInt.empty();
  }
}
