package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import multicut.graph.Condensation;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.resources.Cancellation;

/**
 * What a cut leaves of an instance. A <em>cell</em> is a set of nodes that all reach each other.
 * Cut edges can be put back, which opens routes between cells.
 */
final class Cells {
  /** The cells that a search has reached. Each search overwrites the last. */
  final class Reach {
    private final int[] searchOfCell = new int[cells.count()];
    private final IntArrayList reached = new IntArrayList();
    private int search;

    /** Follows the uncut edges, or goes against them. */
    void searchFrom(int start, boolean forward) {
      search++;
      reached.elementsCount = 0;
      add(start);
      for (int at = 0; at < reached.size(); at++) {
        int cell = reached.get(at);
        for (int arc = links.firstArc(cell); arc < links.endArc(cell); arc++) {
          int link = links.edge(arc);
          if ((links.from(link) == cell) == forward && !cut.get(edgeOfLink[link])) {
            add(links.head(arc));
          }
        }
      }
      Cancellation.count(reached.size());
    }

    boolean has(int cell) {
      return searchOfCell[cell] == search;
    }

    IntArrayList all() {
      return reached;
    }

    private void add(int cell) {
      if (!has(cell)) {
        searchOfCell[cell] = search;
        reached.add(cell);
      }
    }
  }

  private final Partition cells;
  private final BitSet cut;
  private final Graph links;
  private final int[] edgeOfLink;

  /** It follows later changes to the cut, which may only lose edges. */
  Cells(Condensation condensed, BitSet cut) {
    this.cut = cut;
    cells = condensed.components();
    links = condensed.links();
    edgeOfLink = condensed.edgeOfLink();
  }
}
