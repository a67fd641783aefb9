package multicut;

import com.carrotsearch.hppc.IntArrayList;
import multicut.pipeline.BadInput;
import multicut.pipeline.Network;
import multicut.pipeline.Terminals;
import multicut.pipeline.Weights;

/** An undirected weighted graph, its terminals, and the pairs to separate. Immutable. */
public final class Problem {
  private final Network network;

  private Problem(Network network) {
    this.network = network;
  }

  /** Starts a problem on the vertices 0 to {@code vertexCount - 1}. */
  public static Builder builder(int vertexCount) {
    return new Builder(vertexCount);
  }

  Network network() {
    return network;
  }

  /** Collects a problem. Bad input throws {@link IllegalArgumentException} and adds nothing. */
  public static final class Builder {
    private final int vertexCount;
    private final IntArrayList from = new IntArrayList();
    private final IntArrayList to = new IntArrayList();
    private final Weights.Builder weights = new Weights.Builder();
    private final Terminals.Builder terminals = new Terminals.Builder(vertex -> "vertex " + vertex);

    private Builder(int vertexCount) {
      if (vertexCount < 0) {
        throw new BadInput("The vertex count is " + vertexCount + ". Give 0 or more.");
      }
      this.vertexCount = vertexCount;
    }

    /** Adds an edge of weight 0 or more. Edges are numbered from 0, in the order of adding. */
    public Builder edge(int a, int b, long weight) {
      return edge(a, b, Long.valueOf(weight));
    }

    /** As {@link #edge(int, int, long)}. An edge of infinite weight is never cut. */
    public Builder edge(int a, int b, double weight) {
      return edge(a, b, Double.valueOf(weight));
    }

    private Builder edge(int a, int b, Number weight) {
      requireVertices(a, b);
      weights.add(weight, () -> "The weight of the edge from " + a + " to " + b);
      from.add(a);
      to.add(b);
      return this;
    }

    /** Adds a terminal. Several vertices form a zone, which counts as one place. */
    public Builder terminal(String name, int... vertices) {
      requireVertices(vertices);
      terminals.add(name, vertices);
      return this;
    }

    /** Asks to separate two terminals added before. With no such call, all pairs are separated. */
    public Builder pair(String first, String second) {
      terminals.pair(terminals.named(first), terminals.named(second));
      return this;
    }

    /** Needs two terminals or more. */
    public Problem build() {
      return new Problem(
          new Network(
              vertexCount, from.toArray(), to.toArray(), weights.build(), terminals.build()));
    }

    private void requireVertices(int... vertices) {
      for (int vertex : vertices) {
        if (vertex < 0 || vertex >= vertexCount) {
          throw new BadInput(
              "There is no vertex " + vertex + ". Give one from 0 to " + (vertexCount - 1) + ".");
        }
      }
    }
  }
}
