package multicut;

import java.util.BitSet;
import java.util.Optional;
import multicut.graph.BitSets;
import multicut.model.BadInput;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.pipeline.Streets;
import multicut.question.Conflicts;
import multicut.resources.Memory;

/** Collects what may be cut and what is cut already, for {@link Problem.Builder}. */
final class ProblemLimits {
  /** Some edges and some vertices. */
  record Picked(BitSet edges, BitSet vertices) {
    Picked() {
      this(new BitSet(), new BitSet());
    }
  }

  final Picked never = new Picked();
  final Picked existing = new Picked();
  private Optional<Picked> only = Optional.empty();

  /** From its first use on, nothing else can be cut. */
  Picked only() {
    only = only.or(() -> Optional.of(new Picked()));
    return only.orElseThrow();
  }

  Question applyTo(Question open) {
    if (!never.vertices.isEmpty()) {
      Conflicts.requireClosing("neverClose", open.rules());
    }
    BitSet spared = open.elementsOf(never.edges, never.vertices);
    only.ifPresent(
        allowed -> {
          BitSet streets = Streets.whole(open, allowed.edges, Memory.unlimited(), edge -> {});
          spared.or(
              BitSets.without(
                  open.elementsOf(open.cuttableEdges(), open.closableVertices()),
                  open.elementsOf(streets, allowed.vertices)));
        });
    BitSet kept =
        members(open, existing.edges.stream().toArray(), existing.vertices.stream().toArray());
    return spared.isEmpty() && kept.isEmpty() ? open : open.sparing(spared).keeping(kept);
  }

  /**
   * The elements of a given cut, in which an edge stands for its street. Refuses what no cut could
   * hold.
   */
  static BitSet members(Question question, int[] edges, int[] vertices) {
    Network network = question.network();
    Rules rules = question.rules();
    BitSet neverClosed =
        vertices.length == 0
            ? new BitSet()
            : Rules.neverClosed(network.terminals(), rules.noThrough());
    for (int edge : edges) {
      if (edge < 0 || edge >= network.edgeCount() || !rules.cutsEdges()) {
        throw new BadInput(
            "The edge "
                + edge
                + " cannot be in a cut. Give one of the problem, and a kind of cut that holds edges.");
      }
    }
    for (int vertex : vertices) {
      if (vertex < 0
          || vertex >= network.vertexCount()
          || !rules.closesVertices()
          || neverClosed.get(vertex)) {
        throw new BadInput(
            "The vertex "
                + vertex
                + " cannot be closed. Give one of the problem that is no terminal or centroid, and a kind of cut that holds vertices.");
      }
    }
    BitSet streets =
        Streets.whole(
            question,
            BitSets.of(edges),
            Memory.unlimited(),
            edge -> {
              throw new BadInput(
                  "The twin of the edge "
                      + edge
                      + " could be any of several. Give the twin too, or name the streets.");
            });
    return question.elementsOf(streets, BitSets.of(vertices));
  }
}
