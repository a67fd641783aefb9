package multicut.model;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.graph.BitSets;
import multicut.graph.Demands;

/**
 * A network, and the rules by which it is cut.
 *
 * @param joinedOn present if crossings are joined: edges then meet wherever their lines on this map
 *     do, and not only at their ends
 * @param skipsInseparable whether pairs that no cut can separate are left out, or else refused
 * @param streets if given, a number for each edge: edges with different numbers are different
 *     streets, and are never paid for together
 * @param neighbourhoods present if the pairs are the shortcuts through them
 * @param people present if a budget is to cut them off from the facilities
 */
public record Question(
    Network network,
    Rules rules,
    Parallels parallels,
    Optional<Geography> joinedOn,
    boolean skipsInseparable,
    Optional<int[]> streets,
    Existing existing,
    Optional<Neighbourhoods> neighbourhoods,
    Optional<People> people) {
  /** The terminals' pairs must be ordered exactly if the rules follow arrows. */
  public Question {
    assert network.terminals().demands().isOrdered() == rules.followsArrows();
    assert streets.isEmpty() || streets.get().length == network.edgeCount();
    assert parallels == Parallels.SUM || !rules.followsArrows();
    assert joinedOn.isEmpty() || rules.isPlain();
    assert neighbourhoods.isEmpty() || (rules.isPlain() && joinedOn.isEmpty());
  }

  /** A question in which nothing is cut yet. */
  public Question(
      Network network,
      Rules rules,
      Parallels parallels,
      Optional<Geography> joinedOn,
      boolean skipsInseparable,
      Optional<int[]> streets) {
    this(
        network,
        rules,
        parallels,
        joinedOn,
        skipsInseparable,
        streets,
        Existing.none(),
        Optional.empty(),
        Optional.empty());
  }

  /** A question that does not tell streets apart, and in which nothing is cut yet. */
  public Question(
      Network network,
      Rules rules,
      Parallels parallels,
      Optional<Geography> joinedOn,
      boolean skipsInseparable) {
    this(network, rules, parallels, joinedOn, skipsInseparable, Optional.empty());
  }

  /** What the edges of one {@link Bundle} cost together. */
  public enum Parallels {
    SUM,
    /** The largest weight. */
    MAX,
    /**
     * Opposite edges are matched, heaviest with heaviest, and each match costs its larger weight.
     */
    TWINS
  }

  /**
   * The key that parallel edges share, which can only be cut together: their two ends and their
   * street. With crossings joined it includes their course, since a cordon could pass between two
   * different courses.
   *
   * @param bends the course's inner points, in an order that is the same for both directions
   */
  public record Bundle(int lowerEnd, int upperEnd, int street, DoubleArrayList bends) {}

  /** A question in which parallel edges add up, and crossings are ignored. */
  public static Question of(Network network) {
    return new Question(network, Rules.PLAIN, Parallels.SUM, Optional.empty(), false);
  }

  /** A question in which parallel edges add up, and crossings are joined. */
  public static Question joined(Network network, Geography geography) {
    return new Question(network, Rules.PLAIN, Parallels.SUM, Optional.of(geography), false);
  }

  /** This question's rules on another network, which must have the same edges. */
  public Question on(Network other) {
    return new Question(
        other,
        rules,
        parallels,
        joinedOn,
        skipsInseparable,
        streets,
        existing,
        neighbourhoods,
        people);
  }

  public Question skippingInseparable(boolean skips) {
    return new Question(
        network, rules, parallels, joinedOn, skips, streets, existing, neighbourhoods, people);
  }

  /** With the facilities in place of the terminals. There must be one. */
  public Question cuttingOff(People residents, BitSet facilities) {
    Terminals one =
        new Terminals(
            List.of("facilities"),
            List.of(facilities.stream().toArray()),
            Demands.allPairs(1, rules.followsArrows()));
    return new Question(
        network.withTerminals(one),
        rules,
        parallels,
        joinedOn,
        skipsInseparable,
        streets,
        existing,
        neighbourhoods,
        Optional.of(residents));
  }

  /** These must weigh 0. */
  public Question with(Existing cutAlready) {
    return new Question(
        network,
        rules,
        parallels,
        joinedOn,
        skipsInseparable,
        streets,
        cutAlready,
        neighbourhoods,
        people);
  }

  /** The weight of one {@linkplain #weightOfElements element}, or the nearest double below it. */
  public double weightOf(int element) {
    return element < network.edgeCount()
        ? network.weights().get(element)
        : rules.vertexWeights().get(element - network.edgeCount());
  }

  /** These edges and vertices, as {@linkplain #weightOfElements elements}. */
  public BitSet elementsOf(BitSet edges, BitSet vertices) {
    BitSet elements = (BitSet) edges.clone();
    vertices.stream().forEach(vertex -> elements.set(network.edgeCount() + vertex));
    return elements;
  }

  /** The edges among some elements. */
  public BitSet edgesIn(BitSet elements) {
    return elements.get(0, network.edgeCount());
  }

  public BitSet verticesIn(BitSet elements) {
    return elements.get(network.edgeCount(), network.edgeCount() + network.vertexCount());
  }

  public BitSet existingElements() {
    return elementsOf(existing.cut(), existing.closed());
  }

  /** The <em>members</em> of a cut: those of its elements that were not cut already. */
  public BitSet membersOf(BitSet cut, BitSet closed) {
    return BitSets.without(elementsOf(cut, closed), existingElements());
  }

  /** This question, in which no cut may hold these elements. */
  public Question sparing(BitSet elements) {
    return withWeight(elements, Double.POSITIVE_INFINITY);
  }

  /** This question, in which these elements are cut already too. */
  public Question keeping(BitSet elements) {
    BitSet all = BitSets.union(existingElements(), elements);
    return withWeight(elements, 0).with(new Existing(edgesIn(all), verticesIn(all)));
  }

  private Question withWeight(BitSet elements, double weight) {
    return on(network.withWeights(network.weights().with(edgesIn(elements), weight)))
        .withVertexWeights(rules.vertexWeights().with(verticesIn(elements), weight));
  }

  public Question withVertexWeights(Weights weights) {
    Rules weighted =
        new Rules(rules.orientation(), rules.twoWay(), rules.cuts(), weights, rules.noThrough());
    return new Question(
        network,
        weighted,
        parallels,
        joinedOn,
        skipsInseparable,
        streets,
        existing,
        neighbourhoods,
        people);
  }

  /** Whether this {@linkplain #weightOfElements element} is cut already. */
  public boolean exists(int element) {
    int edgeCount = network.edgeCount();
    return element < edgeCount
        ? existing.cut().get(element)
        : existing.closed().get(element - edgeCount);
  }

  /** The source's node that a vertex stands for. They differ only in {@link Neighbourhoods}. */
  public int nodeOf(int vertex) {
    return neighbourhoods.isPresent() ? neighbourhoods.get().nodeOf(vertex) : vertex;
  }

  /** The map of the source's nodes, as one of this question's vertices. */
  public Geography mapOf(Geography nodes) {
    return neighbourhoods.map(all -> all.on(nodes)).orElse(nodes);
  }

  public int nodeCount() {
    return neighbourhoods.map(Neighbourhoods::nodeCount).orElse(network.vertexCount());
  }

  /** The same for all edges, unless {@link #streets} are given. */
  public int streetOf(int edge) {
    return streets.isPresent() ? streets.get()[edge] : 0;
  }

  /** Whether crossings are joined and the edge is not a straight line. */
  public boolean isBent(int edge) {
    return bends(edge).length > 0;
  }

  public Bundle bundleOf(int edge) {
    int from = network.from()[edge];
    int to = network.to()[edge];
    return new Bundle(
        Math.min(from, to),
        Math.max(from, to),
        streetOf(edge),
        DoubleArrayList.from(isForward(edge) ? bends(edge) : Geography.reversed(bends(edge))));
  }

  /**
   * Whether the edge runs in its bundle's direction. An edge and its opposite twin differ in this.
   */
  public boolean isForward(int edge) {
    int from = network.from()[edge];
    int to = network.to()[edge];
    return from == to
        ? Arrays.compare(bends(edge), Geography.reversed(bends(edge))) <= 0
        : from < to;
  }

  /** Where routes enter the edge, if it is one-way. */
  public int tail(int edge) {
    return (rules.orientation() == Rules.Orientation.REVERSE ? network.to() : network.from())[edge];
  }

  /** Where routes leave the edge, if it is one-way. */
  public int head(int edge) {
    return (rules.orientation() == Rules.Orientation.REVERSE ? network.from() : network.to())[edge];
  }

  /**
   * The weight of each <em>element</em>, which is anything that a cut could hold. The edges come
   * first, under their own numbers. If vertices may be closed, vertex v follows as the edge count
   * plus v.
   */
  public Weights weightOfElements() {
    return rules.closesVertices()
        ? network.weights().followedBy(rules.vertexWeights())
        : network.weights();
  }

  /** The edges that a cut may hold. */
  public BitSet cuttableEdges() {
    return rules.cutsEdges() ? network.weights().upTo(Double.MAX_VALUE) : new BitSet();
  }

  /** The vertices that a cut may hold. Those of terminals are never among them. */
  public BitSet closableVertices() {
    if (!rules.closesVertices()) {
      return new BitSet();
    }
    BitSet closable = rules.vertexWeights().upTo(Double.MAX_VALUE);
    network.terminals().zones().forEach(zone -> Arrays.stream(zone).forEach(closable::clear));
    return closable;
  }

  private double[] bends(int edge) {
    return joinedOn.isPresent() ? joinedOn.get().bends(edge) : Geography.STRAIGHT;
  }
}
