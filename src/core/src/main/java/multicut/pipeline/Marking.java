package multicut.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import multicut.geometry.DrawnNetwork;
import multicut.graph.BitSets;
import multicut.graph.Footprint;
import multicut.graph.Partition;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Separation;
import multicut.pipeline.check.Audit;
import multicut.pipeline.check.FinalCheck;
import multicut.pipeline.check.Tally;
import multicut.resources.Deadline;
import multicut.resources.Memory;

/**
 * Marked edges and closed vertices, whoever marked them, and the parts that they leave of a
 * question's network. Under joined crossings a marker does not say where its edge is crossed. So a
 * marked edge is paid for once, and counts as gone along its whole length outside zones.
 */
public record Marking(
    Question question,
    Crossings crossings,
    Separable separable,
    BitSet cut,
    BitSet closed,
    Optional<Partition> parts) {
  public static Marking of(Question question, BitSet cut, BitSet closed, Memory memory) {
    return of(question, Crossings.of(question, memory), cut, closed, memory);
  }

  /** What is cut already counts, marked or not. */
  public static Marking of(
      Question question, Crossings crossings, BitSet marked, BitSet markedVertices, Memory memory) {
    BitSet cut = BitSets.union(marked, question.existing().cut());
    BitSet closed = BitSets.union(markedVertices, question.existing().closed());
    Network pieces = crossings.pieces();
    // One graph's worth for the parts, and one for the adjacency arrays that an audit or a picture
    // builds.
    memory.lease(2 * Footprint.GRAPH.of(pieces.vertexCount(), pieces.edgeCount()));
    return new Marking(
        question,
        crossings,
        Separable.of(question, crossings),
        cut,
        closed,
        crossings.partsWithout(question.rules(), cut, closed));
  }

  /** The coverage's cut, with the parts that it leaves. */
  public static ChosenCut chosen(Question question, Coverage coverage, Memory memory) {
    return ChosenCut.of(
        coverage,
        question.rules().hasParts()
            ? of(question, coverage.cut(), coverage.closed(), memory).parts()
            : Optional.empty());
  }

  /** The markers as a cut. If they are a cordon's, it has the gates that they lead to. */
  public ChosenCut chosen(Memory memory) {
    return new ChosenCut(
        cut,
        closed,
        question.existing(),
        gates(memory).map(crossings::pointsOn).orElse(Map.of()),
        parts,
        weight());
  }

  /** The number of new edges and vertices. */
  public long size() {
    return question.existing().newIn(cut, closed);
  }

  public boolean isSeparating() {
    return separable.isSeparatedBy(crossings.piecesOf(cut), closed);
  }

  /** How much of the question's pairs the markers separate, those that it skips included. */
  public Separation separation() {
    return Tally.separation(
        question.joinedOn().isPresent() ? Question.of(crossings.pieces()) : question,
        crossings.piecesOf(cut),
        closed);
  }

  public boolean exceeds(Budget budget) {
    return weight() > budget.amount();
  }

  public double weight() {
    return price(question, question.elementsOf(cut, closed).stream().toArray());
  }

  /**
   * The weight of a cut that crosses only marked edges, which must separate the pairs. It is more
   * than {@link #weight} if a cordon has to cross one of them twice.
   */
  public double cordonWeight(Memory memory) {
    return gates(memory)
        .map(
            pieces ->
                Math.max(
                    weight(), price(question, pieces.stream().map(crossings::edgeOf).toArray())))
        .orElse(weight());
  }

  /** The pieces that a cordon crosses. Absent unless the markers are one. */
  private Optional<BitSet> gates(Memory memory) {
    if (question.joinedOn().isEmpty() || Double.isInfinite(weight()) || !isSeparating()) {
      return Optional.empty();
    }
    return memory
        .lease(MemoryEstimate.of(crossings.pieces(), question.rules()).least())
        .during(
            () ->
                Optional.of(
                    new Formulated(separable, crossings, IntegerWeights.FOR_ANY_CUT, memory)
                        .gatesOn(cut)
                        .edges()));
  }

  /** The paths that still join pairs, in the question's edges and the separable terminals. */
  public Audit audit(Runnable cancellationCheck) {
    return audit(Audit.MAX_LEAKS, cancellationCheck);
  }

  /** A route that joins a pair however much is cut. The question must not skip such pairs. */
  public static Optional<Audit.Leak> uncuttableRoute(Question question, Memory memory) {
    return of(question, question.cuttableEdges(), question.closableVertices(), memory)
        .audit(1, () -> {})
        .leaks()
        .stream()
        .findFirst();
  }

  private Audit audit(int most, Runnable cancellationCheck) {
    Audit audit =
        Audit.of(
            separable.pieces(),
            question.rules(),
            crossings.piecesOf(cut),
            closed,
            most,
            cancellationCheck);
    return new Audit(audit.joinedPairCount(), audit.leaks().stream().map(this::lift).toList());
  }

  /**
   * For each of these marked elements, a route that it alone stops. The markers must separate every
   * pair. An element may lack one if it is needless, or if the time is up.
   */
  public Map<Integer, Audit.Leak> routesStoppedBy(BitSet elements, Deadline deadline) {
    Network pieces = separable.pieces();
    BitSet cutPieces = crossings.piecesOf(cut);
    BitSet gone = pieces.withEdgesAt(closed, cutPieces);
    Map<Integer, int[]> gaps = new TreeMap<>();
    for (int element = elements.nextSetBit(0);
        element >= 0 && !deadline.hasPassed();
        element = elements.nextSetBit(element + 1)) {
      BitSet others = BitSets.without(question.elementsOf(cut, closed), BitSets.of(element));
      BitSet stillGone =
          pieces.withEdgesAt(
              question.verticesIn(others), crossings.piecesOf(question.edgesIn(others)));
      gaps.put(element, BitSets.without(gone, stillGone).stream().toArray());
    }
    Map<Integer, Audit.Leak> routes =
        Audit.through(gaps, pieces, question.rules(), cutPieces, closed, deadline);
    routes.replaceAll((element, leak) -> lift(leak));
    return routes;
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

  /** Infinite if an element cannot be cut. */
  static double price(Question question, int[] crossed) {
    return Arrays.stream(crossed).anyMatch(question.weightOfElements()::isInfinite)
        ? Double.POSITIVE_INFINITY
        : FinalCheck.price(question, crossed).doubleValue();
  }
}
