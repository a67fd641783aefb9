package multicut.checker;

import static multicut.checker.Sets.without;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.checker.Problem.Element;

/**
 * The bound of a flow for each <em>label</em>. The labels are shown to be complete: every multicut
 * gives each open vertex one that it may carry, so that no uncut edge goes from a label to a
 * smaller or an unrelated one. Add up each vertex's outflow of its own label. An uncut edge then
 * adds at most 0, and a cut one at most its weight. So the least outflows add up to a bound.
 */
final class Labels {

  private final Json step;
  private final Problem problem;
  private final long scale;
  private final int[] places;
  private final List<Element> edges;

  /** Each as a set of indices into the places. */
  private final List<BitSet> labels = new ArrayList<>();

  /** For each place, those that must not reach it. */
  private final List<BitSet> foes = new ArrayList<>();

  /**
   * Whether a label is the origins that may reach a vertex. Otherwise it is the places that may
   * share its part.
   */
  private final boolean ofOrigins;

  Labels(Json step, Problem problem) {
    this.step = step.only("scale", "foes", "places", "sets", "edges", "flows");
    this.problem = problem;
    step.require(
        !problem.hasBudget(),
        "labels bound the weight of a cut, and not what a budget leaves joined");
    scale = step.get("scale").positive();
    ofOrigins = !step.get("foes").isAbsent();
    places = step.get("places").indices(problem.setting.network().vertexCount);
    edges = problem.elements(step.get("edges"));
    step.require(
        edges.stream().filter(edge -> edge.from() != edge.to()).map(Element::key).distinct().count()
            == edges.size(),
        "its edges must be edges, and differ");
    step.require(
        ofOrigins || edges.stream().noneMatch(Element::isOneWay),
        "a one-way edge needs labels of origins");
    step.require(
        step.get("sets").size() > 0 && step.get("sets").size() == step.get("flows").size(),
        "it needs a set and a flow for each label");
    spend((long) places.length * (places.length + step.get("sets").size()));
    for (Json set : step.get("sets").items()) {
      labels.add(Sets.of(IntStream.of(set.indices(places.length))));
    }
    for (int at = 0; at < places.length; at++) {
      int to = places[at];
      if (ofOrigins) {
        foes.add(Sets.of(IntStream.of(step.get("foes").at(at).indices(places.length))));
        step.require(
            foes.get(at).stream().allMatch(from -> problem.mustSeparate(places[from], to, step)),
            "a foe may reach its place");
      } else {
        foes.add(problem.foesAmong(places, to, step));
      }
    }
  }

