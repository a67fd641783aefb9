package multicut.proof;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import multicut.bound.Dual;
import multicut.graph.BitSets;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;

/** Collects the trees of a packing, and works out what the checker will find that they prove. */
final class Trees {

  /** Amounts are rounded down to so many binary places. Whole penalties then still fit a long. */
  private static final int MOST_PLACES = 24;

  private final Remainder problem;
  private final Tracing tracing;
  private final FixedPoint units;
  private final FixedPoint parts;
  private final long scale;

  /** The items of each list so far. */
  private final StringBuilder trees = new StringBuilder();

  private final StringBuilder tied = new StringBuilder();
  private final StringBuilder grouped = new StringBuilder();
  private final Text priced = new Text();

  /** The edges that it reads without a load. */
  private final LongHashSet ties = new LongHashSet();

  private final long[] load;
  private final Map<Long, Long> loadOfPlaces = new LinkedHashMap<>();
  private BigInteger paid = BigInteger.ZERO;
  private long price;
  private long per = 1;

  /** The units are those in which the amounts are given. */
  Trees(Remainder problem, FixedPoint units) {
    this(problem, units, new FixedPoint(Math.max(0, Math.min(MOST_PLACES, units.shift()))));
  }

  /**
   * The amounts are rounded down to these parts. Under a budget they may have no more than the most
   * places.
   */
  Trees(Remainder problem, FixedPoint units, FixedPoint parts) {
    this.problem = problem;
    this.units = units;
    tracing = new Tracing(problem);
    this.parts = parts;
    scale = parts.fromWeight(1);
    price = problem.hasBudget() ? 0 : scale;
    load = new long[problem.graph().edgeCount()];
  }

  Tracing tracing() {
    return tracing;
  }

  /** {@code treeOf} gives the tree of an inequality, by its number. */
  void addAll(Dual.Packed dual, IntFunction<Optional<Tracing.Tree>> treeOf) {
    if (problem.hasBudget()) {
      price = parts.from(units, dual.price());
      per = dual.per();
    }
    for (int at = 0; at < dual.flows().length; at++) {
      long amount = parts.from(units, dual.flows()[at]);
      if (amount > 0) {
        treeOf.apply(at).ifPresent(tree -> addParts(tree, amount));
      }
    }
  }

  /** The amount is in whole units of the problem. */
  void add(Tracing.Tree tree, long amount) {
    addParts(tree, Math.multiplyExact(amount, scale));
  }

  /** Of its text so far. */
  long length() {
    return priced.length() + trees.length() + tied.length() + grouped.length();
  }

  FixedPoint parts() {
    return parts;
  }

  /** Adds prices of this sum, with two shares for each edge. All are in {@link #parts}. */
  void addPriced(String json, long sum, int[] edges, long[] shares) {
    priced.then(priced.length() == 0 ? "" : ",\n").then(json);
    paid = paid.add(big(sum));
    for (int arc = 0; arc < shares.length; arc++) {
      load[edges[arc / 2]] += shares[arc];
    }
  }

  private void addParts(Tracing.Tree tree, long amount) {
    int[] places = tree.places();

    paid = paid.add(big(amount).multiply(big(places.length - 1)));
    if (!tree.groups().isEmpty()) {
      appendTrunk(next(grouped).append('['), tree, amount);
      tree.groups()
          .forEach(arcs -> appendWalks(grouped.append(",["), "", arcs, amount).append(']'));
      grouped.append(']');
      return;
    }
    if (Arrays.equals(places, tree.sinks())) {
      appendTrunk(next(trees), tree, amount);
    } else {
      appendTrunk(next(tied).append('['), tree, amount);
      appendNames(tied.append(','), tree.sources());
      appendNames(tied.append(','), tree.sinks()).append(']');
    }
    for (int later = 0; later < places.length; later++) {
      needTie(tree.sources()[later], places[later]);
      needTie(places[later], tree.sinks()[later]);
      for (int earlier = 0; earlier < later; earlier++) {
        loadOfPlaces.merge(
            keyOf(tree.sources()[earlier], tree.sinks()[later]), amount, Math::addExact);
      }
    }
  }

  private void needTie(int from, int to) {
    if (from != to) {
      ties.add(Step.key(problem.names()[from], ~problem.names()[to]));
    }
  }

  private static StringBuilder next(StringBuilder items) {
    return items.append(items.isEmpty() ? "" : ",\n");
  }

  private void appendTrunk(StringBuilder json, Tracing.Tree tree, long amount) {
    appendNames(json.append('[').append(amount).append(','), tree.places());
    appendWalks(json, ",", tree.arcs(), amount).append(']');
  }

  private StringBuilder appendNames(StringBuilder json, int[] vertices) {
    for (int at = 0; at < vertices.length; at++) {
      json.append(at == 0 ? '[' : ',').append(problem.names()[vertices[at]]);
    }
    return json.append(']');
  }

