package multicut.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.model.Existing;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Rules;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.model.Terminals;
import multicut.model.Weights;
import org.junit.jupiter.params.provider.Arguments;

/**
 * Small questions under any rules, and the truth about one by trying every set of edges and
 * vertices. A set holds edge e as e, and vertex v as the edge count plus v. Pairs that no set
 * separates are left out.
 */
public final class RuledQuestions {
  public static final String COMBINATIONS = "multicut.testing.RuledQuestions#combinations";

  private final Question question;
  private final Network network;
  private final Rules rules;
  private final BitSet allowed = new BitSet();
  private final List<Demands.Pair> inseparable;

  public RuledQuestions(Question question) {
    this.question = question;
    network = question.network();
    rules = question.rules();
    for (int edge = 0; edge < network.edgeCount() && rules.cuts() != Cuts.NODES; edge++) {
      allowed.set(edge, !network.weights().isInfinite(edge));
    }
    for (int vertex = 0;
        vertex < network.vertexCount() && rules.cuts() != Cuts.RELATIONSHIPS;
        vertex++) {
      allowed.set(
          network.edgeCount() + vertex,
          zoneOf(vertex) < 0 && !rules.vertexWeights().isInfinite(vertex));
    }
    inseparable = joinedPairs(allowed);
  }

  /** The arguments of {@link #random}, for a parameterized test. */
  public static Stream<Arguments> combinations() {
    return Stream.of(Orientation.values())
        .flatMap(
            orientation ->
                Stream.of(Cuts.values())
                    .flatMap(
                        cuts ->
                            Stream.of(false, true)
                                .map(centroids -> Arguments.of(orientation, cuts, centroids))));
  }

