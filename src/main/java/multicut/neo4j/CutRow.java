package multicut.neo4j;

import multicut.pipeline.Certificate;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.approximate.stream}. */
public final class CutRow {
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

  CutRow(StoredNetwork stored, Certificate certificate, int edge) {
    relationship = stored.entities().relationship(edge);
    source = relationship.getStartNode();
    target = relationship.getEndNode();
    weight = stored.network().weights().get(edge);
    sourcePart = certificate.parts().of(stored.network().from()[edge]);
    targetPart = certificate.parts().of(stored.network().to()[edge]);
    cutWeight = certificate.cutWeight();
    lowerBound = certificate.lowerBound();
    certified = certificate.certified();
  }
}
