package multicut;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;

/** An undirected weighted graph, its terminals, and the pairs to separate. Immutable. */
public final class Problem {
  private final Question question;
  private final Optional<Geography> geography;
  private final List<String> warnings;

  private Problem(Question question, Optional<Geography> geography, List<String> warnings) {
    this.question = question;
    this.geography = geography;
    this.warnings = warnings;
  }

  /** Starts a problem on the vertices 0 to {@code vertexCount - 1}. */
  public static Builder builder(int vertexCount) {
    return new Builder(vertexCount);
  }

  Question question() {
    return question;
  }

  Optional<Geography> geography() {
    return geography;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Collects a problem. Bad input throws {@link IllegalArgumentException} and adds nothing. */
  public static final class Builder {
    private final int vertexCount;
    private final IntArrayList from = new IntArrayList();
    private final IntArrayList to = new IntArrayList();
    private final Weights.Builder weights = new Weights.Builder();
    private final Terminals.Builder terminals = new Terminals.Builder(vertex -> "vertex " + vertex);

    private final ProblemMap map;
    private boolean joinsCrossings;
    private boolean skipsInseparable;
    private Question.Parallels parallels = Question.Parallels.SUM;

    private Builder(int vertexCount) {
      if (vertexCount < 0) {
        throw new BadInput("The vertex count is " + vertexCount + ". Give 0 or more.");
      }
      this.vertexCount = vertexCount;
      map = new ProblemMap(vertexCount);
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

    /** Puts a vertex on the map. If one vertex has a position, all need one. */
    public Builder position(int vertex, double x, double y) {
      requireVertices(vertex);
      map.place(vertex, x, y);
      return this;
    }

    /** Says that x and y are longitude and latitude, and that a radius is in metres. */
    public Builder wgs84() {
      map.declareGeographic();
      return this;
    }

    /** Lets an edge follow the points x0, y0, x1, y1 and so on, given in either direction. */
    public Builder course(int edge, double... points) {
      if (edge < 0 || edge >= from.size()) {
        throw new BadInput("There is no edge " + edge + ". Add it before its course.");
      }
      map.setCourse(edge, points);
      return this;
    }

    /** Asks for a cordon: edges meet wherever their lines do, and each crossing is paid for. */
    public Builder joinCrossings() {
      joinsCrossings = true;
      return this;
    }

    /** Adds a terminal with the vertices in a WKT or GeoJSON polygon. Give the positions first. */
    public Builder terminalWithin(String name, String polygon) {
      return area(name, new Area.PolygonText(polygon), false);
    }

    /** Adds a terminal with the vertices within a radius of a point. Give the positions first. */
    public Builder terminalWithin(String name, double x, double y, double radius) {
      return area(name, new Area.Disc(x, y, radius), false);
    }

    /** The opposite of {@link #terminalWithin(String, String)}. */
    public Builder terminalBeyond(String name, String polygon) {
      return area(name, new Area.PolygonText(polygon), true);
    }

    /** The opposite of {@link #terminalWithin(String, double, double, double)}. */
    public Builder terminalBeyond(String name, double x, double y, double radius) {
      return area(name, new Area.Disc(x, y, radius), true);
    }

    private Builder area(String name, Area.Figure figure, boolean beyond) {
      map.addArea(name, new Area(figure, beyond), terminals);
      return this;
    }

    /** Asks to separate two terminals added before. With no such call, all pairs are separated. */
    public Builder pair(String first, String second) {
      terminals.pair(terminals.named(first), terminals.named(second));
      return this;
    }

    /** As {@link #pair(String, String)}, but a pair of weight 0 need not be separated. */
    public Builder pair(String first, String second, double weight) {
      Weights.require(
          weight, () -> "The weight of the pair " + quote(first) + " and " + quote(second));
      int a = terminals.named(first);
      int b = terminals.named(second);
      if (weight > 0) {
        terminals.pair(a, b);
      }
      terminals.onlyListedPairs();
      return this;
    }

    /** Leaves out the pairs that no cut can separate, with a warning in place of an exception. */
    public Builder skipInseparablePairs() {
      skipsInseparable = true;
      return this;
    }

    /** What parallel edges cost together: {@code sum}, {@code max} or {@code twins}. */
    public Builder parallelEdges(String rule) {
      parallels = Question.Parallels.named(rule);
      return this;
    }

    /** Needs two terminals or more. */
    public Problem build() {
      Network network =
          new Network(
              vertexCount, from.toArray(), to.toArray(), weights.build(), terminals.build());
      List<String> warnings = new ArrayList<>();
      Optional<Geography> geography =
          map.isEmpty() && !joinsCrossings
              ? Optional.empty()
              : Optional.of(map.build(network.from(), network.to(), warnings::add));
      return new Problem(
          new Question(
              network, parallels, geography.filter(any -> joinsCrossings), skipsInseparable),
          geography,
          warnings);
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
