package multicut.neo4j.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.read.MarkedNetwork;
import multicut.question.Keys;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.view}. */
public final class ViewRow {
  private static final long BYTES_PER_CUT_RELATIONSHIP = 300;

  @Description("Virtual nodes, fewer than 300, with one for each warning.")
  public final List<Node> nodes;

  @Description(
      "Virtual relationships: CUT for the cut, KEPT for what was cut already, and LINK for its surroundings.")
  public final List<Relationship> relationships;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  @Description("The same nodes as maps, which Cypher can read: id, labels and each property.")
  public final List<Map<String, Object>> nodeMaps;

  @Description("The same relationships as maps: id, type, source, target and each property.")
  public final List<Map<String, Object>> relationshipMaps;

  public static ViewRow of(Call call) {
    MarkedNetwork marked = MarkedNetwork.readToShow(call, false, MarkedNetwork.SizeGuard.NONE);
    call.memory()
        .lease(
            BYTES_PER_CUT_RELATIONSHIP
                * ((long) marked.closed().cardinality()
                    + marked.network().withEdgesAt(marked.closed(), marked.cut()).cardinality()));
    VirtualGraph graph =
        call.keys()
            .find(Keys.SURROUNDINGS)
            .map(steps -> SurroundingsView.of(marked, steps.intValue(), call.warnings()))
            .or(() -> marked.parts().map(parts -> PartsView.of(marked, parts, call.warnings())))
            .orElseGet(() -> SurroundingsView.withTerminals(marked, call.warnings()));
    graph.addWarnings(call.warnings().toList());
    return new ViewRow(graph, call.warnings().toList());
  }

  private ViewRow(VirtualGraph graph, List<String> warnings) {
    nodes = graph.nodes();
    relationships = graph.relationships();
    nodeMaps = nodes.stream().map(ViewRow::nodeMap).toList();
    relationshipMaps = relationships.stream().map(ViewRow::relationshipMap).toList();
    this.warnings = warnings;
  }

  private static Map<String, Object> nodeMap(Node node) {
    Map<String, Object> map = new HashMap<>(node.getAllProperties());
    map.put("labels", List.copyOf(CypherValues.names(node.getLabels(), Label::name)));
    map.put("id", node.getElementId());
    return map;
  }

  private static Map<String, Object> relationshipMap(Relationship link) {
    Map<String, Object> map = new HashMap<>(link.getAllProperties());
    map.put("type", link.getType().name());
    map.put("source", link.getStartNode().getElementId());
    map.put("target", link.getEndNode().getElementId());
    map.put("id", link.getElementId());
    return map;
  }
}
