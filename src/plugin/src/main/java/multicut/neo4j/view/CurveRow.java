package multicut.neo4j.view;

import java.util.List;
import multicut.model.Coverage;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.cover.curve}: one budget, and the best cut found for it. */
public final class CurveRow {

  @Description("The weight of the cut, which is this row's budget.")
  public final double cutWeight;

  @Description("The weight of the separated pairs, those that were apart already included.")
  public final double separatedWeight;

  @Description("The distinct pairs that are separated.")
  public final long separatedPairCount;

  @Description("The weight of all pairs.")
  public final double totalPairWeight;

  @Description("Proven: no cut of at most cutWeight separates more.")
  public final double upperBound;

  @Description("Whether upperBound is at most (1 + epsilon) times separatedWeight.")
  public final boolean certified;

  @Description("The cut relationships.")
  public final List<Relationship> relationships;

  @Description("The closed nodes.")
  public final List<Node> nodes;

  @Description("What the caller should know about the run, as sentences.")
  public final List<String> warnings;

  public static List<CurveRow> listOf(Call call, StoredNetwork stored, List<Coverage> curve) {
    List<String> warnings = call.warnings().toList();
    return curve.stream().map(point -> new CurveRow(call, stored, point, warnings)).toList();
  }

  private CurveRow(Call call, StoredNetwork stored, Coverage point, List<String> warnings) {
    cutWeight = point.cutWeight();
    separatedWeight = point.separated().weight();
    separatedPairCount = point.separated().pairCount();
    totalPairWeight = point.separated().totalWeight();
    upperBound = point.upperBound();
    certified = point.certified();
    relationships = RowLists.relationships(call, stored, point.cut().stream());
    nodes = RowLists.nodes(call, stored, point.closed().stream());
    this.warnings = warnings;
  }
}