  /** With loops, parallel edges, zones, and terminals that are in no pair. */
  public static Question random(
      Random random,
      Orientation orientation,
      Cuts cuts,
      boolean hasCentroids,
      Function<Random, Number> weight) {
    int terminalCount = 2 + random.nextInt(3);
    int inZones = terminalCount + random.nextInt(3);
    int vertices = inZones + 1 + random.nextInt(cuts == Cuts.NODES ? 6 : 4);
    int edges = vertices + random.nextInt(cuts == Cuts.NODES ? 12 : 5);
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      terminals.add(
          "t" + terminal,
          IntStream.iterate(terminal, v -> v < inZones, v -> v + terminalCount).toArray());
    }
    for (int pairs = random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(4); pairs > 0; pairs--) {
      int[] pair = RandomInstances.distinct(random, terminalCount, 2);
      terminals.pair(pair[0], pair[1]);
    }
    int[] from = new int[edges];
    int[] to = new int[edges];
    BitSet twoWay = new BitSet();
    double twoWayShare = random.nextInt(3) / 3.0;
    for (int edge = 0; edge < edges; edge++) {
      // Few edges join two terminals, since those are often inseparable, and else always cut.
      int[] ends = {
        random.nextInt(vertices), random.nextInt(random.nextInt(8) == 0 ? 0 : inZones, vertices)
      };
      int side = random.nextInt(2);
      from[edge] = ends[side];
      to[edge] = ends[1 - side];
      twoWay.set(edge, random.nextDouble() < twoWayShare);
    }
    BitSet centroids = new BitSet();
    IntStream.range(0, vertices)
        .forEach(vertex -> centroids.set(vertex, random.nextInt(vertex < inZones ? 2 : 8) == 0));
    boolean arrows = orientation != Orientation.UNDIRECTED;
    return new Question(
        new Network(vertices, from, to, weights(edges, random, weight), terminals.build(arrows)),
        new Rules(
            orientation,
            twoWay,
            cuts,
            weights(vertices, random, weight),
            Optional.of(centroids).filter(any -> hasCentroids)),
        !arrows && random.nextInt(4) == 0 ? Parallels.MAX : Parallels.SUM,
        Optional.empty(),
        random.nextInt(4) > 0,
        Optional.of(random.ints(edges, 0, 2).toArray()).filter(any -> random.nextBoolean()));
  }

  private static Weights weights(int count, Random random, Function<Random, Number> weight) {
    Weights.Builder weights = new Weights.Builder();
    IntStream.range(0, count).forEach(any -> weights.add(weight.apply(random), () -> "A weight"));
    return weights.build();
  }

  /** The elements that a cut may hold. */
  public BitSet allowed() {
    return (BitSet) allowed.clone();
  }

  public int inseparableCount() {
    return inseparable.size();
  }

  public boolean hasInseparablePair() {
    return !inseparable.isEmpty();
  }

  public BitSet elementsOf(BitSet edges, BitSet vertices) {
    BitSet elements = (BitSet) edges.clone();
    vertices.stream().forEach(vertex -> elements.set(network.edgeCount() + vertex));
    return elements;
  }

  public boolean isMulticut(BitSet elements) {
    return elements.stream().allMatch(allowed::get)
        && joinedPairs(elements).size() == inseparable.size();
  }

  public BigDecimal optimum() {
    return lightest((BitSet) allowed.clone(), 0, new BitSet(), weightOf(allowed));
  }

  /**
   * Decides the elements in order. The undecided ones count as cut for separating, and as free for
   * the weight.
   */
  private BigDecimal lightest(BitSet cut, int next, BitSet decided, BigDecimal toBeat) {
    int element = allowed.nextSetBit(next);
    BigDecimal weight = weightOf(decided);
    if (element < 0 || weight.compareTo(toBeat) >= 0) {
      return weight.min(toBeat);
    }
    cut.clear(element);
    BigDecimal best = isMulticut(cut) ? lightest(cut, element + 1, decided, toBeat) : toBeat;
    cut.set(element);
    decided.set(element);
    best = lightest(cut, element + 1, decided, best);
    decided.clear(element);
    return best;
  }

  /**
   * Every set of elements that is not cut already, separates something, and holds nothing needless.
   */
  public List<BitSet> minimalCuts(Predicate<BitSet> isWanted) {
    BitSet existing = question.existingElements();
    int[] free = BitSets.without(allowed, existing).stream().toArray();
    int[] joined = new int[1 << free.length];
    List<BitSet> cuts = new ArrayList<>();
    for (int mask = 0; mask < joined.length; mask++) {
      int own = mask;
      BitSet members =
          BitSets.of(
              IntStream.range(0, free.length)
                  .filter(at -> (own >> at & 1) == 1)
                  .map(at -> free[at]));
      BitSet all = BitSets.union(members, existing);
      joined[mask] = joinedPairs(all).size();
      if (mask > 0
          && isWanted.test(all)
          && IntStream.range(0, free.length)
              .allMatch(at -> (own >> at & 1) == 0 || joined[own ^ 1 << at] > joined[own])) {
        cuts.add(members);
      }
    }
    return cuts;
  }

  public BigDecimal weightOf(BitSet elements) {
    Map<Object, BigDecimal> paid = new HashMap<>();
    elements.stream()
        .forEach(
            element -> {
              if (element >= network.edgeCount()) {
                paid.put(element, rules.vertexWeights().exact(element - network.edgeCount()));
              } else {
                Object street =
                    question.parallels() == Parallels.MAX
                        ? List.of(
                            new HashSet<>(List.of(network.from()[element], network.to()[element])),
                            question.streetOf(element))
                        : element;
                paid.merge(street, network.weights().exact(element), BigDecimal::max);
              }
            });
    return paid.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** In ascending order. */
  public List<Demands.Pair> joinedPairs(BitSet removed) {
    Demands demands = network.terminals().demands();
    List<Demands.Pair> joined = new ArrayList<>();
    for (int origin = 0; origin < demands.terminalCount(); origin++) {
      BitSet reached = reachedFrom(origin, removed);
      for (int partner : demands.partners(origin)) {
        if ((demands.isOrdered() || partner > origin)
            && Arrays.stream(network.terminals().zones().get(partner)).anyMatch(reached::get)) {
          joined.add(new Demands.Pair(origin, partner));
        }
      }
    }
    return joined;
  }

  private BitSet reachedFrom(int origin, BitSet removed) {
    BitSet reached = new BitSet();
    Arrays.stream(network.terminals().zones().get(origin)).forEach(reached::set);
    for (int before = -1; before < reached.cardinality(); ) {
      before = reached.cardinality();
      for (int arc = 0; arc < 2 * network.edgeCount(); arc++) {
        int edge = arc / 2;
        boolean asStored = arc % 2 == 0;
        int tail = (asStored ? network.from() : network.to())[edge];
        int head = (asStored ? network.to() : network.from())[edge];
        boolean allowedWay =
            rules.orientation() == Orientation.UNDIRECTED
                || rules.twoWay().get(edge)
                || asStored == (rules.orientation() == Orientation.NATURAL);
        if (reached.get(tail)
            && allowedWay
            && !removed.get(edge)
            && !removed.get(network.edgeCount() + head)
            && (!rules.isCentroid(tail) || zoneOf(tail) == origin)) {
          reached.set(head);
          if (zoneOf(head) >= 0 && !rules.isCentroid(head)) {
            Arrays.stream(network.terminals().zones().get(zoneOf(head)))
                .filter(vertex -> !rules.isCentroid(vertex))
                .forEach(reached::set);
          }
        }
      }
    }
    return reached;
  }

  private int zoneOf(int vertex) {
    List<int[]> zones = network.terminals().zones();
    for (int zone = 0; zone < zones.size(); zone++) {
      if (Arrays.binarySearch(zones.get(zone), vertex) >= 0) {
        return zone;
      }
    }
    return -1;
  }

  /** Weights are small, and about half of what weighs 0 is cut already. */
  public static Question withSomeExisting(
      Random random, Orientation orientation, Cuts cuts, boolean centroids) {
    Question open =
        random(random, orientation, cuts, centroids, own -> own.nextLong(3))
            .skippingInseparable(true);
    Existing existing = Existing.none();
    open.cuttableEdges().stream()
        .filter(edge -> open.network().weights().get(edge) == 0)
        .filter(edge -> open.parallels() == Question.Parallels.SUM && random.nextBoolean())
        .forEach(existing.cut()::set);
    open.closableVertices().stream()
        .filter(vertex -> open.rules().vertexWeights().get(vertex) == 0 && random.nextBoolean())
        .forEach(existing.closed()::set);
    return open.with(existing);
  }
}
