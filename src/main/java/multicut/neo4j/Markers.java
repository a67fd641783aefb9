package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import multicut.model.BadInput;
import org.neo4j.graphdb.Relationship;

/** The cut markers of a network: {@code true} on the cut, and absent elsewhere. */
final class Markers {
  private final Call call;
  private final String property;
  private final Set<String> types = new HashSet<>();
  private final BitSet marked = new BitSet();
  private final BitSet present = new BitSet();
  private int markedCount;

  Markers(Call call) {
    call.configuration().requireSeparateOutputs();
    this.call = call;
    property = call.configuration().writeProperty();
  }

  /** Notes the marker as it stands, and refuses anything that is not one. */
  void read(Relationship relationship, int edge) {
    types.add(relationship.getType().name());
    readMarker(relationship, edge);
    markedCount += marked.get(edge) ? 1 : 0;
  }

  private void readMarker(Relationship relationship, int edge) {
    Object value = relationship.getProperty(property, null);
    if (value instanceof Boolean isCut) {
      present.set(edge);
      marked.set(edge, isCut);
    } else if (value != null) {
      throw new BadInput(
          "The writeProperty %s of %s holds %s, which is no marker. Choose another writeProperty."
              .formatted(quote(property), Values.describe(relationship), Values.describe(value)));
    }
  }

  /** Of those read so far. */
  int markedCount() {
    return markedCount;
  }

  BitSet marked() {
    return marked;
  }

  /**
   * Touches only the markers that change. Another writer may have committed since they were read,
   * so they are read again under the lock.
   */
  void write(Entities entities, BitSet cut) {
    call.host().report("writing");
    WriteLock.acquire(call, entities, types);
    marked.clear();
    present.clear();
    for (int edge = 0; edge < entities.edgeCount(); edge++) {
      call.host().checkCancelled();
      Relationship relationship = entities.relationship(edge);
      readMarker(relationship, edge);
      if (cut.get(edge) && !marked.get(edge)) {
        relationship.setProperty(property, true);
      } else if (!cut.get(edge) && present.get(edge)) {
        relationship.removeProperty(property);
      }
    }
  }
}