  long bound() {
    if (ofOrigins) {
      requireAllSetsOfOrigins();
    } else {
      requireAllParts();
    }
    List<long[]> flows = step.get("flows").items().stream().map(this::flow).toList();
    if (edges.stream().anyMatch(Element::isOneWay)) {
      requireMonotone(flows);
    }
    Map<Integer, BigInteger> closed = closedOutflows(flows);
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, Long> open : leastOutflows(flows).entrySet()) {
      BigInteger least = BigInteger.valueOf(open.getValue());
      sum = sum.add(least.min(closed.getOrDefault(open.getKey(), least)));
    }
    return Replay.ceiling(sum, BigInteger.valueOf(scale));
  }

  /**
   * Every set of places with no pair must lie in a label. By induction on a set's last place: the
   * rest lies in some label, so the set lies in what is tested here.
   */
  private void requireAllParts() {
    for (int place = 0; place < places.length; place++) {
      int last = place;
      List<BitSet> holding = labels.stream().filter(label -> label.get(last)).toList();
      spend((long) labels.size() * (1 + holding.size()) * (1 + place / Long.SIZE));
      for (BitSet label : labels) {
        BitSet before = without(label.get(0, place), foes.get(place));
        step.require(
            holding.stream().anyMatch(other -> without(before, other).isEmpty()),
            "a set of places with no pair lies in no label");
      }
    }
  }

  /**
   * A vertex gets all origins, which are the first label, less the foes of each place whose foes do
   * not reach it. Those sets must all be labels.
   */
  private void requireAllSetsOfOrigins() {
    Set<String> known = labels.stream().map(BitSet::toString).collect(Collectors.toSet());
    spend((long) labels.size() * places.length * places.length);
    for (BitSet label : labels) {
      step.require(
          foes.stream().allMatch(own -> known.contains(without(label, own).toString())),
          "a label without a place's foes is no label");
    }
  }

  private boolean mayCarry(int place, BitSet label) {
    return ofOrigins
        ? !label.intersects(foes.get(place)) && (label.get(place) || !labels.get(0).get(place))
        : label.get(place);
  }

  /** Edges in ascending order, each followed by the flow along it. Any other edge carries none. */
  private long[] flow(Json list) {
    long[] entries = list.twos("edge");
    for (int at = 0; at < entries.length; at += 2) {
      list.require(
          list.index(entries[at], edges.size()) > (at == 0 ? -1 : entries[at - 2]),
          "its edges must ascend");
    }
    return entries;
  }

  /** An uncut one-way edge may lead to a larger label, which must then carry no less. */
  private void requireMonotone(List<long[]> flows) {
    spend((long) labels.size() * labels.size() * (edges.size() + places.length));
    for (int small = 0; small < labels.size(); small++) {
      long[] less = dense(flows.get(small));
      for (int large = 0; large < labels.size(); large++) {
        if (without(labels.get(small), labels.get(large)).isEmpty()) {
          long[] more = dense(flows.get(large));
          step.require(
              IntStream.range(0, less.length)
                  .allMatch(at -> !edges.get(at).isOneWay() || less[at] <= more[at]),
              "on a one-way edge, a label carries more than a larger one");
        }
      }
    }
  }

  private long[] dense(long[] flow) {
    long[] along = new long[edges.size()];
    for (int at = 0; at < flow.length; at += 2) {
      along[(int) flow[at]] = flow[at + 1];
    }
    return along;
  }

  /**
   * Checks that no two flows on an edge differ by more than it weighs. A closed vertex pays for its
   * closure, and takes the least outflow on each edge by itself.
   */
  private Map<Integer, BigInteger> closedOutflows(List<long[]> flows) {
    LongSummaryStatistics[] ranges = new LongSummaryStatistics[edges.size()];
    Arrays.setAll(ranges, any -> new LongSummaryStatistics());
    for (long[] flow : flows) {
      for (int at = 0; at < flow.length; at += 2) {
        ranges[(int) flow[at]].accept(flow[at + 1]);
      }
    }
    Map<Integer, BigInteger> closed = new HashMap<>();
    for (int at = 0; at < ranges.length; at++) {
      Element edge = edges.get(at);
      if (ranges[at].getCount() < labels.size()) {
        ranges[at].accept(0);
      }
      BigInteger least = BigInteger.valueOf(ranges[at].getMin());
      BigInteger most = BigInteger.valueOf(ranges[at].getMax());
      step.require(
          problem.weightOf(edge) == Problem.INFINITE
              || most.subtract(least).compareTo(costOf(edge)) <= 0,
          "two flows differ by more than their edge weighs");
      for (int end : new int[] {edge.from(), edge.to()}) {
        if (problem.isClosable(end)) {
          closed.put(
              end,
              closed
                  .getOrDefault(end, costOf(Problem.closure(end)))
                  .add(end == edge.from() ? least : most.negate()));
        }
      }
    }
    return closed;
  }

  /** For each end of an edge, the least outflow of a label that it may carry. */
  private Map<Integer, Long> leastOutflows(List<long[]> flows) {
    Map<Integer, Integer> placeAt = new HashMap<>();
    IntStream.range(0, places.length).forEach(place -> placeAt.put(places[place], place));
    Map<Integer, LongSummaryStatistics> outflows = new HashMap<>();
    edges.forEach(
        edge ->
            Stream.of(edge.from(), edge.to())
                .forEach(end -> outflows.putIfAbsent(end, new LongSummaryStatistics())));
    BiPredicate<Integer, BitSet> allows =
        (vertex, label) -> !placeAt.containsKey(vertex) || mayCarry(placeAt.get(vertex), label);
    for (int label = 0; label < labels.size(); label++) {
      long[] flow = flows.get(label);
      Map<Integer, Long> own = new HashMap<>();
      for (int at = 0; at < flow.length; at += 2) {
        own.merge(edges.get((int) flow[at]).from(), flow[at + 1], Math::addExact);
        own.merge(edges.get((int) flow[at]).to(), Math.negateExact(flow[at + 1]), Math::addExact);
      }
      BitSet set = labels.get(label);
      own.entrySet().stream()
          .filter(end -> allows.test(end.getKey(), set))
          .forEach(
              end -> Objects.requireNonNull(outflows.get(end.getKey())).accept(end.getValue()));
    }
    Map<Integer, Long> least = new HashMap<>();
    outflows.forEach(
        (vertex, seen) -> {
          // A label whose flow does not touch the vertex has the outflow 0 there.
          long allowed =
              placeAt.containsKey(vertex)
                  ? labels.stream().filter(label -> allows.test(vertex, label)).count()
                  : labels.size();
          least.put(
              vertex,
              seen.getCount() < allowed || allowed == 0
                  ? Math.min(0, seen.getMin())
                  : seen.getMin());
        });
    return least;
  }

  private BigInteger costOf(Element element) {
    return BigInteger.valueOf(problem.weightOf(element)).multiply(BigInteger.valueOf(scale));
  }

  private void spend(long steps) {
    problem.setting.effort().spend(steps, step);
  }
}