  /** Loads the arcs, and lists them. {@code lead} comes before the first walk, if there is one. */
  private StringBuilder appendWalks(StringBuilder json, String lead, int[] arcs, long amount) {
    Graph graph = problem.graph();
    int reached = -1;
    for (int arc : arcs) {
      if (tracing.tailOf(arc) != reached) {
        json.append(reached < 0 ? lead : "],")
            .append('[')
            .append(problem.names()[tracing.tailOf(arc)]);
      }
      reached = graph.head(arc);
      json.append(',').append(problem.entryAlong(graph.edge(arc), reached));
      load[graph.edge(arc)] += amount;
      if (tracing.closureOf(reached) >= 0) {
        load[tracing.closureOf(reached)] += amount;
      }
    }
    return json.append(reached < 0 ? "" : "]");
  }

  /** Two places keep the order in which they first came. */
  private long keyOf(int from, int to) {
    long reversed = (long) to << 32 | from;
    return !problem.pairs().demands().isOrdered() && loadOfPlaces.containsKey(reversed)
        ? reversed
        : (long) from << 32 | to;
  }

  Step step() {
    return new Step(bound(), opening().then("}"), needs());
  }

  long bound() {
    return rounded(value());
  }

  private LongHashSet needs() {
    LongHashSet needs = ties.clone();
    Graph graph = problem.graph();
    IntStream.range(0, load.length)
        .filter(edge -> load[edge] > 0 && graph.from(edge) != graph.to(edge))
        .forEach(edge -> needs.add(problem.keyOf(edge)));
    return needs;
  }

  /** Those of the edges whose slack lifts the bound so far, for every cut that holds one. */
  BitSet liftingTo(long target, BitSet edges) {
    BigInteger value = value();
    return BitSets.of(edges.stream().filter(edge -> holding(edge, value) >= target));
  }

  private long holding(int edge, BigInteger value) {
    return rounded(value.add(slackOf(edge).max(BigInteger.ZERO)));
  }

  /** {@code then} is about the problem in which these edges cannot be cut. */
  Step keeping(BitSet edges, Step then) {
    BigInteger value = value();
    if (then.bound() <= rounded(value)) {
      return step();
    }
    long holding =
        edges.stream().mapToLong(edge -> holding(edge, value)).min().orElse(Long.MAX_VALUE);
    then.needs().addAll(needs());
    edges.stream().mapToLong(problem::keyOf).forEach(then.needs()::add);
    return new Step(
        Math.max(rounded(value), Math.min(holding, then.bound())),
        opening()
            .then(
                ",\n\"keep\":"
                    + Step.list(edges.stream().mapToLong(problem::keyOf))
                    + ",\n\"then\":")
            .then(then.json())
            .then("}"),
        then.needs());
  }

  private Text opening() {
    Text json =
        Text.of(
            "\"packing\":{\"scale\":"
                + scale
                + (problem.hasBudget() ? ",\"price\":" + price + ",\"per\":" + per : ""));
    addList(json, "trees", Text.of(trees));
    addList(json, "tied", Text.of(tied));
    addList(json, "grouped", Text.of(grouped));
    addList(json, "priced", priced);
    return json;
  }

  private static void addList(Text json, String name, Text items) {
    if (items.length() > 0) {
      json.then(",\n\"" + name + "\":[").then(items).then("]");
    }
  }

  private BigInteger value() {
    BigInteger value = paid.subtract(excessOfPlaces()).multiply(big(per));
    for (int edge = 0; edge < load.length; edge++) {
      if (load[edge] > 0 && problem.graph().isCuttable(edge)) {
        value = value.add(slackOf(edge).min(BigInteger.ZERO));
      }
    }
    return problem.hasBudget() ? value.subtract(big(price).multiply(big(problem.left()))) : value;
  }

  private BigInteger excessOfPlaces() {
    LongLongHashMap spent = new LongLongHashMap();
    BigInteger excess = BigInteger.ZERO;
    for (Map.Entry<Long, Long> places : loadOfPlaces.entrySet()) {
      int from = (int) (places.getKey() >> 32);
      int to = places.getKey().intValue();
      long rest = problem.mustSeparate(from, to) ? 0 : places.getValue();
      for (int origin : rest == 0 ? Remainder.NONE : problem.terminalsAt()[from]) {
        for (int destination : problem.terminalsAt()[to]) {
          long pair = problem.pairs().key(origin, destination);
          long borne =
              Math.min(rest, problem.pairs().of(origin, destination) * scale - spent.get(pair));
          spent.addTo(pair, borne);
          rest -= borne;
        }
      }
      excess = excess.add(big(rest));
    }
    return excess;
  }

  private BigInteger slackOf(int edge) {
    return big(problem.graph().weight(edge))
        .multiply(big(price))
        .subtract(big(load[edge]).multiply(big(per)));
  }

  private long rounded(BigInteger value) {
    BigDecimal units =
        new BigDecimal(value)
            .divide(new BigDecimal(big(scale).multiply(big(per))), 0, RoundingMode.CEILING);
    return units
        .max(BigDecimal.ZERO)
        .min(BigDecimal.valueOf(problem.pairs().enough()))
        .longValueExact();
  }

  private static BigInteger big(long number) {
    return BigInteger.valueOf(number);
  }
}
