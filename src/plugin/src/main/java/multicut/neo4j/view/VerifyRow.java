package multicut.neo4j.view;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Separation;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.MarkedNetwork;
import multicut.neo4j.read.StoredNetwork;
import multicut.pipeline.check.Audit;
import multicut.whatif.Interception;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.verify}. */
public final class VerifyRow {
  /** Memory for one step of a path: a relationship and a node. */
  private static final int BYTES_PER_STEP = 400;

  @Description("Whether the markers separate every pair.")
  public final boolean separated;

  @Description("The weight of the marked relationships and nodes.")
  public final double cutWeight;

  @Description("The number of marked relationships and nodes.")
  public final long cutSize;

  @Description("The number of pairs still joined.")
  public final long joinedPairCount;

  @Description("For each pair still joined: source, target, the path's relationships, its nodes.")
  public final List<Map<String, Object>> joinedPairs;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  @Description("The weight of the separated pairs, those that were apart already included.")
  public final double separatedWeight;

  @Description("The distinct pairs that are separated.")
  public final long separatedPairCount;

  @Description("The weight of all pairs.")
  public final double totalPairWeight;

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

  /** Reads the markers, and looks for a path between the terminals of each pair. */
  public static VerifyRow of(Call call) {
    MarkedNetwork marked = MarkedNetwork.read(call);
    Audit audit = marked.marking().audit(call.host()::checkCancelled);
    if (audit.leaks().size() < audit.joinedPairCount()) {
      call.warn(
          "joinedPairs lists %d of %d pairs. Name others in pairs to see their paths."
              .formatted(audit.leaks().size(), audit.joinedPairCount()));
    }
    long steps = audit.leaks().stream().mapToLong(leak -> leak.edges().length).sum();
    call.memory().lease(BYTES_PER_STEP * steps);
    return new VerifyRow(call, marked, audit);
  }

  private VerifyRow(Call call, MarkedNetwork marked, Audit audit) {
    ImpactColumns impact = ImpactColumns.of(call, marked.stored(), marked.cut());
    meanDetour = impact.meanDetour();
    longestDetour = impact.longestDetour();
    madeTwoWay = impact.madeTwoWay();
    neighbourhoods = impact.neighbourhoods();
    interceptedWeight =
        marked
            .stored()
            .interception(marked.cut(), marked.closed())
            .map(Interception::weight)
            .orElse(null);
    cutOff = CutOffColumn.of(call, marked.stored(), marked.cut(), marked.closed());
    cutWeight = marked.marking().weight();
    cutSize = marked.marking().size();
    separated = audit.joinedPairCount() == 0 && cutOff == null;
    joinedPairCount = audit.joinedPairCount();
    joinedPairs = audit.leaks().stream().map(leak -> entry(marked, leak)).toList();
    warnings = call.warnings().toList();
    Separation separation = marked.marking().separation();
    separatedWeight = separation.weight();
    separatedPairCount = separation.pairCount();
    totalPairWeight = separation.totalWeight();
  }

  private static Map<String, Object> entry(MarkedNetwork marked, Audit.Leak leak) {
    StoredNetwork stored = marked.stored();
    Question question = marked.marking().separable().question();
    Network network = question.network();
    IntStream ends =
        Arrays.stream(leak.edges())
            .flatMap(edge -> IntStream.of(question.tail(edge), question.head(edge)));
    return Map.of(
        "source", network.terminals().names().get(leak.source()),
        "target", network.terminals().names().get(leak.target()),
        "path", Arrays.stream(leak.edges()).mapToObj(stored.entities()::relationship).toList(),
        "nodes", ends.map(question::nodeOf).distinct().mapToObj(stored.entities()::node).toList());
  }
}
