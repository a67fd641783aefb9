package multicut.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.checker.Problem.Element;

/**
 * The bound of amounts on <em>trees</em>. A tree joins k places, so each of them beyond the first
 * is parted from the rest by an element of the tree, or else is still reached by an earlier one.
 * Whatever a cut does, it therefore pays the tree's amount k − 1 times, to an element or to two
 * joined places. Where the amounts exceed what that really costs, the excess is taken off again.
 *
 * <p>Amounts count in parts of a unit, of which a unit has {@code scale}.
 */
final class Packing {

  private final Json step;
  private final Problem problem;
  private final long scale;

  /** In parts, an element costs its weight × price ÷ per. The sums are kept in parts × per. */
  private final BigInteger price;

  private final BigInteger per;
  private final Map<Long, Element> elements = new HashMap<>();
  private final Map<Long, Long> loads = new HashMap<>();

  /** In the order in which the trees first name them. */
  private final Map<Long, Element> placePairs = new LinkedHashMap<>();

  private final Map<Long, Long> loadsOfPlaces = new HashMap<>();

  Packing(Json step, Problem problem) {
    this.step =
        step.only("scale", "price", "per", "trees", "tied", "grouped", "priced", "keep", "then");
    this.problem = problem;
    scale = step.get("scale").positive();
    price = big(problem.hasBudget() ? step.get("price").count() : scale);
    per = big(problem.hasBudget() ? step.get("per").positive() : 1);
  }

  long bound() {
    BigInteger parts = BigInteger.ZERO;
    for (Json tree : step.get("trees").items()) {
      int[] places = addTrunk(tree, tree.at(1).size() == 2);
      parts = parts.add(addPlaces(places, places, tree.at(0).count()));
    }
    for (Json tree : step.get("tied").items()) {
      parts = parts.add(addTied(tree));
    }
    for (Json tree : step.get("grouped").items()) {
      parts = parts.add(addGrouped(tree));
    }
    for (Json priced : step.get("priced").items()) {
      parts =
          parts.add(
              big(
                  new Prices(priced, problem, (edge, share) -> load(edge, share, elements, loads))
                      .follow()));
    }
    BigInteger value = parts.subtract(excessOfPlaces()).multiply(per);
    for (Element element : elements.values()) {
      value = value.add(slackOf(element).orElse(BigInteger.ZERO).min(BigInteger.ZERO));
    }
    if (problem.hasBudget()) {
      value = value.subtract(price.multiply(big(problem.left)));
    }
    if (step.get("then").isAbsent()) {
      return rounded(value);
    }
    // A cut that holds one of the kept elements also pays that element's slack.
    long holding = Problem.INFINITE;
    for (Element element : problem.elements(step.get("keep"))) {
      holding =
          Math.min(
              holding,
              slackOf(element)
                  .map(slack -> slack.max(BigInteger.ZERO))
                  .map(value::add)
                  .map(this::rounded)
                  .orElse(Problem.INFINITE));
      problem.set(element, Problem.INFINITE);
    }
    return Math.max(rounded(value), Math.min(holding, Replay.bound(step.get("then"), problem)));
  }

