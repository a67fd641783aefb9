package multicut.neo4j.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.whatif.Interception;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.alternatives}: one of several cuts that differ. */
public final class AlternativeRow {
  @Description("1 for the best.")
  public final long rank;

  @Description("The weight of the cut.")
  public final double cutWeight;

  @Description("Proven: no multicut at all weighs less. Null under a budget.")
  public final @Nullable Double lowerBound;

  @Description("Under a budget, the weight of the pairs that it separates.")
  public final @Nullable Double separatedWeight;

  @Description("Proven: no cut at all within the budget separates more.")
  public final @Nullable Double upperBound;

  @Description("Whether it is within epsilon of that bound.")
  public final boolean certified;

  @Description("The cut relationships, without those that are cut already.")
  public final List<Relationship> relationships;

  @Description("The closed nodes, without those that are closed already.")
  public final List<Node> nodes;

  @Description(
      "With routeCostProperty, the weight of the pairs whose cheapest route passes the cut.")
  public final @Nullable Double interceptedWeight;

  @Description("What the caller should know about the run, as sentences.")
  public final List<String> warnings;

  @Description(CutOffColumn.HELP)
  public final @Nullable List<Map<String, Object>> cutOff;

  /** What is proven of a cut: a lower bound, or else what it separates and an upper bound. */
  private record Proof(
      @Nullable Double lowerBound,
      @Nullable Double separated,
      @Nullable Double upperBound,
      boolean certified) {}

  public static List<AlternativeRow> ofAnswers(Call call, StoredNetwork stored, List<Answer> cuts) {
    return listOf(
        call,
        stored,
        cuts,
        ChosenCut::of,
        own -> new Proof(own.lowerBound(), null, null, own.certified()));
  }

  public static List<AlternativeRow> ofCoverages(
      Call call, StoredNetwork stored, List<Coverage> cuts) {
    return listOf(
        call,
        stored,
        cuts,
        own -> ChosenCut.of(own, Optional.empty()),
        own -> new Proof(null, own.separated().weight(), own.upperBound(), own.certified()));
  }

  private static <T> List<AlternativeRow> listOf(
      Call call,
      StoredNetwork stored,
      List<T> cuts,
      Function<T, ChosenCut> chosen,
      Function<T, Proof> proof) {
    return IntStream.range(0, cuts.size())
        .mapToObj(
            at ->
                new AlternativeRow(
                    call, stored, at + 1, chosen.apply(cuts.get(at)), proof.apply(cuts.get(at))))
        .toList();
  }

  private AlternativeRow(
      Call call, StoredNetwork stored, long rank, ChosenCut chosen, Proof proof) {
    this.rank = rank;
    cutWeight = chosen.weight();
    lowerBound = proof.lowerBound;
    separatedWeight = proof.separated;
    upperBound = proof.upperBound;
    certified = proof.certified;
    relationships =
        RowLists.relationships(
            call, stored, BitSets.without(chosen.cut(), chosen.existing().cut()).stream());
    nodes =
        RowLists.nodes(
            call, stored, BitSets.without(chosen.closed(), chosen.existing().closed()).stream());
    interceptedWeight =
        stored.interception(chosen.cut(), chosen.closed()).map(Interception::weight).orElse(null);
    cutOff = CutOffColumn.of(call, stored, chosen.cut(), chosen.closed());
    warnings = call.warnings().toList();
  }
}
