package multicut.bound.labelling;

import java.util.Arrays;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * Decides where the labels are in use. A share that ends at the rim of its {@link Territory} is not
 * charged for the edges beyond, so those are the ones that can raise the bound. No bound trusts
 * this class: any territories give a proof.
 */
final class TerritoryGrowth {
  /** A territory grows by this many edges in a row. */
  private static final int DEPTH = 5;

  /**
   * An edge is given up if its ends have no share and its flow is below this part of its weight.
   */
  private static final double IDLE = 0.02;

  private final Instance instance;
  private final Graph graph;

  /** The territory being built: so many edges, with their flows. */
  private int size;

  private final int[] edges;
  private final double[] flows;

  /** By edge, 1 more than its place in that territory, or 0. */
  private final int[] place;

  /** By vertex, its share of that territory's label. */
  private final double[] share;

  /** By vertex, 1 unless it is a terminal or is listed among that territory's vertices. */
  private final int[] unlisted;

  private final int[] queue;

  TerritoryGrowth(Instance instance) {
    this.instance = instance;
    graph = instance.graph();
    edges = new int[graph.edgeCount()];
    flows = new double[graph.edgeCount()];
    place = new int[graph.edgeCount()];
    share = new double[graph.vertexCount()];
    unlisted = new int[graph.vertexCount()];
    Arrays.setAll(unlisted, vertex -> instance.isTerminal(vertex) ? 0 : 1);
    queue = new int[graph.vertexCount() + 1];
  }

  /**
   * Gives up the idle edges, and grows from the vertices that have more than this share. So only
   * vertices with a share are queued, and none twice, even if the threshold has fallen to 0.
   *
   * @param most the size that only the terminal's own edges may take it beyond
   */
  Territory grown(int terminal, Territory old, double threshold, long most) {
    int queued = 0;
    queue[queued++] = instance.vertexOf(terminal);
    share[instance.vertexOf(terminal)] = 1;
    for (int at = 0; at < old.vertices().length; at++) {
      share[old.vertices()[at]] = old.shares()[at];
      queue[queued] = old.vertices()[at];
      queued += old.shares()[at] > threshold ? 1 : 0;
    }
    for (int at = 0; at < old.size(); at++) {
      int edge = old.edges()[at];
      if (share[graph.from(edge)] + share[graph.to(edge)] > 0
          || Math.abs(old.flows()[at]) > IDLE * (double) graph.weight(edge)) {
        addFlow(edge, old.flows()[at]);
      }
    }
    for (int depth = 0, at = 0; depth < DEPTH; depth++) {
      for (int end = queued; at < end; at++) {
        int vertex = queue[at];
        if (at == 0 || size + graph.degree(vertex) <= most) {
          queued = growFrom(vertex, queued);
        }
      }
    }
    share[instance.vertexOf(terminal)] = 0;
    return finish();
  }

  /** A new vertex starts with its neighbour's share, so that the rim moves out at no cost. */
  private int growFrom(int vertex, int queuedBefore) {
    int queued = queuedBefore;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      if (place[graph.edge(arc)] == 0) {
        addFlow(graph.edge(arc), 0);
        int next = graph.head(arc);
        if (share[next] == 0 && !instance.isTerminal(next)) {
          share[next] = share[vertex];
          queue[queued++] = next;
        }
      }
    }
    return queued;
  }

  /**
   * A territory of another instance, on this one.
   *
   * @param vertexMap for each old vertex, the new one, or a negative number
   * @param dartMap for each old edge, twice the new edge, plus 1 if that runs the other way; or a
   *     negative number
   */
  Territory carried(Territory old, int[] vertexMap, int[] dartMap) {
    for (int at = 0; at < old.size(); at++) {
      int dart = dartMap[old.edges()[at]];
      if (dart >= 0) {
        addFlow(dart >> 1, dart % 2 == 0 ? old.flows()[at] : -old.flows()[at]);
      }
    }
    for (int at = 0; at < old.vertices().length; at++) {
      if (vertexMap[old.vertices()[at]] >= 0) {
        share[vertexMap[old.vertices()[at]]] = old.shares()[at];
      }
    }
    Territory carried = finish();
    Arrays.stream(old.vertices())
        .filter(vertex -> vertexMap[vertex] >= 0)
        .forEach(vertex -> share[vertexMap[vertex]] = 0);
    return carried;
  }

  private void addFlow(int edge, double flow) {
    if (place[edge] == 0) {
      edges[size] = edge;
      flows[size] = flow;
      place[edge] = ++size;
    } else {
      flows[place[edge] - 1] += flow;
    }
  }

  /** Hands out the territory, and clears it from the arrays by edge and by vertex. */
  private Territory finish() {
    int count = 0;
    for (int at = 0; at < size; at++) {
      count = list(graph.to(edges[at]), list(graph.from(edges[at]), count));
      place[edges[at]] = 0;
    }
    double[] shares = new double[count];
    for (int at = 0; at < count; at++) {
      shares[at] = share[queue[at]];
      share[queue[at]] = 0;
      unlisted[queue[at]] = 1;
    }
    Territory built =
        new Territory(
            Arrays.copyOf(edges, size),
            Arrays.copyOf(flows, size),
            Arrays.copyOf(queue, count),
            shares);
    size = 0;
    return built;
  }

  /** Appends the vertex to the queue unless it is listed, with no branch. Returns the new count. */
  private int list(int vertex, int count) {
    queue[count] = vertex;
    int added = unlisted[vertex];
    unlisted[vertex] = 0;
    return count + added;
  }
}
