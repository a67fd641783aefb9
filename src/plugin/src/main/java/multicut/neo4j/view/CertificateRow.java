package multicut.neo4j.view;

import java.util.List;
import java.util.Map;
import multicut.neo4j.read.StoredNetwork;
import multicut.proof.Certificate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/**
 * The columns of {@code multicut.certificate}: those of the summaries with and without a budget,
 * and the proof.
 */
public final class CertificateRow {
  @Description("The weight of the cut.")
  public final double cutWeight;

  @Description("The number of relationships and nodes in the cut.")
  public final long cutSize;

  @Description("The search's own: no multicut weighs less. Null under a budget.")
  public final @Nullable Double lowerBound;

  @Description("Under a budget, the weight of the separated pairs.")
  public final @Nullable Double separatedWeight;

  @Description("Under a budget, the search's own: no cut within it separates more.")
  public final @Nullable Double upperBound;

  @Description("How far the search's bound is from the cut, as a share.")
  public final double gap;

  @Description("Whether the search's bound is within epsilon of the cut.")
  public final boolean certified;

  @Description("What closed the gap. Null under a budget.")
  public final @Nullable String method;

  @Description("The nodes of the network.")
  public final long nodeCount;

  @Description("The relationships of the network.")
  public final long relationshipCount;

  @Description("The terminals; a zone counts once.")
  public final long terminalCount;

  @Description("The distinct pairs.")
  public final long pairCount;

  @Description("Under a budget, those that are separated.")
  public final @Nullable Long separatedPairCount;

  @Description("Under a budget, the weight of all pairs.")
  public final @Nullable Double totalPairWeight;

  @Description("The bound that the certificate proves. A warning says if it is weaker.")
  public final double provenBound;

  @Description("The question, the cut and the proof as JSON, for multicut-check.jar.")
  public final String certificate;

  @Description("Milliseconds spent reading the database.")
  public final long preProcessingMillis;

  @Description("Milliseconds spent on the search and the proof.")
  public final long computeMillis;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  @Description("The configuration, with its defaults filled in.")
  public final Map<String, @Nullable Object> configuration;

  @Description("The Euler genus of the embedding; null when none was needed, and under a budget.")
  public final @Nullable Long eulerGenus;

  @Description("The connected parts that the cut leaves; null with arrows, centroids or a budget.")
  public final @Nullable Long partCount;

  @Description("Always 0.")
  public final long writeMillis;

  @Description("With cordon, what the drawn outline pays for its crossings.")
  public final @Nullable Double drawnWeight;

  @Description("With cordon, the relationships that the drawn outline crosses.")
  public final @Nullable List<Relationship> drawnRelationships;

  @Description(
      "With a budget and routeCostProperty, the weight of the pairs whose cheapest route passes the cut.")
  public final @Nullable Double interceptedWeight;

  @Description(ImpactColumns.MEAN)
  public final @Nullable Double meanDetour;

  @Description(ImpactColumns.LONGEST)
  public final @Nullable Double longestDetour;

  @Description(ImpactColumns.TWO_WAY)
  public final @Nullable List<Relationship> madeTwoWay;

  @Description(ImpactColumns.TABLE)
  public final @Nullable List<Map<String, Object>> neighbourhoods;

  public CertificateRow(SummaryRow row, Certificate proof) {
    cutWeight = row.cutWeight;
    cutSize = row.cutSize;
    gap = row.gap;
    certified = row.certified;
    pairCount = row.pairCount;
    preProcessingMillis = row.preProcessingMillis;
    computeMillis = row.computeMillis;
    writeMillis = row.writeMillis;
    warnings = row.warnings;
    configuration = row.configuration;
    meanDetour = row.meanDetour;
    longestDetour = row.longestDetour;
    madeTwoWay = row.madeTwoWay;
    neighbourhoods = row.neighbourhoods;
    lowerBound = row.lowerBound;
    method = row.method;
    eulerGenus = row.eulerGenus;
    nodeCount = row.nodeCount;
    relationshipCount = row.relationshipCount;
    terminalCount = row.terminalCount;
    partCount = row.partCount;
    drawnWeight = row.drawnWeight;
    drawnRelationships = row.drawnRelationships;
    separatedWeight = upperBound = totalPairWeight = interceptedWeight = null;
    separatedPairCount = null;
    provenBound = proof.bound();
    certificate = proof.text();
  }

  public CertificateRow(CoverRow row, StoredNetwork stored, Certificate proof) {
    cutWeight = row.cutWeight;
    cutSize = row.cutSize;
    gap = row.gap;
    certified = row.certified;
    pairCount = row.pairCount;
    preProcessingMillis = row.preProcessingMillis;
    computeMillis = row.computeMillis;
    writeMillis = row.writeMillis;
    warnings = row.warnings;
    configuration = row.configuration;
    meanDetour = row.meanDetour;
    longestDetour = row.longestDetour;
    madeTwoWay = row.madeTwoWay;
    neighbourhoods = row.neighbourhoods;
    upperBound = row.upperBound;
    separatedWeight = row.separatedWeight;
    separatedPairCount = row.separatedPairCount;
    totalPairWeight = row.totalPairWeight;
    interceptedWeight = row.interceptedWeight;
    nodeCount = stored.question().nodeCount();
    relationshipCount = stored.network().edgeCount();
    terminalCount = stored.network().terminals().count();
    lowerBound = drawnWeight = null;
    eulerGenus = partCount = null;
    method = null;
    drawnRelationships = null;
    provenBound = proof.bound();
    certificate = proof.text();
  }
}
