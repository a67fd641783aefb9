package multicut.neo4j.read;

import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.neo4j.config.Call;
import multicut.pipeline.Marking;
import multicut.source.MarkerReader;

/** A network with its markers as they stand, whoever set them. */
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
    TransactionSource source = new TransactionSource(call, forMap);
    MarkerReader markers = new MarkerReader(source.request());
    StoredNetwork stored =
        StoredNetwork.read(
            source,
            edge -> {
              markers.read(edge);
              guard.check(edge + 1, markers.markedCount());
            });
    return new MarkedNetwork(stored, markers.marking(stored.resolved()));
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
