package multicut.neo4j;

import java.util.Locale;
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

  EstimateRow(long bytesMin, long bytesMax, long nodeCount, long relationshipCount) {
    this.bytesMin = bytesMin;
    this.bytesMax = bytesMax;
    this.nodeCount = nodeCount;
    this.relationshipCount = relationshipCount;
    requiredMemory =
        String.format(Locale.ROOT, "[%.1f MiB ... %.1f MiB]", bytesMin / 0x1p20, bytesMax / 0x1p20);
  }
}
