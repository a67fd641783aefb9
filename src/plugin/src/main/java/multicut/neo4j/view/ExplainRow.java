package multicut.neo4j.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.MapPoint;
import multicut.neo4j.read.StoredNetwork;
import multicut.pipeline.Pipeline;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.explain}. */
public final class ExplainRow {
  private static final int BYTES_PER_RELATIONSHIP = 200;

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

  public static List<ExplainRow> listOf(
      Call call, StoredNetwork stored, List<Pipeline.Trace> traces) {
    Map<String, Long> counts = new HashMap<>();
    List<ExplainRow> rows = new ArrayList<>();
    for (Pipeline.Trace trace : traces) {
      call.memory().lease((long) BYTES_PER_RELATIONSHIP * trace.edges().length);
      rows.add(new ExplainRow(stored, trace, counts.merge(trace.kind(), 1L, Long::sum) - 1));
    }
    return rows;
  }

  private ExplainRow(StoredNetwork stored, Pipeline.Trace trace, long index) {
    this.index = index;
    kind = trace.kind();
    relationships = Arrays.stream(trace.edges()).mapToObj(stored.entities()::relationship).toList();
    length = trace.length();
    crossingPoints = MapPoint.listOf(trace.points(), stored.question());
  }
}
