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
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bound.Dual;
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
  private final StringJoiner trees = member("trees");
  private final StringJoiner tied = member("tied");
  private final StringJoiner grouped = member("grouped");
  private final StringJoiner priced = member("priced");
  private final LongHashSet needs = new LongHashSet();
  private final long[] load;
  private final Map<Long, Long> loadOfPlaces = new LinkedHashMap<>();
  private BigInteger paid = BigInteger.ZERO;
  private long price;
  private long per = 1;

  /** The units are those in which the amounts are given. */
  Trees(Remainder problem, FixedPoint units) {
    this(problem, units, units);
  }

  /** The amounts are rounded down to {@code coarse} units at least. */
  Trees(Remainder problem, FixedPoint units, FixedPoint coarse) {
    this.problem = problem;
    this.units = units;
    tracing = new Tracing(problem);
    parts = new FixedPoint(Math.max(0, Math.min(MOST_PLACES, coarse.shift())));
    scale = parts.fromWeight(1);
    price = problem.hasBudget() ? 0 : scale;
    load = new long[problem.graph().edgeCount()];
  }

  private static StringJoiner member(String name) {
    return new StringJoiner(",\n", ",\n\"" + name + "\":[", "]").setEmptyValue("");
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
    return Stream.of(trees, tied, grouped, priced).mapToLong(StringJoiner::length).sum();
  }

  FixedPoint parts() {
    return parts;
  }

  /** Adds prices of this sum, with two shares for each edge. All are in {@link #parts}. */
  void addPriced(String json, long sum, int[] edges, long[] shares) {
    priced.add(json);
    paid = paid.add(big(sum));
    for (int arc = 0; arc < shares.length; arc++) {
      load[edges[arc / 2]] += shares[arc];
      if (shares[arc] > 0) {
        needs.add(problem.keyOf(edges[arc / 2]));
      }
    }
  }

  private void addParts(Tracing.Tree tree, long amount) {
    int[] places = tree.places();

    String walks = walks(tree.arcs(), amount);
    String trunk =
        "[" + amount + "," + namesOf(places) + (walks.isEmpty() ? "" : ",") + walks + "]";
    paid = paid.add(big(amount).multiply(big(places.length - 1)));
    if (!tree.groups().isEmpty()) {
      grouped.add(
          tree.groups().stream()
              .map(arcs -> "[" + walks(arcs, amount) + "]")
              .collect(Collectors.joining(",", "[" + trunk + ",", "]")));
      return;
    }
    if (Arrays.equals(places, tree.sinks())) {
      trees.add(trunk);
    } else {
      tied.add("[" + trunk + "," + namesOf(tree.sources()) + "," + namesOf(tree.sinks()) + "]");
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
      needs.add(Step.key(problem.names()[from], ~problem.names()[to]));
    }
  }

  private String namesOf(int[] vertices) {
    return Statement.list(IntStream.of(vertices).map(vertex -> problem.names()[vertex]));
  }

  /** Loads the arcs, and lists them. */
  private String walks(int[] arcs, long amount) {
    Graph graph = problem.graph();
    StringBuilder json = new StringBuilder();
    int reached = -1;
    for (int arc : arcs) {
      if (tracing.tailOf(arc) != reached) {
        json.append(reached < 0 ? "[" : "],[").append(problem.names()[tracing.tailOf(arc)]);
      }
      reached = graph.head(arc);
      json.append(',').append(problem.entryAlong(graph.edge(arc), reached));
      needs.add(problem.keyOf(graph.edge(arc)));
      load[graph.edge(arc)] += amount;
      if (tracing.closureOf(reached) >= 0) {
        load[tracing.closureOf(reached)] += amount;
      }
    }
    return json.append(reached < 0 ? "" : "]").toString();
  }

  /** Two places keep the order in which they first came. */
  private long keyOf(int from, int to) {
    long reversed = (long) to << 32 | from;
    return !problem.pairs().demands().isOrdered() && loadOfPlaces.containsKey(reversed)
        ? reversed
        : (long) from << 32 | to;
  }

  Step step() {
    return new Step(rounded(value()), opening() + "}", needs);
  }

  /** {@code then} is about the problem in which these edges cannot be cut. */
  Step keeping(BitSet edges, Step then) {
    BigInteger value = value();
    long holding =
        edges.stream()
            .mapToLong(edge -> rounded(value.add(slackOf(edge).max(BigInteger.ZERO))))
            .min()
            .orElse(Long.MAX_VALUE);
    then.needs().addAll(needs);
    edges.stream().mapToLong(problem::keyOf).forEach(then.needs()::add);
    return new Step(
        Math.max(rounded(value), Math.min(holding, then.bound())),
        opening()
            + ",\n\"keep\":"
            + Step.list(edges.stream().mapToLong(problem::keyOf))
            + ",\n\"then\":"
            + then.json()
            + "}",
        then.needs());
  }

  private String opening() {
    return "\"packing\":{\"scale\":"
        + scale
        + (problem.hasBudget() ? ",\"price\":" + price + ",\"per\":" + per : "")
        + trees
        + tied
        + grouped
        + priced;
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
