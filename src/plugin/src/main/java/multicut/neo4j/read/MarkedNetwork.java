package multicut.neo4j.read;

import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Partition;
import multicut.model.Budget;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.pipeline.Marking;

/**
 * A network with its markers as they stand, whoever set them. A marker on something that the rules
 * do not let a cut hold is left out, with a warning.
 */
public record MarkedNetwork(StoredNetwork stored, Marking marking) {
  /** Is called after each relationship, and throws to refuse a network before all of it is read. */
  public interface SizeGuard {
    SizeGuard NONE = (read, marked) -> {};

    void check(int relationshipsRead, int relationshipsMarked);
  }

  public static MarkedNetwork read(Call call) {
    return read(call, false, SizeGuard.NONE);
  }

  private static MarkedNetwork read(Call call, boolean forMap, SizeGuard guard) {
    MarkerReader markers = new MarkerReader(call);
    StoredNetwork stored =
        StoredNetwork.read(
            new TransactionSource(
                call,
                forMap,
                (relationship, edge) -> {
                  markers.read(relationship, edge);
                  guard.check(edge + 1, markers.markedCount());
                }));
    Marking marking =
        Marking.of(
            stored.question(),
            cutEdges(call, stored, markers),
            closedVertices(call, stored, markers),
            call.memory());
    marking.separable().warning().ifPresent(call::warn);
    MarkedNetwork marked = new MarkedNetwork(stored, marking);
    if (call.keys().budget().filter(marked::exceeds).isPresent()) {
      call.warn("The markers weigh " + marking.weight() + ", which is more than the budget.");
    }
    return marked;
  }

  public boolean exceeds(Budget budget) {
    return marking.weight() > budget.amount();
  }

  private static BitSet cutEdges(Call call, StoredNetwork stored, MarkerReader markers) {
    BitSet marked = markers.marked();
    if (stored.question().rules().cutsEdges() || marked.isEmpty()) {
      return marked;
    }
    call.warn(
        "Marked relationships do not count under cut: 'nodes': %d, such as %s. Set cut to 'both' to count them."
            .formatted(
                marked.cardinality(),
                CypherValues.describe(stored.entities().relationship(marked.nextSetBit(0)))));
    return new BitSet();
  }

  private static BitSet closedVertices(Call call, StoredNetwork stored, MarkerReader markers) {
    BitSet marked = markers.readNodes(stored.entities());
    BitSet ignored =
        Rules.neverClosed(stored.network().terminals(), stored.question().rules().noThrough());
    ignored.and(marked);
    if (!ignored.isEmpty()) {
      call.warn(
          "Terminals and centroids are never closed, so markers on their nodes do not count: %d, such as on %s."
              .formatted(
                  ignored.cardinality(),
                  CypherValues.describe(stored.entities().node(ignored.nextSetBit(0)))));
      marked.andNot(ignored);
    }
    return marked;
  }

  /**
   * Reads for a picture, and warns if the markers leave a pair joined with no budget to explain it.
   */
  public static MarkedNetwork readToShow(Call call, boolean forMap, SizeGuard guard) {
    MarkedNetwork marked = read(call, forMap, guard);
    if (call.keys().budget().isEmpty() && !marked.marking.isSeparating()) {
      call.warn(
          marked.size() == 0
              ? (marked.rules().closesVertices() ? "Nothing" : "No relationship")
                  + " is marked. Call multicut.approximate first."
              : "The markers leave a pair joined; multicut.verify shows where. If multicut.cover set them, give its budget.");
    }
    return marked;
  }

  public Network network() {
    return stored.network();
  }

  public BitSet cut() {
    return marking.cut();
  }

  public BitSet closed() {
    return marking.closed();
  }

  /** The number of cut edges and closed vertices. */
  public int size() {
    return cut().cardinality() + closed().cardinality();
  }

  public Rules rules() {
    return stored.question().rules();
  }

  /** Absent with arrows or centroids. */
  public Optional<Partition> parts() {
    return marking.parts();
  }
}
