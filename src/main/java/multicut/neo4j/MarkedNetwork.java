package multicut.neo4j;

import java.util.BitSet;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.pipeline.Marking;

/** A network with its markers as they stand, whoever set them. */
record MarkedNetwork(StoredNetwork stored, Marking marking) {
  /** Can refuse a network before all of it is read. */
  interface SizeGuard {
    SizeGuard NONE = (read, marked) -> {};

    void check(int relationshipsRead, int relationshipsMarked);
  }

  static MarkedNetwork read(Call call) {
    return read(call, false, SizeGuard.NONE);
  }

  private static MarkedNetwork read(Call call, boolean forMap, SizeGuard guard) {
    Markers markers = new Markers(call);
    StoredNetwork stored =
        StoredNetwork.read(
            call,
            forMap,
            (relationship, edge) -> {
              markers.read(relationship, edge);
              guard.check(edge + 1, markers.markedCount());
            });
    Marking marking = Marking.of(stored.question(), markers.marked(), call.memory());
    marking.separable().warning().ifPresent(call.warnings()::add);
    return new MarkedNetwork(stored, marking);
  }

  /** The same, with a warning if there is nothing sound to show. */
  static MarkedNetwork readToShow(Call call, boolean forMap, SizeGuard guard) {
    MarkedNetwork marked = read(call, forMap, guard);
    if (!marked.marking.isSeparating()) {
      call.warnings()
          .add(
              marked.cut().isEmpty()
                  ? "No relationship is marked. Call multicut.approximate first."
                  : "The markers leave a pair joined; multicut.verify shows where.");
    }
    return marked;
  }

  Network network() {
    return stored.network();
  }

  BitSet cut() {
    return marking.cut();
  }

  Partition parts() {
    return marking.parts();
  }
}
