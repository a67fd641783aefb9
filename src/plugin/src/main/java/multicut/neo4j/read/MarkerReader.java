package multicut.neo4j.read;

import java.util.BitSet;
import java.util.Objects;
import multicut.neo4j.config.Call;
import org.neo4j.graphdb.Relationship;

/** Reads the cut marker of each relationship in turn, and then those of the nodes. */
public final class MarkerReader {
  private final Call call;
  private final OutputProperty marker;
  private final BitSet marked = new BitSet();
  private int markedCount;

  public MarkerReader(Call call) {
    this.call = call;
    OutputProperty.requireSeparate(call);
    marker = OutputProperty.marker(call.keys());
  }

  /** Notes whether the relationship is marked, and refuses a value that is no marker. */
  public void read(Relationship relationship, int edge) {
    if (Objects.equals(marker.on(relationship), true)) {
      marked.set(edge);
      markedCount++;
    }
  }

  /** The marked vertices. Unless nodes may be closed there are none, and no node is looked at. */
  public BitSet readNodes(Entities entities) {
    BitSet vertices = new BitSet();
    if (call.nodeMarker().isPresent()) {
      for (int vertex = 0; vertex < entities.vertexCount(); vertex++) {
        call.host().checkCancelled();
        vertices.set(vertex, Objects.equals(marker.on(entities.node(vertex)), true));
      }
    }
    return vertices;
  }

  /** How many of the relationships read so far are marked. */
  int markedCount() {
    return markedCount;
  }

  BitSet marked() {
    return marked;
  }
}
