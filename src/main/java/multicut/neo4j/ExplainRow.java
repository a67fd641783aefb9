package multicut.neo4j;

import java.util.Arrays;
import java.util.List;
import multicut.pipeline.Pipeline;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;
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

  @Description("With crossings joined, where it meets them; otherwise empty.")
  public final List<Point> crossingPoints;

  ExplainRow(StoredNetwork stored, Pipeline.Trace trace, long index) {
    this.index = index;
    kind = trace.kind();
    relationships = Arrays.stream(trace.edges()).mapToObj(stored.entities()::relationship).toList();
    length = trace.length();
    crossingPoints = MapPoint.listOf(trace.points(), stored.question());
  }
}
