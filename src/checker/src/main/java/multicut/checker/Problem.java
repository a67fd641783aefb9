package multicut.checker;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What is left to bound at one place in a proof: a graph with whole weights, its terminals, and
 * perhaps a budget. Its <em>value</em> is the weight of its lightest multicut or, under a budget,
 * the least weight of pairs that a cut leaves joined.
 *
 * <p>An <em>element</em> is an edge, or the closure of a vertex. It goes by one number, which
 * {@link #edge} and {@link #closure} make.
 */
final class Problem {

  /** The weight of what cannot be cut, and the value of a problem with no cut at all. */
  static final long INFINITE = Long.MAX_VALUE;

  /** Odd, so that multiplying by it keeps numbers apart, and spreads them over a hash table. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  /**
   * What all problems of a proof share.
   *
   * @param pairUnit present under a budget
   */
  record Setting(Network network, Pairs pairs, Optional<BigDecimal> pairUnit, Effort effort) {}

  /** An element, with the vertices at its ends. Those of a closure are one. */
  record Element(long key, int from, int to, boolean isOneWay) {}

  final Setting setting;

  /** An edge that is not here weighs 0, and a closure that is not here is infinite. */
  private final Map<Long, Long> weights;

  /** It is shared with other problems, and copied before a change. */
  private Map<Integer, SortedSet<Integer>> terminalsAt;

  private boolean ownsTerminals;

  /** A branch adds two terminals at a time, as a pair that must be separated. */
  private int terminalCount;

  /** The budget that is left; infinite without one. */
  long left;

  /** The certificate's own question, with each weight rounded down to a whole number of units. */
  Problem(Setting setting, BigDecimal unit, long budget) {
    this.setting = setting;
    Network network = setting.network;
    weights = new HashMap<>();
    terminalsAt = network.terminalsInProof;
    terminalCount = network.terminalCount;
    left = budget;
    network.connectors.forEach(edge -> set(edge, INFINITE));
    Map<BigDecimal, Long> known = new HashMap<>();
    network.forEachBundle(
        IntStream.range(0, network.weights.length),
        bundle -> {
          BigDecimal price = network.priceOf(bundle);
          long weight =
              price == null ? INFINITE : known.computeIfAbsent(price, any -> inUnits(price, unit));
          int first = bundle.get(0);
          if (first >= network.linkCount && price != null) {
            set(closure(first - network.linkCount), weight);
          } else if (first < network.linkCount && network.tail[first] != network.head[first]) {
            add(edge(network.tail[first], network.head[first], network.oneWay.get(first)), weight);
          }
        });
  }

  /** Another problem with the same terminals and budget. */
  private Problem(Problem other, Map<Long, Long> weights) {
    setting = other.setting;
    this.weights = weights;
    terminalsAt = other.terminalsAt;
    other.ownsTerminals = false;
    terminalCount = other.terminalCount;
    left = other.left;
  }

  Problem copy(Json place) {
    setting.effort.spend(weights.size(), place);
    return new Problem(this, new HashMap<>(weights));
  }

  Problem withNoEdge() {
    return new Problem(this, new HashMap<>());
  }

  /** Rounded down, and at most the largest finite weight. */
  static long inUnits(BigDecimal amount, BigDecimal unit) {
    return amount
        .divide(unit, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(INFINITE - 1))
        .longValueExact();
  }

  /** A finite sum that is too large stays finite, and is less than it should be. */
  static long plus(long first, long second) {
    return first == INFINITE || second == INFINITE
        ? INFINITE
        : first + Math.min(second, INFINITE - 1 - first);
  }

  static Element edge(int from, int to, boolean isOneWay) {
    boolean swaps = !isOneWay && from > to;
    return new Element(
        ((long) (swaps ? to : from) << 32 | (long) (swaps ? from : to) << 1 | (isOneWay ? 1 : 0))
            * MIXER,
        from,
        to,
        isOneWay);
  }

  static Element closure(int vertex) {
    return edge(vertex, vertex, false);
  }

  int vertex(long number, Json place) {
    return place.index(number, setting.network.vertexCount);
  }

  /**
   * The edge from one entry of a walk to the next. A negative entry n is the vertex −1 − n, reached
   * by a one-way edge.
   */
  Element edge(long from, long to, Json place) {
    Element edge =
        edge(vertex(from < 0 ? ~from : from, place), vertex(to < 0 ? ~to : to, place), to < 0);
    place.require(edge.from != edge.to, "an edge must join two vertices");
    return edge;
  }

  /** Two entries make an edge, or a closure if they are equal. */
  List<Element> elements(Json list) {
    long[] ends = list.twos("element");
    return IntStream.range(0, ends.length / 2)
        .mapToObj(
            at ->
                ends[2 * at] == ends[2 * at + 1]
                    ? closure(vertex(ends[2 * at], list))
                    : edge(ends[2 * at], ends[2 * at + 1], list))
        .toList();
  }

  /** What the budget cannot buy is in no cut. */
  long weightOf(Element element) {
    long weight = weights.getOrDefault(element.key, element.from == element.to ? INFINITE : 0);
    return weight > left ? INFINITE : weight;
  }

  boolean isClosable(int vertex) {
    return weightOf(closure(vertex)) < INFINITE;
  }

  void set(Element element, long weight) {
    if (weight == (element.from == element.to ? INFINITE : 0)) {
      weights.remove(element.key);
    } else {
      weights.put(element.key, weight);
    }
  }

  void add(Element edge, long weight) {
    set(edge, plus(weightOf(edge), weight));
  }

  boolean hasBudget() {
    return setting.pairUnit.isPresent();
  }

  SortedSet<Integer> terminalsAt(int vertex) {
    return terminalsAt.getOrDefault(vertex, Collections.emptySortedSet());
  }

  void addTerminals(int vertex, Collection<Integer> more, Json place) {
    setting.effort.spend(
        more.size() + terminalsAt(vertex).size() + (ownsTerminals ? 0L : terminalsAt.size()),
        place);
    terminalsAt = ownsTerminals ? terminalsAt : new HashMap<>(terminalsAt);
    ownsTerminals = true;
    SortedSet<Integer> all = new TreeSet<>(terminalsAt(vertex));
    all.addAll(more);
    terminalsAt.put(vertex, all);
  }

  void addPair(int from, int to, Json place) {
    addTerminals(from, List.of(terminalCount++), place);
    addTerminals(to, List.of(terminalCount++), place);
  }

  /**
   * What it costs to leave two terminals joined: 0 unless they are a pair, and infinite if they
   * must be separated.
   */
  long penaltyOf(int origin, int destination) {
    int given = setting.network.terminalCount;
    if (Math.max(origin, destination) >= given) {
      int first = setting.pairs.ordered ? origin : Math.min(origin, destination);
      return first >= given && (first - given) % 2 == 0 && origin + destination == 2 * first + 1
          ? INFINITE
          : 0;
    }
    BigDecimal weight = setting.pairs.weightOf(origin, destination);
    return weight == null
        ? 0
        : setting.pairUnit.map(unit -> inUnits(weight, unit)).orElse(INFINITE);
  }

  /** Whether no cut may leave a route from one vertex to the other. */
  boolean mustSeparate(int from, int to, Json place) {
    for (int origin : terminalsAt(from)) {
      setting.effort.spend(1, place);
      for (int destination : terminalsAt(to)) {
        setting.effort.spend(1, place);
        if (penaltyOf(origin, destination) == INFINITE) {
          return true;
        }
      }
    }
    return false;
  }

  /** The indices of those vertices that must be separated from one, either way. */
  BitSet foesAmong(int[] vertices, int vertex, Json place) {
    setting.effort.spend(vertices.length, place);
    return Sets.of(
        IntStream.range(0, vertices.length)
            .filter(
                at ->
                    mustSeparate(vertices[at], vertex, place)
                        || mustSeparate(vertex, vertices[at], place)));
  }
}
