package multicut.proof;

import com.carrotsearch.hppc.LongHashSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.model.ChosenCut;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.pipeline.Crossings;
import multicut.pipeline.Streets;
import multicut.pipeline.check.Routes;
import multicut.resources.Cancellation;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A question and its cut, as a certificate states them. Where crossings are joined, its links are
 * their pieces. Nothing else is done to the network, so that the checker does the rest again.
 */
final class Statement {

  private final Question question;
  private final Crossings crossings;
  private final Network network;
  private final Rules rules;
  private final boolean hasBudget;

  /** The links' own weights, and what each adds to the price of its street. */
  private final Weights weights;

  private final Weights paid;
  private final BitSet cuttable;
  private final BitSet closable;
  private final BitSet cut;
  private final BitSet closed;

  Statement(Question question, Crossings crossings, ChosenCut chosen, boolean hasBudget) {
    this.hasBudget = hasBudget;
    this.question = question;
    this.crossings = crossings;
    rules = question.rules();
    network = crossings.pieces();
    BitSet all = new BitSet();
    all.set(0, question.network().edgeCount());
    paid = crossings.ofPieces(Streets.paidBy(all, question));
    weights = isJoined() ? paid : question.network().weights();
    cuttable = crossings.piecesOf(question.cuttableEdges());
    closable =
        BitSets.without(question.closableVertices(), rules.noThrough().orElseGet(BitSet::new));
    // A centroid may be closed already, which stops no route.
    closed = BitSets.common(chosen.closed(), closable);
    cut =
        crossings instanceof Crossings.Joined joined
            ? BitSets.union(
                joined.drawn().piecesAt(chosen.crossingPoints()),
                joined.piecesOf(question.existing().cut()))
            : chosen.cut();
  }

  private boolean isJoined() {
    return crossings instanceof Crossings.Joined;
  }

