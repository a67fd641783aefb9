package multicut.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.model.Network;
import multicut.pipeline.Audit;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.verify}. */
public final class VerifyRow {
  @Description("Whether the markers separate every pair.")
  public final boolean separated;

  @Description("The weight of the marked relationships.")
  public final double cutWeight;

  @Description("The number of marked relationships.")
  public final long cutSize;

  @Description("The number of pairs still joined.")
  public final long joinedPairCount;

  @Description("For each pair still joined: source, target, the path's relationships, its nodes.")
  public final List<Map<String, Object>> joinedPairs;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  VerifyRow(Call call, MarkedNetwork marked, Audit audit) {
    cutWeight = marked.marking().weight();
    cutSize = marked.cut().cardinality();
    separated = audit.joinedPairCount() == 0;
    joinedPairCount = audit.joinedPairCount();
    joinedPairs = audit.leaks().stream().map(leak -> entry(marked, leak)).toList();
    warnings = call.warnings().toList();
  }

  private static Map<String, Object> entry(MarkedNetwork marked, Audit.Leak leak) {
    StoredNetwork stored = marked.stored();
    Network network = marked.marking().separable().question().network();
    IntStream ends =
        Arrays.stream(leak.edges())
            .flatMap(edge -> IntStream.of(network.from()[edge], network.to()[edge]));
    return Map.of(
        "source", network.terminals().names().get(leak.source()),
        "target", network.terminals().names().get(leak.target()),
        "path", Arrays.stream(leak.edges()).mapToObj(stored.entities()::relationship).toList(),
        "nodes", ends.distinct().mapToObj(stored.entities()::node).toList());
  }
}
