package multicut.neo4j;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.pipeline.Network;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.explain}. */
public final class ExplainRow {
  static final int BYTES_PER_RELATIONSHIP = 200;

  @Description("arc, skeleton, portal, curve, or cut for the answer itself.")
  public final String kind;

  @Description("Counts the rows of one kind, from 0.")
  public final long index;

  @Description("The relationships that it crosses.")
  public final List<Relationship> relationships;

  @Description("Their weight.")
  public final double length;

  ExplainRow(Entities entities, Network priced, String kind, long index, int[] edges) {
    this.kind = kind;
    this.index = index;
    relationships = Arrays.stream(edges).mapToObj(entities::relationship).toList();
    BitSet crossed = new BitSet();
    Arrays.stream(edges).forEach(crossed::set);
    length = priced.weights().roundedSum(crossed);
  }
}