  BigDecimal cutWeight() {
    Weights ofCut = isJoined() ? paid : Streets.paidBy(cut, question);
    return Stream.concat(
            cut.stream().mapToObj(ofCut::exact),
            closed.stream().mapToObj(rules.vertexWeights()::exact))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The weight of everything that can be cut. */
  Stream<BigDecimal> costs() {
    return Stream.concat(distinct(cuttable, paid), distinct(closable, rules.vertexWeights()));
  }

  private static Stream<BigDecimal> distinct(BitSet elements, Weights weights) {
    LongHashSet seen = new LongHashSet();
    return elements.stream()
        .filter(
            own -> !weights.isDouble(own) || seen.add(Double.doubleToLongBits(weights.get(own))))
        .mapToObj(weights::exact);
  }

  BigDecimal totalCost() {
    return Stream.concat(
            cuttable.stream().mapToObj(paid::exact),
            closable.stream().mapToObj(rules.vertexWeights()::exact))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  WeightedPairs pairs() {
    return network.terminals().weightedPairs();
  }

  BigDecimal separatedWeight() {
    IntPredicate isJoined = joinedWithout(cut, closed);
    return IntStream.range(0, pairs().count())
        .filter(isJoined.negate())
        .mapToObj(pairs().weights()::exact)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Without the pairs that are skipped. */
  Demands demands() {
    Demands all = network.terminals().demands();
    if (!question.skipsInseparable()
        || Routes.joinedPairs(network, rules, cuttable, closable, 0).count() == 0) {
      return all;
    }
    WeightedPairs pairs = pairs();
    IntStream kept =
        IntStream.range(0, pairs.count()).filter(joinedWithout(cuttable, closable).negate());
    return Demands.of(
        all.terminalCount(),
        all.isOrdered(),
        kept.flatMap(pair -> IntStream.of(pairs.first(pair), pairs.second(pair))).toArray());
  }

  private IntPredicate joinedWithout(BitSet edges, BitSet vertices) {
    WeightedPairs pairs = pairs();
    Set<Demands.Pair> joined =
        new HashSet<>(
            Routes.joinedPairs(network, rules, edges, vertices, Terminals.MAX_PAIRS).first());
    return pair ->
        joined.contains(new Demands.Pair(pairs.first(pair), pairs.second(pair)))
            || (!rules.followsArrows()
                && joined.contains(new Demands.Pair(pairs.second(pair), pairs.first(pair))));
  }

  /** The graph that the checker makes of it, with weights in a unit, and none above the most. */
  Remainder problem(BigDecimal unit, long most, Penalties pairs, long budget) {
    Map<Number, Long> known = new HashMap<>();
    ToLongBiFunction<Weights, Integer> inUnits =
        (all, own) ->
            known.computeIfAbsent(all.asGiven(own), any -> Units.floor(all.exact(own), unit, most));
    Vertices vertices = vertices();
    EdgeList edges = new EdgeList(network.edgeCount());
    BitSet oneWay = new BitSet();
    for (int link = 0; link < network.edgeCount(); link++) {
      Cancellation.atStep(link);
      // A loop would be taken for a closure.
      if (vertices.tail()[link] != vertices.head()[link]) {
        oneWay.set(
            edges.add(
                vertices.tail()[link],
                vertices.head()[link],
                cuttable.get(link) ? inUnits.applyAsLong(paid, link) : Graph.UNCUTTABLE),
            rules.isOneWay(link));
      }
    }
    int[] connectors = vertices.connectors();
    for (int at = 0; at < connectors.length; at += 2) {
      oneWay.set(edges.add(connectors[at], connectors[at + 1], Graph.UNCUTTABLE));
    }
    closable.stream()
        .forEach(node -> edges.add(node, node, inUnits.applyAsLong(rules.vertexWeights(), node)));
    int count = vertices.terminalsAt().length;
    return new Remainder(
        IntStream.range(0, count).toArray(),
        edges.toGraph(count),
        oneWay,
        vertices.terminalsAt(),
        pairs,
        budget);
  }

  /** The question's edges behind the edges that a proof reads. */
  BitSet edgesBehind(LongHashSet needs) {
    Vertices vertices = vertices();
    return BitSets.of(
        IntStream.range(0, network.edgeCount())
            .filter(
                link ->
                    needs.contains(
                        Step.key(
                            vertices.tail()[link],
                            rules.isOneWay(link) ? ~vertices.head()[link] : vertices.head()[link])))
            .map(crossings::edgeOf));
  }

  private Vertices vertices() {
    return new Vertices(network, rules, rules.followsArrows() || hasBudget, this::tail, this::head);
  }

  private int tail(int link) {
    return isJoined() ? network.from()[link] : question.tail(link);
  }

  private int head(int link) {
    return isJoined() ? network.to()[link] : question.head(link);
  }

  /** The members up to the cut, each followed by a comma. */
  void appendTo(StringBuilder json, Certificate.Ids ids) {
    int[] nodeOfVertex =
        IntStream.range(0, network.vertexCount())
            .map(vertex -> isJoined() ? -1 : question.nodeOf(vertex))
            .toArray();
    if (crossings instanceof Crossings.Joined joined) {
      IntStream.range(0, joined.drawn().vertexOfNode().length)
          .forEach(node -> nodeOfVertex[joined.drawn().vertexOfNode()[node]] = node);
    }
    json.append("\"given\":")
        .append(given().stream().map(Statement::quoted).collect(Collectors.joining(",", "[", "]")))
        .append(",\n\"nodes\":{\"id\":");
    each(
        json,
        network.vertexCount(),
        vertex ->
            nodeOfVertex[vertex] < 0 ? "null" : quoted(ids.ofNode().apply(nodeOfVertex[vertex])));
    if (!closable.isEmpty()) {
      each(
          json.append(",\n\"weight\":"),
          network.vertexCount(),
          node -> closable.get(node) ? number(rules.vertexWeights(), node) : "null");
    }
    rules
        .noThrough()
        .ifPresent(centroids -> json.append(",\n\"centroid\":").append(list(centroids.stream())));
    int links = network.edgeCount();
    each(
        json.append("},\n\"links\":{\"id\":"),
        links,
        link -> quoted(ids.ofLink().apply(crossings.edgeOf(link))));
    each(json.append(",\n\"source\":"), links, link -> Integer.toString(tail(link)));
    each(json.append(",\n\"target\":"), links, link -> Integer.toString(head(link)));
    each(
        json.append(",\n\"weight\":"),
        links,
        link -> cuttable.get(link) ? number(weights, link) : "null");
    if (rules.followsArrows()) {
      json.append(",\n\"oneWay\":").append(list(IntStream.range(0, links).filter(rules::isOneWay)));
    }
    question
        .streets()
        .filter(any -> !isJoined())
        .ifPresent(streets -> json.append(",\n\"street\":").append(list(IntStream.of(streets))));
    json.append("},\n\"parallels\":")
        .append(quoted(isJoined() ? "sum" : question.parallels().name().toLowerCase(Locale.ROOT)));
    Terminals terminals = network.terminals();
    each(
        json.append(",\n\"terminals\":"),
        terminals.count(),
        at ->
            "\n{\"name\":"
                + quoted(terminals.names().get(at))
                + ",\"nodes\":"
                + list(IntStream.of(terminals.zones().get(at)))
                + "}");
    json.append(",\n\"ordered\":").append(rules.followsArrows());
    if (terminals.listed().isPresent() || !terminals.demands().isAllPairs()) {
      WeightedPairs pairs = pairs();
      each(
          json.append(",\n\"pairs\":"),
          pairs.count(),
          at ->
              "["
                  + pairs.first(at)
                  + ","
                  + pairs.second(at)
                  + ","
                  + number(pairs.weights(), at)
                  + "]");
    }
    json.append(question.skipsInseparable() && !hasBudget ? ",\n\"skipsInseparable\":true" : "");
    json.append(",\n\"cut\":{\"links\":")
        .append(list(cut.stream()))
        .append(",\"nodes\":")
        .append(list(closed.stream()))
        .append("},\n");
  }

  private List<String> given() {
    List<String> given = new ArrayList<>();
    if (isJoined()) {
      given.add(
          "Crossings were joined: each link is a piece of the link with its id, and the map that made the pieces is not here.");
    }
    if (isJoined() && question.parallels() != Question.Parallels.SUM) {
      given.add("A link whose street another link pays for weighs 0.");
    }
    if (question.neighbourhoods().isPresent()) {
      given.add(
          "The pairs were derived from main roads and lengths, and each entrance is a node of its own, with the id of its junction.");
    }
    return given;
  }

  private static void each(StringBuilder json, int count, IntFunction<String> item) {
    json.append('[');
    for (int at = 0; at < count; at++) {
      Cancellation.atStep(at);
      json.append(at == 0 ? "" : ",").append(item.apply(at));
      Certificate.requireWithinLimit(json.length());
    }
    json.append(']');
  }

  static String list(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(",", "[", "]"));
  }

  private static String number(Weights weights, int at) {
    return weights.asGiven(at) instanceof Long whole
        ? whole.toString()
        : weights.exact(at).toString();
  }

  /** In ASCII, so that a certificate has a byte for each character. */
  private static String quoted(String text) {
    return "\""
        + (text.chars().allMatch(sign -> sign >= ' ' && sign <= '~' && sign != '"' && sign != '\\')
            ? text
            : StringEscapeUtils.escapeJson(text))
        + "\"";
  }
}
