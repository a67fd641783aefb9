package multicut.neo4j.view;

import java.util.List;
import java.util.Map;
import multicut.model.Coverage;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.whatif.Interception;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.cover} and its {@code stats} mode. */
public final class CoverRow {
  @Description("The weight of the cut, which is within the budget.")
  public final double cutWeight;

  @Description("The number of relationships and nodes in the cut.")
  public final long cutSize;

  @Description("The weight of the separated pairs, those that were apart already included.")
  public final double separatedWeight;

  @Description("The distinct pairs that are separated.")
  public final long separatedPairCount;

  @Description("The weight of all pairs.")
  public final double totalPairWeight;

  @Description("The distinct pairs, separated or not.")
  public final long pairCount;

  @Description("Proven: no cut within the budget separates more.")
  public final double upperBound;

  @Description("upperBound / separatedWeight - 1; 0 when both are 0.")
  public final double gap;

  @Description("Whether upperBound is at most (1 + epsilon) times separatedWeight.")
  public final boolean certified;

  @Description("Milliseconds spent reading the database.")
  public final long preProcessingMillis;

  @Description("Milliseconds between reading and writing.")
  public final long computeMillis;

  @Description("Milliseconds spent writing.")
  public final long writeMillis;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  @Description("The configuration, with its defaults filled in.")
  public final Map<String, @Nullable Object> configuration;

  @Description(
      "With routeCostProperty, the weight of the pairs whose cheapest route passes the cut.")
  public final @Nullable Double interceptedWeight;

  @Description(ImpactColumns.MEAN)
  public final @Nullable Double meanDetour;

  @Description(ImpactColumns.LONGEST)
  public final @Nullable Double longestDetour;

  @Description(ImpactColumns.TWO_WAY)
  public final @Nullable List<Relationship> madeTwoWay;

  @Description(ImpactColumns.TABLE)
  public final @Nullable List<Map<String, Object>> neighbourhoods;

  @Description(CutOffColumn.HELP)
  public final @Nullable List<Map<String, Object>> cutOff;

  public CoverRow(Call call, StoredNetwork stored, Coverage coverage, Timing timing) {
    ImpactColumns impact = ImpactColumns.of(call, stored, coverage.cut());
    meanDetour = impact.meanDetour();
    longestDetour = impact.longestDetour();
    madeTwoWay = impact.madeTwoWay();
    neighbourhoods = impact.neighbourhoods();
    interceptedWeight =
        stored
            .interception(coverage.cut(), coverage.closed())
            .map(Interception::weight)
            .orElse(null);
    cutOff = CutOffColumn.of(call, stored, coverage.cut(), coverage.closed());
    cutWeight = coverage.cutWeight();
    cutSize = coverage.size();
    separatedWeight = coverage.separated().weight();
    separatedPairCount = coverage.separated().pairCount();
    totalPairWeight = coverage.separated().totalWeight();
    pairCount = stored.network().terminals().demands().pairCount();
    upperBound = coverage.upperBound();
    gap = coverage.gap();
    certified = coverage.certified();
    preProcessingMillis = timing.readingMillis();
    computeMillis = timing.solvingMillis();
    writeMillis = timing.writingMillis();
    warnings = call.warnings().toList();
    configuration = call.echo();
  }
}
