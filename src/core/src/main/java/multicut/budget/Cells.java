package multicut.budget;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import multicut.directed.StrongComponents;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.graph.SplitGraph;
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

  /** A link is one direction in which routes may take an edge between two cells. */
  private final Graph links;

  private final int[] edgeOfLink;

  private Cells(SplitGraph split, BitSet cut) {
    this.cut = cut;
    cells = StrongComponents.of(split, split.imagesOf(cut));
    Graph graph = split.graph();
    EdgeList between = new EdgeList(0);
    IntArrayList edges = new IntArrayList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int tail = cells.of(graph.from(edge));
      int head = cells.of(graph.to(edge));
      if (tail != head) {
        between.add(tail, head, 0);
        edges.add(split.original()[edge]);
        if (!split.oneWay().get(edge)) {
          between.add(head, tail, 0);
          edges.add(split.original()[edge]);
        }
      }
    }
    links = between.toGraph(cells.count());
    edgeOfLink = edges.toArray();
  }

  /** It follows later changes to the cut, which may only lose edges. */
  static Cells of(CoverInstance instance, BitSet cut) {
    return new Cells(instance.split(), cut);
  }

  Partition partition() {
    return cells;
  }

  Graph links() {
    return links;
  }

  /** The links of one edge are consecutive. */
  int edgeOf(int link) {
    return edgeOfLink[link];
  }

  BitSet separated(Trips trips) {
    BitSet separated = new BitSet();
    Reach reach = new Reach();
    for (int trip = 0, searched = -1; trip < trips.count(); trip++) {
      if (cells.of(trips.origin()[trip]) != searched) {
        searched = cells.of(trips.origin()[trip]);
        reach.searchFrom(searched, true);
      }
      separated.set(trip, !reach.has(cells.of(trips.destination()[trip])));
    }
    return separated;
  }
}
