package multicut.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import multicut.flow.BoykovKolmogorov;
import multicut.flow.Flow;
import multicut.graph.Cut;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * A pass of {@link Expansion} on a directed instance, whose labels are the sets of origins that
 * reach each vertex. Each label that a terminal carries makes one move, which is a minimum cut.
 * Each vertex around a label's territory keeps its label, is closed, or takes the growing label.
 * Two nodes of a flow graph say which: one lies on the source side if the vertex <em>leaves</em>
 * its old label, and one if it <em>takes</em> the new. They are one node where the vertex has no
 * closure.
 *
 * <p>Invariant: the flow graph charges each choice at least what its cut weighs, and the choice to
 * change nothing exactly that. So the best choice is no worse.
 */
final class LabelMoves implements Expansion.Pass {
  /**
   * However many the labels are, each looks at enough vertices to close others on its new border.
   */
  private static final int MIN_REGION = 200;

  /** The source, which stands for what is true whatever is chosen. */
  private static final int YES = 0;

  /** The sink. */
  private static final int NO = 1;

  private static final int OUTSIDE = -1;

  private final Graph graph;
  private final int[] closure;
  private final VertexLabels labels;

  /**
   * For each vertex of the region, its node "takes". Its node "leaves" is the next, if it has one.
   */
  private final int[] node;

  private int grower;
  private EdgeList charges = new EdgeList(0);

  LabelMoves(Instance instance, Cut start) {
    graph = instance.graph();
    closure = instance.split().closure();
    labels = new VertexLabels(instance, start.edges());
    node = new int[graph.vertexCount()];
    Arrays.fill(node, OUTSIDE);
  }

  @Override
  public void run(long visits, Resources resources) {
    int[][] members = labels.members();
    int[] growers = labels.ofTerminals();
    int regionLimit = (int) Math.max(MIN_REGION, visits / growers.length);
    for (int label : growers) {
      expand(label, members[label], regionLimit, resources.deadline());
    }
  }

  @Override
  public BitSet edges() {
    return labels.cut();
  }

  /**
   * Applies the best move among about {@code regionLimit} vertices around the label.
   *
   * @param members a superset of the label's vertices
   */
  private void expand(int label, int[] members, int regionLimit, Deadline deadline) {
    grower = label;
    int[] region = region(members, regionLimit);
    int nodeCount = NO + 1;
    for (int vertex : region) {
      node[vertex] = nodeCount;
      nodeCount += closure[vertex] == SplitGraph.NO_CLOSURE ? 1 : 2;
    }
    charges = new EdgeList(4 * region.length);
    Arrays.stream(region).forEach(this::chargeAt);
    long[] supply = new long[nodeCount];
    supply[YES] = BoykovKolmogorov.UNLIMITED;
    supply[NO] = -BoykovKolmogorov.UNLIMITED;
    BitSet oneWay = new BitSet();
    oneWay.set(0, charges.size());
    Flow flow =
        BoykovKolmogorov.solve(charges.toGraph(nodeCount), oneWay, supply, new BitSet(), deadline);
    // The largest side also makes moves that gain nothing, which gets past the many ties of unit
    // weights.
    for (int vertex : region) {
      if (flow.inLargestSourceSide(leaves(vertex)) || flow.inLargestSourceSide(takes(vertex))) {
        labels.set(vertex, flow.inLargestSourceSide(takes(vertex)) ? grower : VertexLabels.CLOSED);
      }
      node[vertex] = OUTSIDE;
    }
  }

  /** The vertices that may take the label, nearest to it first. Marks them in {@link #node}. */
  private int[] region(int[] members, int regionLimit) {
    IntArrayList queue =
        IntArrayList.from(
            Arrays.stream(members).filter(vertex -> labels.of(vertex) == grower).toArray());
    int inside = queue.size();
    for (int at = 0; at < queue.size() && queue.size() - inside < regionLimit; at++) {
      for (int arc = graph.firstArc(queue.get(at)); arc < graph.endArc(queue.get(at)); arc++) {
        int next = graph.head(arc);
        if (labels.of(next) != grower && node[next] == OUTSIDE && labels.allows(grower, next)) {
          node[next] = NO;
          queue.add(next);
        }
      }
    }
    return Arrays.copyOfRange(queue.buffer, inside, queue.size());
  }

  private void chargeAt(int vertex) {
    if (closure[vertex] != SplitGraph.NO_CLOSURE) {
      charge(leaves(vertex), takes(vertex), closure[vertex]);
    }
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      if (graph.head(arc) > vertex || node[graph.head(arc)] == OUTSIDE) {
        chargeEdge(graph.edge(arc));
      }
    }
  }

  private void chargeEdge(int edge) {
    int from = graph.from(edge);
    int to = graph.to(edge);
    boolean breaksIfStartTakes = labels.breaks(edge, grower, labels.of(to));
    boolean breaksIfEndTakes = labels.breaks(edge, labels.of(from), grower);
    if (labels.breaks(edge, labels.of(from), labels.of(to))) {
      // A cut edge is saved if one end takes the label and that is enough, or else if both do.
      int first = takes(breaksIfEndTakes ? from : to);
      int second = breaksIfStartTakes ? takes(to) : first;
      charge(YES, first, edge);
      charge(first, second, edge);
      return;
    }
    if (breaksIfStartTakes) {
      charge(takes(from), leaves(to), edge);
    }
    if (breaksIfEndTakes) {
      charge(takes(to), leaves(from), edge);
    }
  }

  /**
   * Charges the edge's weight if the first node lies on the source side and the second does not.
   */
  private void charge(int ifThis, int butNotThat, int edge) {
    if (ifThis != butNotThat && ifThis != NO && butNotThat != YES) {
      charges.add(ifThis, butNotThat, graph.weight(edge));
    }
  }

  private int takes(int vertex) {
    return node[vertex] != OUTSIDE ? node[vertex] : labels.of(vertex) == grower ? YES : NO;
  }

  /** A closed vertex has no label to keep. */
  private int leaves(int vertex) {
    if (labels.of(vertex) == VertexLabels.CLOSED) {
      return YES;
    }
    return takes(vertex)
        + (node[vertex] != OUTSIDE && closure[vertex] != SplitGraph.NO_CLOSURE ? 1 : 0);
  }
}
