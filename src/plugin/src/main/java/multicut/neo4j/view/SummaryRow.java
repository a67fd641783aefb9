package multicut.neo4j.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Network;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.pipeline.DrawnCordon;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.approximate} and its {@code stats} mode. */
public final class SummaryRow {
  @Description("The weight of the cut.")
  public final double cutWeight;

  @Description("The number of relationships and nodes in the cut.")
  public final long cutSize;

  @Description("Proven: no multicut weighs less.")
  public final double lowerBound;

  @Description("cutWeight / lowerBound - 1; 0 when both are 0.")
  public final double gap;

  @Description("Whether cutWeight is at most (1 + epsilon) times lowerBound.")
  public final boolean certified;

  @Description("The named method; under auto, what closed the gap.")
  public final String method;

  @Description(
      "The Euler genus of the embedding; 0 with crossings joined, and null when none was needed.")
  public final @Nullable Long eulerGenus;

  @Description("The nodes of the network.")
  public final long nodeCount;

  @Description("The relationships of the network.")
  public final long relationshipCount;

  @Description("The terminals; a zone counts once.")
  public final long terminalCount;

  @Description("The distinct pairs to separate.")
  public final long pairCount;

  @Description("The connected parts that the cut leaves; null with arrows or centroids.")
  public final @Nullable Long partCount;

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

  @Description("With cordon, what the drawn outline pays for its crossings.")
  public final @Nullable Double drawnWeight;

  @Description("With cordon, the relationships that the drawn outline crosses.")
  public final @Nullable List<Relationship> drawnRelationships;

  @Description(ImpactColumns.MEAN)
  public final @Nullable Double meanDetour;

  @Description(ImpactColumns.LONGEST)
  public final @Nullable Double longestDetour;

  @Description(ImpactColumns.TWO_WAY)
  public final @Nullable List<Relationship> madeTwoWay;

  @Description(ImpactColumns.TABLE)
  public final @Nullable List<Map<String, Object>> neighbourhoods;

  public SummaryRow(Call call, StoredNetwork stored, Answer answer, Timing timing) {
    ImpactColumns impact = ImpactColumns.of(call, stored, answer.cut());
    meanDetour = impact.meanDetour();
    longestDetour = impact.longestDetour();
    madeTwoWay = impact.madeTwoWay();
    neighbourhoods = impact.neighbourhoods();
    Network network = stored.network();
    Optional<ChosenCut> drawn = stored.resolved().drawn().map(DrawnCordon::crossed);
    drawnWeight = drawn.map(ChosenCut::weight).orElse(null);
    drawnRelationships =
        drawn.map(own -> RowLists.relationships(call, stored, own.cut().stream())).orElse(null);
    cutWeight = answer.cutWeight();
    cutSize = answer.size();
    lowerBound = answer.lowerBound();
    gap = answer.gap();
    certified = answer.certified();
    method = answer.method();
    eulerGenus =
        answer.eulerGenus().isPresent() ? Long.valueOf(answer.eulerGenus().getAsInt()) : null;
    nodeCount = stored.question().nodeCount();
    relationshipCount = network.edgeCount();
    terminalCount = network.terminals().count();
    pairCount = network.terminals().demands().pairCount();
    partCount = answer.parts().map(parts -> (long) parts.count()).orElse(null);
    preProcessingMillis = timing.readingMillis();
    computeMillis = timing.solvingMillis();
    writeMillis = timing.writingMillis();
    warnings = call.warnings().toList();
    configuration = call.echo();
  }
}
