package multicut.neo4j.view;

import java.util.List;
import java.util.Optional;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.pipeline.Marking;
import multicut.whatif.Interception;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.cover.stream}: a cut relationship, or a closed node. */
public final class CoverCutRow {
  @Description("A relationship of the cut; null in the row of a node.")
  public final @Nullable Relationship relationship;

  @Description("Its start node.")
  public final @Nullable Node source;

  @Description("Its end node.")
  public final @Nullable Node target;

  @Description("A closed node; null in the row of a relationship.")
  public final @Nullable Node node;

  @Description("The own weight of the relationship or node.")
  public final double weight;

  @Description("The part of the start node; null with arrows or centroids.")
  public final @Nullable Long sourcePart;

  @Description("The part of the end node; null with arrows or centroids.")
  public final @Nullable Long targetPart;

  @Description("The weight of the whole cut, which is within the budget.")
  public final double cutWeight;

  @Description("The weight of the pairs that the whole cut separates.")
  public final double separatedWeight;

  @Description("The weight of all pairs.")
  public final double totalPairWeight;

  @Description("Proven: no cut within the budget separates more.")
  public final double upperBound;

  @Description("Whether upperBound is at most (1 + epsilon) times separatedWeight.")
  public final boolean certified;

  @Description("What the caller should know about the run, as sentences.")
  public final List<String> warnings;

  @Description("Whether the key existing picks it. It then weighs 0.")
  public final boolean alreadyCut;

  @Description(
      "With routeCostProperty, the weight of the pairs whose cheapest route passes the cut.")
  public final @Nullable Double interceptedWeight;

  @Description(
      "With routeCostProperty, the weight of the pairs whose cheapest route passes this member.")
  public final @Nullable Double trips;

  public static List<CoverCutRow> listOf(Call call, StoredNetwork stored, Coverage coverage) {
    Optional<Interception> routes = stored.interception(coverage.cut(), coverage.closed());
    List<String> warnings = call.warnings().toList();
    ChosenCut chosen = Marking.chosen(stored.question(), coverage, call.memory());
    return CutMember.rows(
        call, stored, chosen, member -> new CoverCutRow(member, coverage, routes, warnings));
  }

  private CoverCutRow(
      CutMember member, Coverage coverage, Optional<Interception> routes, List<String> warnings) {
    interceptedWeight = routes.map(Interception::weight).orElse(null);
    trips = routes.map(own -> own.weightAt(member.element())).orElse(null);
    relationship = member.relationship();
    source = member.source();
    target = member.target();
    node = member.node();
    alreadyCut = member.alreadyCut();
    weight = member.weight();
    sourcePart = member.sourcePart();
    targetPart = member.targetPart();
    cutWeight = coverage.cutWeight();
    separatedWeight = coverage.separated().weight();
    totalPairWeight = coverage.separated().totalWeight();
    upperBound = coverage.upperBound();
    certified = coverage.certified();
    this.warnings = warnings;
  }
}
