package multicut.neo4j;

import java.util.List;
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
    this.warnings = warnings;
  }
}
