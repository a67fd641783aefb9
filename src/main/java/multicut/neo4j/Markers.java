package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.Objects;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/** The cut markers of a network: {@code true} on the cut, and absent elsewhere. */
final class Markers {
  private final Call call;
  private final String property;
  private final BitSet marked = new BitSet();
  private int markedCount;

  Markers(Call call) {
    call.configuration().requireSeparateOutputs();
    this.call = call;
    property = call.configuration().writeProperty();
  }

  /** Notes the marker as it stands, and refuses anything that is not one. */
  void read(Relationship relationship, int edge) {
    if (Objects.equals(markerOf(relationship), true)) {
      marked.set(edge);
      markedCount++;
    }
  }

  /** Of those read so far. */
  int markedCount() {
    return markedCount;
  }

  BitSet marked() {
    return marked;
  }

  /** Touches only the markers that change. */
  void write(Entities entities, BitSet cut) {
    call.host().report("writing");
    for (int edge = 0; edge < entities.edgeCount(); edge++) {
      call.host().checkCancelled();
      Relationship relationship = entities.relationship(edge);
      Boolean wanted = cut.get(edge) ? true : null;
      if (!Objects.equals(markerOf(relationship), wanted)) {
        // Another transaction may be putting something else here, so look again under the lock.
        call.transaction().acquireWriteLock(relationship);
        markerOf(entities.relationship(edge));
        if (wanted == null) {
          relationship.removeProperty(property);
        } else {
          relationship.setProperty(property, true);
        }
      }
    }
  }

  /** Refuses anything that is no marker. */
  private @Nullable Boolean markerOf(Relationship relationship) {
    Object value = Values.property(relationship, property);
    if (value == null || value instanceof Boolean) {
      return (Boolean) value;
    }
    throw new BadInput(
        "The writeProperty %s of %s holds %s, which is no marker. Choose another writeProperty."
            .formatted(quote(property), Values.describe(relationship), Values.describe(value)));
  }
}
