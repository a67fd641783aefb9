package multicut.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import multicut.geometry.DrawnNetwork;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.graph.Memory;
import multicut.graph.MinimalCut;
import multicut.graph.Partition;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;

/**
 * Any set of marked edges, and what it does to a question's network. A marker does not say where
 * its edge is crossed, so the edge is paid for once, and all of it outside zones is gone.
 */
public record Marking(
    Question question, Crossings crossings, Separable separable, BitSet cut, Partition parts) {
  public static Marking of(Question question, BitSet cut, Memory memory) {
    Crossings crossings = Crossings.of(question, memory);
    Network pieces = crossings.pieces();
    // For the parts, and for the adjacency that each use of a marking builds.
    memory.lease(2 * Footprint.GRAPH.of(pieces.vertexCount(), pieces.edgeCount()));
    return new Marking(
        question, crossings, Separable.of(question, crossings), cut, crossings.partsWithout(cut));
  }

  public boolean isSeparating() {
    return separable.question().network().joinedPair(parts).isEmpty();
  }

  public double weight() {
    return price(cut.stream().toArray());
  }

  /**
   * The weight of a cut that crosses only marked edges, which must separate the pairs. It is more
   * than {@link #weight} if a cordon has to cross one of them twice.
   */
  public double cordonWeight(Memory memory) {
    if (question.joinedOn().isEmpty() || Double.isInfinite(weight())) {
      return weight();
    }
    BitSet gone = crossings.piecesOf(cut);
    return memory
        .lease(MemoryEstimate.of(crossings.pieces()).least())
        .during(
            () -> {
              Formulation<Instance> steps = Pipeline.formulate(separable, crossings);
              BitSet needed = MinimalCut.near(steps.problem(), gone).edges();
              return Math.max(weight(), price(steps.liftCut(needed)));
            });
  }

  /** The paths that still join pairs, in the question's edges and the separable terminals. */
  public Audit audit(Runnable cancellationCheck) {
    Audit audit = Audit.of(separable.pieces(), crossings.piecesOf(cut), cancellationCheck);
    return new Audit(audit.joinedPairCount(), audit.leaks().stream().map(this::lift).toList());
  }

  /** The marked network as a map shows it. Under joined crossings, the map is the question's. */
  public DrawnNetwork drawnOn(Geography geography) {
    return crossings instanceof Crossings.Joined joined
        ? joined.drawn()
        : DrawnNetwork.of(question.network(), geography);
  }

  private Audit.Leak lift(Audit.Leak leak) {
    return new Audit.Leak(
        leak.source(),
        leak.target(),
        Arrays.stream(leak.edges()).map(crossings::edgeOf).distinct().toArray());
  }

  private double price(int[] crossed) {
    return Arrays.stream(crossed).anyMatch(question.network().weights()::isInfinite)
        ? Double.POSITIVE_INFINITY
        : FinalCheck.price(question, crossed).doubleValue();
  }
}
