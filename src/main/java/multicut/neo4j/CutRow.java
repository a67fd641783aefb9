package multicut.neo4j;

import java.util.List;
import multicut.model.Answer;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.approximate.stream}. */
public final class CutRow {
  /** The row and its three entities. */
  static final int BYTES = 200;

  @Description("A relationship of the cut.")
  public final Relationship relationship;

  @Description("Its start node.")
  public final Node source;

  @Description("Its end node.")
  public final Node target;

  @Description("Its own weight.")
  public final double weight;

  @Description("The part of the start node.")
  public final long sourcePart;

  @Description("The part of the end node.")
  public final long targetPart;

  @Description("The weight of the whole cut.")
  public final double cutWeight;

  @Description("Proven: no multicut weighs less.")
  public final double lowerBound;

  @Description("Whether cutWeight is at most (1 + epsilon) times lowerBound.")
  public final boolean certified;

  @Description("With crossings joined, where the cordon meets it; otherwise empty.")
  public final List<Point> crossingPoints;

  @Description("What the caller should know about the run, as sentences.")
  public final List<String> warnings;

  CutRow(StoredNetwork stored, Answer answer, int edge, List<String> warnings) {
    this.warnings = warnings;
    relationship = stored.entities().relationship(edge);
    source = stored.entities().node(stored.network().from()[edge]);
    target = stored.entities().node(stored.network().to()[edge]);
    weight = stored.network().weights().get(edge);
    sourcePart = answer.parts().of(stored.network().from()[edge]);
    targetPart = answer.parts().of(stored.network().to()[edge]);
    cutWeight = answer.cutWeight();
    lowerBound = answer.lowerBound();
    certified = answer.certified();
    crossingPoints =
        MapPoint.listOf(
            answer.crossingPoints().getOrDefault(edge, new double[0]), stored.question());
  }
}
