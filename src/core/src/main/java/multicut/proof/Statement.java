package multicut.proof;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.pipeline.Crossings;
import multicut.pipeline.Streets;
import multicut.pipeline.check.FinalCheck;
import multicut.pipeline.check.Routes;
import multicut.resources.Cancellation;

/**
 * A question and its cut, as a certificate states them. Where crossings are joined, its links are
 * their pieces. Nothing else is done to the network, so that the checker does the rest again.
 */
final class Statement {
  final Question question;
  final Crossings crossings;
  final Network network;
  final Rules rules;
  final boolean hasBudget;
  final BitSet cuttable;
  final BitSet closable;
  final BitSet cut;
  final BitSet closed;
  final BigDecimal cutWeight;

  /** What each link adds to the price of its street. */
  private final Weights paid;

  /** The links among which the proof is sought. */
  private final BitSet used;

  private final Vertices vertices;

  Statement(Certificate.Found found, Crossings crossings) {
    this.crossings = crossings;
    hasBudget = found.budget().isPresent();
    question = found.question();
    rules = question.rules();
    network = crossings.pieces();
    BitSet all = new BitSet();
    all.set(0, question.network().edgeCount());
    paid = crossings.ofPieces(Streets.paidBy(all, question));
    cuttable = crossings.piecesOf(question.cuttableEdges());
    closable =
        BitSets.without(question.closableVertices(), rules.noThrough().orElseGet(BitSet::new));
    // A centroid may be closed already, which stops no route.
    closed = BitSets.common(found.cut().closed(), closable);
    if (crossings instanceof Crossings.Joined joined) {
      cut =
          BitSets.union(
              joined.drawn().piecesAt(found.cut().crossingPoints()),
              joined.piecesOf(question.existing().cut()));
      cutWeight = sum(cut, paid);
    } else {
      cut = found.cut().cut();
      cutWeight = FinalCheck.price(question, question.elementsOf(cut, closed).stream().toArray());
    }
    used = BitSets.outside(found.idle(), network.edgeCount());
    vertices =
        new Vertices(network, rules, rules.followsArrows() || hasBudget, this::tail, this::head);
  }

  boolean isJoined() {
    return crossings instanceof Crossings.Joined;
  }

  /** The links' weights as they are listed. */
  Weights weights() {
    return isJoined() ? paid : question.network().weights();
  }

  int tail(int link) {
    return isJoined() ? network.from()[link] : question.tail(link);
  }

  int head(int link) {
    return isJoined() ? network.to()[link] : question.head(link);
  }

  /** The weights that the proof may meet. */
  Stream<BigDecimal> costs() {
    return Stream.concat(
        distinct(BitSets.common(cuttable, used), paid), distinct(closable, rules.vertexWeights()));
  }

  private static Stream<BigDecimal> distinct(BitSet elements, Weights weights) {
    LongHashSet seen = new LongHashSet();
    List<BigDecimal> found = new ArrayList<>();
    for (int own = elements.nextSetBit(0); own >= 0; own = elements.nextSetBit(own + 1)) {
      if (!weights.isDouble(own) || seen.add(Double.doubleToLongBits(weights.get(own)))) {
        found.add(weights.exact(own));
      }
    }
    return found.stream();
  }

  BigDecimal totalCost() {
    return sum(cuttable, paid).add(sum(closable, rules.vertexWeights()));
  }

