package multicut.neo4j.view;

import java.util.ArrayList;
import java.util.List;
import multicut.model.Coverage;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.Entities;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.cover.curve}: one budget, and the best cut found for it. */
public final class CurveRow {
  /** Memory for an entity in a row's list. */
  private static final long BYTES_PER_ENTITY = 100;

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

  /** Makes all rows at once, so that a deleted entity is refused before the first is yielded. */
  public static List<CurveRow> listOf(Call call, Entities entities, List<Coverage> curve) {
    List<String> warnings = call.warnings().toList();
    List<CurveRow> rows = new ArrayList<>();
    for (Coverage point : curve) {
      call.host().checkCancelled();
      call.memory()
          .lease(BYTES_PER_ENTITY * (point.cut().cardinality() + point.closed().cardinality()));
      rows.add(new CurveRow(entities, point, warnings));
    }
    return rows;
  }

  private CurveRow(Entities entities, Coverage point, List<String> warnings) {
    cutWeight = point.cutWeight();
    separatedWeight = point.separated().weight();
    separatedPairCount = point.separated().pairCount();
    totalPairWeight = point.separated().totalWeight();
    upperBound = point.upperBound();
    certified = point.certified();
    relationships = point.cut().stream().mapToObj(entities::relationship).toList();
    nodes = point.closed().stream().mapToObj(entities::node).toList();
    this.warnings = warnings;
  }
}
