package multicut.neo4j;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.view}. */
public final class ViewRow {
  private static final long BYTES_PER_CUT_RELATIONSHIP = 150;

  @Description("Virtual nodes, fewer than 300.")
  public final List<Node> nodes;

  @Description("Virtual relationships: CUT for the cut, and LINK for its surroundings.")
  public final List<Relationship> relationships;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  @Description("The same nodes as maps, which Cypher can read: id, labels and each property.")
  public final List<Map<String, Object>> nodeMaps;

  @Description("The same relationships as maps: id, type, source, target and each property.")
  public final List<Map<String, Object>> relationshipMaps;

  static ViewRow of(Call call) {
    MarkedNetwork marked = MarkedNetwork.readToShow(call, false, MarkedNetwork.SizeGuard.NONE);
    call.memory().lease(BYTES_PER_CUT_RELATIONSHIP * marked.cut().cardinality());
    VirtualGraph graph =
        call.configuration()
            .picture()
            .surroundings()
            .map(steps -> SurroundingsView.of(marked, steps, call.warnings()))
            .orElseGet(() -> PartsView.of(marked, call.warnings()));
    return new ViewRow(graph, call.warnings().toList());
  }

  private ViewRow(VirtualGraph graph, List<String> warnings) {
    nodes = graph.nodes();
    relationships = graph.relationships();
    nodeMaps =
        nodes.stream()
            .map(
                node ->
                    mapOf(
                        node,
                        Map.of(
                            "labels", List.copyOf(Selection.names(node.getLabels(), Label::name)))))
            .toList();
    relationshipMaps =
        relationships.stream()
            .map(
                link ->
                    mapOf(
                        link,
                        Map.of(
                            "type",
                            link.getType().name(),
                            "source",
                            link.getStartNode().getElementId(),
                            "target",
                            link.getEndNode().getElementId())))
            .toList();
    this.warnings = warnings;
  }

  private static Map<String, Object> mapOf(Entity entity, Map<String, ?> structure) {
    Map<String, Object> map = new HashMap<>(entity.getAllProperties());
    map.putAll(structure);
    map.put("id", entity.getElementId());
    return map;
  }
}