  private static BigDecimal sum(BitSet elements, Weights weights) {
    return elements.stream().mapToObj(weights::exact).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  WeightedPairs pairs() {
    return network.terminals().weightedPairs();
  }

  BigDecimal separatedWeight() {
    WeightedPairs pairs = pairs();
    return sum(Routes.separated(network, rules, cut, closed, pairs), pairs.weights());
  }

  /** Without the pairs that are skipped. */
  Demands demands() {
    Demands all = network.terminals().demands();
    if (!question.skipsInseparable()) {
      return all;
    }
    Set<Demands.Pair> skipped =
        new HashSet<>(
            Routes.joinedPairs(network, rules, cuttable, closable, Terminals.MAX_PAIRS).first());
    if (skipped.isEmpty()) {
      return all;
    }
    IntArrayList ends = all.listEnds();
    IntStream kept =
        IntStream.range(0, ends.size() / 2)
            .filter(
                pair ->
                    !skipped.contains(new Demands.Pair(ends.get(2 * pair), ends.get(2 * pair + 1)))
                        && (rules.followsArrows()
                            || !skipped.contains(
                                new Demands.Pair(ends.get(2 * pair + 1), ends.get(2 * pair)))));
    return Demands.of(
        all.terminalCount(),
        all.isOrdered(),
        kept.flatMap(pair -> IntStream.of(ends.get(2 * pair), ends.get(2 * pair + 1))).toArray());
  }

  /** The graph that the checker makes of it, with weights in a unit, and none above the most. */
  Remainder problem(BigDecimal unit, long most, Penalties pairs, long budget) {
    int[] connectors = vertices.connectors();
    int[] number = numbering();
    EdgeList edges = new EdgeList(used.cardinality());
    BitSet oneWay = new BitSet();
    IntToLongFunction ofLink = inUnits(paid, unit, most);
    for (int link = used.nextSetBit(0); link >= 0; link = used.nextSetBit(link + 1)) {
      Cancellation.atStep(edges.size());
      // A loop would be taken for a closure.
      if (vertices.tail()[link] != vertices.head()[link]) {
        oneWay.set(
            edges.add(
                number[vertices.tail()[link]],
                number[vertices.head()[link]],
                cuttable.get(link) ? ofLink.applyAsLong(link) : Graph.UNCUTTABLE),
            rules.isOneWay(link));
      }
    }
    for (int end = 0; end < connectors.length; end += 2) {
      oneWay.set(edges.add(number[connectors[end]], number[connectors[end + 1]], Graph.UNCUTTABLE));
    }
    IntToLongFunction ofNode = inUnits(rules.vertexWeights(), unit, most);
    closable.stream()
        .filter(node -> number[node] >= 0)
        .forEach(node -> edges.add(number[node], number[node], ofNode.applyAsLong(node)));
    int[] names = IntStream.range(0, number.length).filter(vertex -> number[vertex] >= 0).toArray();
    return new Remainder(
        names,
        edges.toGraph(names.length),
        oneWay,
        IntStream.of(names)
            .mapToObj(vertex -> vertices.terminalsAt()[vertex])
            .toArray(int[][]::new),
        pairs,
        budget);
  }

  /** By vertex, its place among those with a terminal or an edge, or −1. */
  private int[] numbering() {
    int[] number = new int[vertices.terminalsAt().length];
    used.stream()
        .forEach(link -> number[vertices.tail()[link]] = number[vertices.head()[link]] = 1);
    IntStream.of(vertices.connectors()).forEach(end -> number[end] = 1);
    for (int vertex = 0, count = 0; vertex < number.length; vertex++) {
      number[vertex] =
          number[vertex] > 0 || vertices.terminalsAt()[vertex].length > 0 ? count++ : -1;
    }
    return number;
  }

  /** Networks have few different weights, and dividing is slow. */
  private static IntToLongFunction inUnits(Weights weights, BigDecimal unit, long most) {
    LongLongHashMap known = new LongLongHashMap();
    return own -> {
      long bits = Double.doubleToLongBits(weights.get(own));
      long units = weights.isDouble(own) ? known.getOrDefault(bits, -1) : -1;
      if (units < 0) {
        units = Units.floor(weights.exact(own), unit, most);
        known.put(bits, weights.isDouble(own) ? units : -1);
      }
      return units;
    };
  }

  /** The question's edges behind the edges that a proof reads. */
  BitSet edgesBehind(LongHashSet needs) {
    return BitSets.of(
        used.stream()
            .filter(
                link ->
                    needs.contains(
                        Step.key(
                            vertices.tail()[link],
                            rules.isOneWay(link) ? ~vertices.head()[link] : vertices.head()[link])))
            .map(crossings::edgeOf));
  }
}
