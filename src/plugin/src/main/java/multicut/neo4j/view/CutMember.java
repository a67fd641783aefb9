package multicut.neo4j.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import multicut.model.ChosenCut;
import multicut.model.Network;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.MapPoint;
import multicut.neo4j.read.StoredNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;

/**
 * A cut relationship or a closed node, as a stream shows it. It has either the {@code node}, or the
 * {@code relationship} with its ends.
 */
record CutMember(
    int element,
    @Nullable Relationship relationship,
    @Nullable Node source,
    @Nullable Node target,
    @Nullable Long sourcePart,
    @Nullable Long targetPart,
    @Nullable Node node,
    double weight,
    List<Point> crossingPoints,
    boolean alreadyCut) {
  /** Memory for a row and its three entities. */
  private static final int BYTES = 200;

  /** Makes all rows at once, so that a deleted entity is refused before the first is yielded. */
  static <R> List<R> rows(
      Call call, StoredNetwork stored, ChosenCut chosen, Function<CutMember, R> rowOf) {
    call.memory().lease(BYTES * (chosen.size() + chosen.existing().size()));
    List<R> rows = new ArrayList<>();
    for (int edge : chosen.cut().stream().toArray()) {
      call.host().checkCancelled();
      rows.add(rowOf.apply(ofEdge(stored, chosen, edge)));
    }
    for (int vertex : chosen.closed().stream().toArray()) {
      call.host().checkCancelled();
      rows.add(rowOf.apply(ofVertex(stored, vertex)));
    }
    return rows;
  }

  private static CutMember ofEdge(StoredNetwork stored, ChosenCut chosen, int edge) {
    Network network = stored.network();
    int from = network.from()[edge];
    int to = network.to()[edge];
    return new CutMember(
        edge,
        stored.entities().relationship(edge),
        stored.node(from),
        stored.node(to),
        partOf(chosen, from),
        partOf(chosen, to),
        null,
        network.weights().get(edge),
        MapPoint.listOf(
            chosen.crossingPoints().getOrDefault(edge, new double[0]), stored.question()),
        chosen.existing().cut().get(edge));
  }

  private static CutMember ofVertex(StoredNetwork stored, int vertex) {
    double weight = stored.question().rules().vertexWeights().get(vertex);
    return new CutMember(
        stored.network().edgeCount() + vertex,
        null,
        null,
        null,
        null,
        null,
        stored.node(vertex),
        weight,
        List.of(),
        stored.question().existing().closed().get(vertex));
  }

  private static @Nullable Long partOf(ChosenCut chosen, int vertex) {
    return chosen.parts().map(parts -> (long) parts.of(vertex)).orElse(null);
  }
}
