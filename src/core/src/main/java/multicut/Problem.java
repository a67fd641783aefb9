package multicut;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.ChosenCut;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.pipeline.DrawnCordon;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Corridor;
import multicut.question.Keys;

/**
 * A weighted graph, its terminals, the pairs to separate, and the rules for routes and cuts.
 * Immutable.
 */
public final class Problem {
  private final Question question;
  private final Optional<Geography> geography;
  private final List<String> warnings;
  private final boolean coverSkipsInseparable;
  private final Optional<Weights> routeCosts;
  private final Optional<DrawnCordon> drawn;

  private Problem(
      Question question,
      Optional<Geography> geography,
      List<String> warnings,
      boolean coverSkipsInseparable,
      Optional<Weights> routeCosts,
      Optional<DrawnCordon> drawn) {
    this.drawn = drawn;
    this.routeCosts = routeCosts;
    this.coverSkipsInseparable = coverSkipsInseparable;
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

  /** The question for a budget, which skips inseparable pairs by default. */
  Question coverQuestion() {
    return question.skippingInseparable(coverSkipsInseparable);
  }

  /**
   * The edges that the outline of {@link Builder#cordon} crosses as it was drawn. None without one.
   */
  public int[] drawnEdges() {
    return drawn().map(crossed -> crossed.cut().stream().toArray()).orElse(new int[0]);
  }

  /** What that outline pays for its crossings: infinite if it crosses what cannot be cut. */
  public OptionalDouble drawnWeight() {
    return drawn().stream().mapToDouble(ChosenCut::weight).findFirst();
  }

  Optional<ChosenCut> drawn() {
    return drawn.map(DrawnCordon::crossed);
  }

  /** Another question about the same network. */
  Problem asking(Question other) {
    return new Problem(other, geography, warnings, coverSkipsInseparable, routeCosts, drawn);
  }

  Weights routeCosts() {
    return routeCosts.orElseThrow(
        () -> new BadInput("Cheapest routes need costs. Give each edge a routeCost."));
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

    private final IntIntHashMap streetOfEdge = new IntIntHashMap();
    private final BitSet twoWay = new BitSet();
    private final BitSet noThrough = new BitSet();
    private final IntObjectHashMap<Number> weightOfVertex = new IntObjectHashMap<>();
    private final IntDoubleHashMap costOfEdge = new IntDoubleHashMap();
    private final ProblemLimits limits = new ProblemLimits();
    private final ProblemPeople people = new ProblemPeople();
    private final ProblemMap map;
    private Configuration keys = Configuration.DEFAULT;
    private Optional<Shortcuts> shortcuts = Optional.empty();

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
      requireEdge(edge, "its course");
      map.setCourse(edge, points);
      return this;
    }

    /**
     * Asks for a cordon, a cut that is a line on the map. Edges then meet wherever their lines
     * cross, and an edge is paid for each time that the cordon crosses it.
     */
    public Builder joinCrossings() {
      keys = keys.with(Keys.JOIN_CROSSINGS, true);
      return this;
    }

    /** Adds a terminal with the vertices in a WKT or GeoJSON polygon. Give the positions first. */
    public Builder terminalWithin(String name, String polygon) {
      return area(name, new Area.PolygonText(polygon), false);
    }

    /**
     * As {@link #terminalWithin(String, String)}, with the polygon grown by a margin, which may be
     * negative.
     */
    public Builder terminalWithin(String name, String polygon, double margin) {
      return area(name, new Area.PolygonText(polygon).grown(margin, quote(name)), false);
    }

    /** Adds a terminal with the vertices within a radius of a point. Give the positions first. */
    public Builder terminalWithin(String name, double x, double y, double radius) {
      return area(name, new Area.Disc(x, y, radius), false);
    }

    /** Adds a terminal with the vertices strictly outside a polygon. Give the positions first. */
    public Builder terminalBeyond(String name, String polygon) {
      return area(name, new Area.PolygonText(polygon), true);
    }

    /**
     * As {@link #terminalBeyond(String, String)}, with the polygon grown by a margin, which may be
     * negative.
     */
    public Builder terminalBeyond(String name, String polygon, double margin) {
      return area(name, new Area.PolygonText(polygon).grown(margin, quote(name)), true);
    }

    /** Adds a terminal with the vertices beyond a radius of a point. Give the positions first. */
    public Builder terminalBeyond(String name, double x, double y, double radius) {
      return area(name, new Area.Disc(x, y, radius), true);
    }

    /**
     * Asks for the cheapest cordon within a distance of a drawn polygon's outline. It joins
     * crossings, and adds the terminals {@code inside} and {@code outside}. Give the positions
     * first.
     */
    public Builder cordon(String polygon, double slack) {
      Corridor corridor =
          Corridor.of(
                  keys.reading(Keys.CORDON, "The cordon", polygon)
                      .reading(Keys.SLACK, "The slack", slack))
              .orElseThrow();
      map.addCorridor(corridor, terminals);
      keys = keys.with(Keys.CORDON, corridor.outline());
      return joinCrossings();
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

    /**
     * As {@link #pair(String, String)}, with the weight that {@link Multicut#cover} counts in place
     * of 1. The weights of a repeated pair add up. A pair of weight 0 need not be separated.
     */
    public Builder pair(String first, String second, double weight) {
      WeightedPairs.requireWeight(
          weight, () -> "The weight of the pair " + quote(first) + " and " + quote(second));
      int a = terminals.named(first);
      int b = terminals.named(second);
      if (weight > 0) {
        terminals.pair(a, b, weight);
      }
      terminals.onlyListedPairs();
      return this;
    }

    /** Leaves out the pairs that no cut can separate, with a warning in place of an exception. */
    public Builder skipInseparablePairs() {
      keys = keys.with(Keys.SKIP_INSEPARABLE, true);
      return this;
    }

    /**
     * Throws for pairs that no cut can separate even under a budget, which skips them by default.
     */
    public Builder refuseInseparablePairs() {
      keys = keys.with(Keys.SKIP_INSEPARABLE, false);
      return this;
    }

    /**
     * Sets what the edges between two vertices cost together: {@code sum} (the default), {@code
     * max} for the largest weight, or {@code twins}, where two opposite edges are one street at the
     * larger of their weights.
     */
    public Builder parallelEdges(String rule) {
      keys = keys.reading(Keys.PARALLELS, "The rule for parallel edges", rule);
      return this;
    }

    /**
     * Puts an edge on a street, which is 0 by default. Under {@link #parallelEdges} {@code max} or
     * {@code twins}, only edges of one street are paid for together.
     */
    public Builder street(int edge, int street) {
      requireEdge(edge, "naming its street");
      streetOfEdge.put(edge, street);
      return this;
    }

    /**
     * Sets which way routes go: {@code UNDIRECTED} (the default), {@code NATURAL} from each edge's
     * first vertex to its second, or {@code REVERSE}. Under the last two a pair is from, to, and
     * "all pairs" means both orders.
     */
    public Builder orientation(String name) {
      keys = keys.reading(Keys.ORIENTATION, "The orientation", name);
      return this;
    }

    /**
     * Lets routes take an edge both ways under an {@link #orientation}. It is cut once for both.
     */
    public Builder twoWay(int edge) {
      requireEdge(edge, "making it two-way");
      twoWay.set(edge);
      return this;
    }

    /**
     * Sets what a cut may hold: {@code relationships} (the default) for edges, {@code nodes} for
     * vertices, or {@code both}. A terminal's vertices are never closed.
     */
    public Builder cut(String what) {
      keys = keys.reading(Keys.CUT, "The kind of cut", what);
      return this;
    }

    /**
     * Sets the cost of closing a vertex, which is 1 by default. It needs a {@link #cut} that closes
     * vertices.
     */
    public Builder vertexWeight(int vertex, long weight) {
      return vertexWeight(vertex, Long.valueOf(weight));
    }

    /** As {@link #vertexWeight(int, long)}. A vertex of infinite weight is never closed. */
    public Builder vertexWeight(int vertex, double weight) {
      return vertexWeight(vertex, Double.valueOf(weight));
    }

    private Builder vertexWeight(int vertex, Number weight) {
      requireVertices(vertex);
      Weights.require(weight, () -> "The weight of vertex " + vertex);
      weightOfVertex.put(vertex, weight);
      return this;
    }

    /** Makes these vertices centroids: each can be a route's first or last vertex, and no other. */
    public Builder noThrough(int... vertices) {
      requireVertices(vertices);
      Arrays.stream(vertices).forEach(noThrough::set);
      return this;
    }

    /** Forbids cutting these edges. */
    public Builder never(int... edges) {
      return pickEdges(edges, () -> limits.never);
    }

    /** Forbids closing these vertices. */
    public Builder neverClose(int... vertices) {
      return pickVertices(vertices, () -> limits.never);
    }

    /**
     * Allows cutting these edges and their twins. Whatever neither this nor {@link #onlyClose}
     * names is forbidden.
     */
    public Builder only(int... edges) {
      return pickEdges(edges, limits::only);
    }

    /** As {@link #only}, for vertices. */
    public Builder onlyClose(int... vertices) {
      return pickVertices(vertices, limits::only);
    }

    /**
     * Says that these edges and their twins are cut already. Every cut holds them at no cost,
     * forbidden or not.
     */
    public Builder existing(int... edges) {
      return pickEdges(edges, () -> limits.existing);
    }

    /** As {@link #existing}, for vertices. */
    public Builder existingClosed(int... vertices) {
      return pickVertices(vertices, () -> limits.existing);
    }

    private Builder pickEdges(int[] edges, Supplier<ProblemLimits.Picked> set) {
      Arrays.stream(edges).forEach(edge -> requireEdge(edge, "restricting it"));
      set.get().edges().or(BitSets.of(edges));
      return this;
    }

    private Builder pickVertices(int[] vertices, Supplier<ProblemLimits.Picked> set) {
      requireVertices(vertices);
      set.get().vertices().or(BitSets.of(vertices));
      return this;
    }

    /**
     * Sets what it costs to travel an edge, such as a time. If one edge has such a cost, all need
     * one.
     */
    public Builder routeCost(int edge, double cost) {
      requireEdge(edge, "its route cost");
      WeightedPairs.requireWeight(cost, () -> "The route cost of edge " + edge);
      costOfEdge.put(edge, cost);
      return this;
    }

    /**
     * Takes the place of terminals and pairs. An {@link #orientation} then binds only the
     * residents.
     */
    public Builder stop(Shortcuts betweenMainRoads) {
      shortcuts = Optional.of(betweenMainRoads);
      keys = keys.with(Keys.MAIN_ROADS, List.of());
      terminals.onlyListedPairs();
      return this;
    }

    /**
     * Takes the place of terminals and pairs: {@link Multicut#cover} then cuts the most people off
     * from all these vertices, which are never closed.
     */
    public Builder facilities(int... vertices) {
      requireVertices(vertices);
      people.facilities.or(BitSets.of(vertices));
      keys = keys.with(Keys.FACILITIES, List.of());
      terminals.onlyListedPairs();
      return this;
    }

    /**
     * Sets the people at a vertex. With no such call each vertex counts 1, and otherwise 0 by
     * default.
     */
    public Builder population(int vertex, double count) {
      requireVertices(vertex);
      people.settle(vertex, count);
      keys = keys.with(Keys.POPULATION, "population");
      return this;
    }

    /**
     * Builds the problem, which needs two terminals or more, and settings that have a meaning
     * together.
     */
    public Problem build() {
      Rules chosen = rules();
      boolean joinsCrossings = keys.get(Keys.JOIN_CROSSINGS);
      boolean skipsInseparable = keys.get(Keys.SKIP_INSEPARABLE);
      Conflicts.refuseAboutShortcuts(keys, chosen);
      Conflicts.refuseAboutPeople(keys);
      Conflicts.refuse(chosen, keys.get(Keys.PARALLELS), joinsCrossings);
      Network network =
          new Network(
              vertexCount,
              from.toArray(),
              to.toArray(),
              weights.build(),
              terminals.build(chosen.followsArrows()));
      List<String> warnings = new ArrayList<>();
      Optional<Geography> geography =
          map.isEmpty() && !joinsCrossings
              ? Optional.empty()
              : Optional.of(map.build(network.from(), network.to(), warnings::add));
      Question open =
          new Question(
              network,
              chosen,
              keys.get(Keys.PARALLELS),
              geography.filter(any -> joinsCrossings),
              skipsInseparable,
              streets());
      Question streets = limits.applyTo(keys.has(Keys.FACILITIES) ? people.addTo(open) : open);
      Question question =
          shortcuts
              .map(
                  own ->
                      own.in(
                          streets,
                          geography,
                          BitSets.matching(
                              from.size(), edge -> keys.readsArrows() && !twoWay.get(edge))))
              .orElse(streets);
      return new Problem(
          question,
          geography.map(question::mapOf),
          warnings,
          skipsInseparable || !keys.has(Keys.SKIP_INSEPARABLE),
          routeCosts(),
          keys.find(Keys.CORDON)
              .map(outline -> DrawnCordon.of(outline, question, geography.orElseThrow())));
    }

    /** Refuses data that the chosen rules would not use. */
    private Rules rules() {
      Rules kind = keys.kindOfRules();
      if (!twoWay.isEmpty() && !keys.readsArrows()) {
        Conflicts.requireOrientation("twoWay", kind);
      }
      if (!weightOfVertex.isEmpty()) {
        Conflicts.requireClosing("vertexWeight", kind);
      }
      Weights.Builder closing = new Weights.Builder();
      for (int vertex = 0; kind.closesVertices() && vertex < vertexCount; vertex++) {
        closing.add(weightOfVertex.getOrDefault(vertex, 1L), () -> "The weight of a vertex");
      }
      return new Rules(
          kind.orientation(),
          (BitSet) twoWay.clone(),
          kind.cuts(),
          closing.build(),
          noThrough.isEmpty() ? Optional.empty() : Optional.of((BitSet) noThrough.clone()));
    }

    private Optional<Weights> routeCosts() {
      if (costOfEdge.isEmpty()) {
        return Optional.empty();
      }
      Weights.Builder costs = new Weights.Builder();
      for (int edge = 0; edge < from.size(); edge++) {
        if (!costOfEdge.containsKey(edge)) {
          throw new BadInput("Edge " + edge + " has no route cost. Give every edge one, or none.");
        }
        costs.add(costOfEdge.get(edge), () -> "A route cost");
      }
      return Optional.of(costs.build());
    }

    private Optional<int[]> streets() {
      if (streetOfEdge.isEmpty()) {
        return Optional.empty();
      }
      if (keys.get(Keys.PARALLELS) == Parallels.SUM) {
        throw new BadInput(
            "street cannot be combined with the parallelEdges 'sum', the default, which pays for every edge. Set parallelEdges to 'twins' or 'max'.");
      }
      return Optional.of(IntStream.range(0, from.size()).map(streetOfEdge::get).toArray());
    }

    private void requireEdge(int edge, String use) {
      if (edge < 0 || edge >= from.size()) {
        throw new BadInput("There is no edge " + edge + ". Add it before " + use + ".");
      }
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
