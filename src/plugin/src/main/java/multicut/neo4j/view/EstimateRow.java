package multicut.neo4j.view;

import java.util.Locale;
import multicut.neo4j.read.Estimation;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.approximate.estimate}. */
public final class EstimateRow {
  @Description("The range, for people to read.")
  public final String requiredMemory;

  @Description("With less transaction memory, the call fails.")
  public final long bytesMin;

  @Description("The call never takes more to read and solve.")
  public final long bytesMax;

  @Description("The nodes at the network's relationships.")
  public final long nodeCount;

  @Description("The relationships of the network.")
  public final long relationshipCount;

  public EstimateRow(Estimation.Result estimate) {
    bytesMin = estimate.bytesMin();
    bytesMax = estimate.bytesMax();
    nodeCount = estimate.nodes();
    relationshipCount = estimate.relationships();
    requiredMemory =
        String.format(Locale.ROOT, "[%.1f MiB ... %.1f MiB]", bytesMin / 0x1p20, bytesMax / 0x1p20);
  }
}
