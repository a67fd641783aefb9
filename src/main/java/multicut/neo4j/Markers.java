package multicut.neo4j;

import static multicut.pipeline.BadInput.quote;

import java.util.BitSet;
import multicut.pipeline.BadInput;
import org.neo4j.graphdb.Relationship;

/** The cut markers of a network: {@code true} on the cut, and absent elsewhere. */
final class Markers {
  private final Call call;
  private final String property;
  private final BitSet marked = new BitSet();
  private final BitSet present = new BitSet();

  Markers(Call call) {
    call.configuration().requireSeparateOutputs();
    this.call = call;
    property = call.configuration().writeProperty();
  }

  /** Notes the marker as it stands, and refuses anything that is not one. */
  void read(Relationship relationship, int edge) {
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

  BitSet marked() {
    return marked;
  }

  /** Touches only the markers that change. */
  void write(Entities entities, BitSet cut) {
    BitSet touched = (BitSet) present.clone();
    touched.or(cut);
    for (int edge = touched.nextSetBit(0); edge >= 0; edge = touched.nextSetBit(edge + 1)) {
      call.guard().check();
      if (!cut.get(edge)) {
        entities.relationship(edge).removeProperty(property);
      } else if (!marked.get(edge)) {
        entities.relationship(edge).setProperty(property, true);
      }
    }
  }
}