  /**
   * Loads the way from each place's source to each later one's sink. Returns what the tree pays.
   */
  private BigInteger addPlaces(int[] sources, int[] sinks, long amount) {
    for (int later = 1; later < sinks.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        load(
            Problem.edge(sources[earlier], sinks[later], problem.setting.pairs().ordered),
            amount,
            placePairs,
            loadsOfPlaces);
      }
    }
    return big(amount).multiply(big(sinks.length - 1));
  }

  /**
   * A tree, and for each of its places a vertex that always reaches it, and one that it always
   * reaches.
   */
  private BigInteger addTied(Json all) {
    int[] places = addTrunk(all.at(0), false);
    int[] sources = all.at(1).indices(problem.setting.network().vertexCount);
    int[] sinks = all.at(2).indices(problem.setting.network().vertexCount);
    all.require(
        sources.length == places.length && sinks.length == places.length,
        "it needs a source and a sink for each place");
    for (int at = 0; at < places.length; at++) {
      all.require(
          alwaysLeads(sources[at], places[at]) && alwaysLeads(places[at], sinks[at]),
          "a place can be cut from its source or its sink");
    }
    return addPlaces(sources, sinks, all.at(0).at(0).count());
  }

  private boolean alwaysLeads(int from, int to) {
    return from == to || problem.weightOf(Problem.edge(from, to, true)) == Problem.INFINITE;
  }

  /**
   * A tree, and then for each of its places a <em>group</em> of walks from there. Each two groups
   * hold a pair, so the places of the groups that a cut leaves whole must be parted.
   */
  private BigInteger addGrouped(Json all) {
    int[] places = addTrunk(all.at(0), false);
    long amount = all.at(0).at(0).count();
    List<List<Integer>> earlier = new ArrayList<>();
    for (int group = 0; group < places.length; group++) {
      List<Integer> own =
          addWalks(places[group], all.at(1 + group), 0, amount, false).stream()
              .filter(vertex -> !problem.terminalsAt(vertex).isEmpty())
              .toList();
      for (List<Integer> other : earlier) {
        all.require(
            own.stream()
                .anyMatch(
                    to -> other.stream().anyMatch(from -> problem.mustSeparate(from, to, all))),
            "two groups hold no pair");
      }
      earlier.add(own);
    }
    return big(amount).multiply(big(places.length - 1));
  }

  /** A tree is its amount, its places, and its walks. Returns the places. */
  private int[] addTrunk(Json tree, boolean isRoute) {
    int[] places = tree.at(1).indices(problem.setting.network().vertexCount);
    tree.require(places.length > 1, "it needs two places");
    problem.setting.effort().spend((long) places.length * places.length, tree);
    Set<Integer> reached = addWalks(places[0], tree, 2, tree.at(0).count(), isRoute);
    tree.require(IntStream.of(places).allMatch(reached::contains), "it misses a place");
    return places;
  }

  /**
   * The walks of a list from some index on, each of which starts where an earlier one has come.
   * Returns their vertices.
   */
  private Set<Integer> addWalks(int root, Json list, int first, long amount, boolean isRoute) {
    Set<Integer> reached = new HashSet<>(Set.of(root));
    for (int index = first; index < list.size(); index++) {
      long[] walk = list.at(index).longs();
      for (int at = 1; at < walk.length; at++) {
        Element edge = problem.edge(walk[at - 1], walk[at], list);
        list.require(reached.contains(edge.from()), "a walk starts off the tree");
        list.require(isRoute || !edge.isOneWay(), "only a route may have a one-way edge");
        reached.add(edge.to());
        load(edge, amount, elements, loads);
      }
    }
    for (int vertex : reached) {
      list.require(
          isRoute || !problem.isClosable(vertex),
          "only a route may pass a vertex that can be closed");
      if (problem.isClosable(vertex)) {
        load(Problem.closure(vertex), amount, elements, loads);
      }
    }
    return reached;
  }

  private static void load(
      Element element, long amount, Map<Long, Element> known, Map<Long, Long> sums) {
    known.putIfAbsent(element.key(), element);
    sums.merge(element.key(), amount, Math::addExact);
  }

  /**
   * The load on two places is borne by the penalties of the pairs between them, each of which is
   * spent only once.
   */
  private BigInteger excessOfPlaces() {
    Map<Long, BigInteger> spent = new HashMap<>();
    BigInteger excess = BigInteger.ZERO;
    for (Element places : placePairs.values()) {
      if (problem.mustSeparate(places.from(), places.to(), step)) {
        continue;
      }
      BigInteger load = big(loadsOfPlaces.getOrDefault(places.key(), 0L));
      for (int origin : problem.terminalsAt(places.from())) {
        for (int destination : problem.terminalsAt(places.to())) {
          BigInteger penalty = big(problem.penaltyOf(origin, destination)).multiply(big(scale));
          if (penalty.signum() > 0) {
            long pair = problem.setting.pairs().key(origin, destination);
            BigInteger borne =
                load.min(penalty.subtract(spent.getOrDefault(pair, BigInteger.ZERO)));
            spent.merge(pair, borne, BigInteger::add);
            load = load.subtract(borne);
          }
        }
      }
      excess = excess.add(load);
    }
    return excess;
  }

  /** Its cost less its load. Absent if it cannot be cut. */
  private Optional<BigInteger> slackOf(Element element) {
    return Optional.of(problem.weightOf(element))
        .filter(weight -> weight < Problem.INFINITE)
        .map(
            weight ->
                big(weight)
                    .multiply(price)
                    .subtract(big(loads.getOrDefault(element.key(), 0L)).multiply(per)));
  }

  private long rounded(BigInteger value) {
    return Replay.ceiling(value, big(scale).multiply(per));
  }

  private static BigInteger big(long number) {
    return BigInteger.valueOf(number);
  }
}
