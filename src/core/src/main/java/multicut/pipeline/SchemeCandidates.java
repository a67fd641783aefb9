package multicut.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.presolve.Piece;
import multicut.presolve.Reduction;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.surface.Embedding;
import multicut.surface.scheme.SchemeSearch;
import multicut.surface.scheme.SizeLimit;

/** Finds, for {@link AutoPlan}, the pieces of a kernel that the scheme can take. */
record SchemeCandidates(Instance instance, Optional<Embedding> rotations, Resources resources) {
  /**
   * A search for each suitable piece whose surface is within the limit. None if memory is short.
   */
  Map<Piece, SchemeFirst> choose(
      Reduction reduction, List<Piece> pieces, Predicate<Instance> suitable, SizeLimit limit) {
    Map<Piece, SchemeFirst> chosen = new HashMap<>();
    List<Piece> candidates =
        pieces.stream().filter(piece -> suitable.test(piece.instance())).toList();
    long bytes =
        Footprint.SURFACE.of(rotations.isPresent() ? instance.graph() : reduction.kernel().graph());
    long tables =
        candidates.stream().mapToLong(piece -> SchemeSearch.tableBytes(piece.instance())).sum();
    if (candidates.isEmpty() || !resources.memory().hasRoomFor(bytes + tables)) {
      return chosen;
    }
    Memory.Lease lease = resources.memory().lease(bytes);
    resources.progress().enter("embedding");
    // Coordinates are not read. They beat a planarity test only at a genus too high for the scheme.
    Optional<Surfaces> given = rotations.map(whole -> new Surfaces(whole, instance, reduction));
    for (Piece piece : candidates) {
      resources.progress().enter("embedding");
      given
          .map(surfaces -> surfaces.of(piece))
          .or(() -> Surfaces.planar(piece.instance()))
          .filter(limit::admits)
          .ifPresent(surface -> chosen.put(piece, new SchemeFirst(surface, resources)));
    }
    if (chosen.isEmpty()) {
      lease.close();
    }
    resources.progress().enter("reducing");
    return chosen;
  }
}
