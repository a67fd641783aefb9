package multicut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.pipeline.check.Access;
import multicut.pipeline.check.FinalCheck;
import multicut.shortcuts.ShortcutPairs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded towns against an oracle that works on the undivided streets. */
class ShortcutsTest {
  private static final Options EXACT = Options.defaults().withEpsilon(0);

  private record Street(int from, int to, int weight, int length, boolean main, boolean oneWay) {}

  /** An entrance is a street and the main road's node at one of its ends. */
  private record Entrance(int street, int node) {}

  private record Pair(Entrance first, Entrance second, double saving) {}

  private record Town(int size, List<Street> streets) {
    /** A grid whose rim is mostly main road, with some streets missing and some doubled. */
    static Town of(int seed, int width, int height) {
      Random random = new Random(seed);
      List<Street> streets = new ArrayList<>();
      for (int node = 0; node < width * height; node++) {
        for (int step : new int[] {1, width}) {
          boolean exists = step == 1 ? node % width < width - 1 : node / width < height - 1;
          boolean onRim =
              step == 1 ? node / width % (height - 1) == 0 : node % width % (width - 1) == 0;
          for (int copy = 0;
              exists && copy < (onRim || random.nextInt(12) > 0 ? 1 : 2 * random.nextInt(2));
              copy++) {
            boolean turned = random.nextBoolean();
            streets.add(
                new Street(
                    turned ? node + step : node,
                    turned ? node : node + step,
                    seed % 2 == 0 ? 1 : random.nextInt(3),
                    1 + random.nextInt(9),
                    streets.isEmpty() || (onRim && random.nextInt(10) > 0),
                    random.nextInt(3) > 0));
          }
        }
      }
      return new Town(width * height, streets);
    }

    int[] where(Predicate<Street> test) {
      return IntStream.range(0, streets.size()).filter(at -> test.test(streets.get(at))).toArray();
    }

    Shortcuts shortcuts() {
      return Shortcuts.between(where(Street::main))
          .withLengths(streets.stream().mapToDouble(Street::length).toArray());
    }

    Problem.Builder bare() {
      Problem.Builder builder = Problem.builder(size);
      streets.forEach(own -> builder.edge(own.from, own.to, own.weight));
      return builder;
    }

    Problem.Builder builder() {
      Problem.Builder builder = bare().orientation("NATURAL").stop(shortcuts());
      IntStream.of(where(own -> !own.oneWay)).forEach(builder::twoWay);
      return builder;
    }

    boolean isMain(int node) {
      return streets.stream().anyMatch(own -> own.main && (own.from == node || own.to == node));
    }

    /** A place is a node, or for an entrance a number of its own above them. */
    int place(int street, int node) {
      return !streets.get(street).main && isMain(node)
          ? size + 2 * street + (streets.get(street).from == node ? 0 : 1)
          : node;
    }

    int place(Entrance entrance) {
      return place(entrance.street, entrance.node);
    }

    List<Entrance> entrances() {
      return IntStream.of(where(own -> !own.main))
          .boxed()
          .flatMap(
              at ->
                  Stream.of(
                      new Entrance(at, streets.get(at).from), new Entrance(at, streets.get(at).to)))
          .filter(own -> isMain(own.node))
          .toList();
    }

    /** Bellman-Ford. A street runs only along, or against, its arrow if it is in the set. */
    double[] distances(IntStream starts, BitSet cut, BitSet onlyAlong, BitSet onlyAgainst) {
      double[] far = new double[size + 2 * streets.size()];
      Arrays.fill(far, Double.POSITIVE_INFINITY);
      starts.forEach(start -> far[start] = 0);
      int[][] ends =
          IntStream.range(0, streets.size())
              .mapToObj(
                  at -> new int[] {place(at, streets.get(at).from), place(at, streets.get(at).to)})
              .toArray(int[][]::new);
      for (double[] before = {}; !Arrays.equals(before, far); ) {
        before = far.clone();
        for (int at = 0; at < ends.length; at++) {
          for (int side = 0; side < 2 && !cut.get(at); side++) {
            if (!(side == 0 ? onlyAgainst : onlyAlong).get(at)) {
              far[ends[at][1 - side]] =
                  Math.min(far[ends[at][1 - side]], far[ends[at][side]] + streets.get(at).length);
            }
          }
        }
      }
      return far;
    }

    double[] distances(IntStream starts, BitSet cut) {
      return distances(starts, cut, new BitSet(), new BitSet());
    }

    IntStream allEntrances() {
      return entrances().stream().mapToInt(this::place);
    }

    List<Pair> pairs() {
      List<Pair> pairs = new ArrayList<>();
      List<Entrance> all = entrances();
      for (Entrance first : all) {
        double[] through = distances(IntStream.of(place(first)), new BitSet());
        double[] round = distances(IntStream.of(first.node), new BitSet());
        all.stream()
            .filter(second -> first.node < second.node && Double.isFinite(round[second.node]))
            .map(
                second ->
                    new Pair(first, second, 1.5 * round[second.node] - through[place(second)]))
            .filter(pair -> pair.saving >= 0)
            .forEach(pairs::add);
      }
      return pairs;
    }

    boolean stops(Pair pair, BitSet cut) {
      return Double.isInfinite(distances(IntStream.of(place(pair.first)), cut)[place(pair.second)]);
    }

    /** The same pairs, asked as terminals of a network that is divided here. */
    Problem.Builder spelledOut(boolean bySaving) {
      Problem.Builder builder = Problem.builder(size + 2 * streets.size());
      for (int at = 0; at < streets.size(); at++) {
        builder.edge(
            place(at, streets.get(at).from), place(at, streets.get(at).to), streets.get(at).weight);
      }
      entrances().forEach(own -> builder.terminal(own.toString(), place(own)));
      pairs()
          .forEach(
              pair ->
                  builder.pair(
                      pair.first.toString(), pair.second.toString(), bySaving ? pair.saving : 1));
      return builder;
    }

    DoubleSummaryStatistics detours(BitSet existing, BitSet cut) {
      double[] before = distances(allEntrances(), existing);
      double[] after = distances(allEntrances(), cut);
      return IntStream.range(0, size)
          .filter(node -> Double.isFinite(before[node]))
          .mapToDouble(node -> after[node] - before[node])
          .summaryStatistics();
    }

    boolean keepsAccess(BitSet existing, BitSet cut, BitSet madeTwoWay) {
      BitSet was = BitSets.of(where(Street::oneWay));
      BitSet now = BitSets.without(was, madeTwoWay);
      BitSet none = new BitSet();
      return covers(
              distances(allEntrances(), cut, now, none),
              distances(allEntrances(), existing, was, none))
          && covers(
              distances(allEntrances(), cut, none, now),
              distances(allEntrances(), existing, none, was));
    }

    private boolean covers(double[] now, double[] before) {
      return IntStream.range(0, size)
          .allMatch(node -> Double.isFinite(now[node]) || Double.isInfinite(before[node]));
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theFiltersAreOptimalForThePairsOfTheDefinition(int seed) {
    Town town = Town.of(seed, 5, 5);
    Problem problem = town.builder().build();
    List<Pair> pairs = town.pairs();
    assertThat(problem.question().network().terminals().demands().pairCount())
        .isEqualTo(pairs.size());
    double optimum = Multicut.solve(town.spelledOut(false).build(), EXACT).cutWeight();
    for (String method : List.of("auto", "scheme")) {
      Solution found = Multicut.solve(problem, EXACT.withMethod(method));
      BitSet cut = BitSets.of(found.cutEdges());
      assertThat(found.cutWeight()).isEqualTo(optimum).isEqualTo(found.lowerBound());
      assertThat(pairs).allMatch(pair -> town.stops(pair, cut));
      assertThat(cut.intersects(BitSets.of(town.where(Street::main)))).isFalse();
    }
  }

  @Test
  void everyNodeGetsInAndOutAndNoTwoWayStreetIsNeedless() {
    int opened = 0;
    for (int seed = 0; seed < 60; seed++) {
      Town town = Town.of(seed, 6, 6);
      int[] local = town.where(own -> !own.main);
      int[] kept =
          seed % 3 == 0
              ? new int[] {local[seed % local.length], local[7 * seed % local.length]}
              : new int[0];
      Problem problem = town.builder().existing(kept).build();
      for (CutSolution found :
          List.of(Multicut.solve(problem, EXACT), Multicut.cover(problem, 2 + seed % 4))) {
        BitSet existing = BitSets.of(kept);
        BitSet cut = BitSets.of(found.cutEdges());
        BitSet twoWay = BitSets.of(found.madeTwoWay());
        DoubleSummaryStatistics detours = town.detours(existing, cut);
        assertThat(found.meanDetour())
            .as("seed %d", seed)
            .isFinite()
            .isCloseTo(detours.getAverage(), within(1e-9));
        assertThat(found.longestDetour()).isEqualTo(detours.getMax());
        assertThat(town.keepsAccess(existing, cut, twoWay)).as("seed %d", seed).isTrue();
        twoWay.stream()
            .forEach(
                street ->
                    assertThat(
                            town.keepsAccess(
                                existing, cut, BitSets.without(twoWay, BitSets.of(street))))
                        .isFalse());
        opened += twoWay.cardinality();
      }
    }
    assertThat(opened).isGreaterThan(50);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBudgetBuysWhatItWouldOfThePairsSpelledOut(int seed) {
    Town town = Town.of(seed, 5, 4);
    boolean bySaving = seed % 3 == 0;
    Problem problem =
        town.bare().stop(bySaving ? town.shortcuts().weighedBySaving() : town.shortcuts()).build();
    CoverSolution found = Multicut.cover(problem, 2, EXACT);
    BitSet cut = BitSets.of(found.cutEdges());
    assertThat(found.cutWeight()).isLessThanOrEqualTo(2);
    assertThat(found.separatedWeight())
        .isEqualTo(Multicut.cover(town.spelledOut(bySaving).build(), 2, EXACT).separatedWeight())
        .isEqualTo(
            town.pairs().stream()
                .filter(pair -> town.stops(pair, cut))
                .mapToDouble(pair -> bySaving ? pair.saving : 1)
                .sum());
  }

  @Test
  void everyWhatIfKeepsAccess() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = Town.of(seed, 5, 4).builder().build();
      Stream.of(
              Multicut.alternatives(problem, 3, EXACT),
              Multicut.curve(problem),
              Multicut.coverAlternatives(problem, 2, 2, EXACT),
              List.of(Multicut.sensitivity(problem).solution()))
          .<CutSolution>flatMap(List::stream)
          .forEach(found -> assertThat(found.longestDetour()).isFinite());
    }
  }

  /** A lane of equal stretches between the two ends of a main road, in each order of its edges. */
  @Test
  void aLaneIsFilteredInItsMiddle() {
    for (int shift = 0; shift < 9; shift++) {
      Problem.Builder lane = Problem.builder(10).edge(0, 9, 1);
      for (int at = 0; at < 9; at++) {
        lane.edge((at + shift) % 9, (at + shift) % 9 + 1, 1);
      }
      Problem problem =
          lane.stop(Shortcuts.between(0).withLengths(9, 1, 1, 1, 1, 1, 1, 1, 1, 1)).build();
      for (CutSolution found : List.of(Multicut.solve(problem), Multicut.cover(problem, 1))) {
        assertThat(found.cutEdges()).containsExactly(1 + (13 - shift) % 9);
        assertThat(found.longestDetour()).isZero();
      }
    }
  }

  /** The main road runs from 0 to 2, and two lanes pass 1 and 3. */
  private static Problem.Builder twoLanes() {
    return Problem.builder(4).edge(0, 2, 1).edge(0, 1, 1).edge(1, 2, 2).edge(0, 3, 4).edge(3, 2, 8);
  }

  private static final Shortcuts LANES = Shortcuts.between(0).withLengths(10, 5, 5, 7, 8);

  @Test
  void theKeysChooseThePairs() {
    assertThat(Multicut.solve(twoLanes().stop(LANES).build()).cutEdges()).containsExactly(1, 3);
    assertThat(Multicut.solve(twoLanes().stop(LANES.withRatio(1.49)).build()).cutEdges())
        .containsExactly(1);
    assertThat(Multicut.solve(twoLanes().stop(LANES.ignoring(2)).build()).cutEdges())
        .containsExactly(3);
    assertThat(Multicut.solve(twoLanes().stop(LANES.inNeighbourhoodsOf(4)).build()).cutEdges())
        .containsExactly(3);
    assertThat(Multicut.solve(twoLanes().stop(LANES).never(3).build()).cutEdges())
        .containsExactly(1, 4);
  }

  @Test
  void twinsShareTheirEntranceAndArePaidOnce() {
    Problem.Builder twins =
        Problem.builder(3)
            .edge(0, 2, 1)
            .edge(2, 0, 1)
            .edge(0, 1, 3)
            .edge(1, 0, 3)
            .edge(1, 2, 5)
            .edge(2, 1, 5)
            .parallelEdges("twins");
    Solution found =
        Multicut.solve(twins.stop(Shortcuts.between(0).withLengths(2, 2, 1, 1, 1, 1)).build());
    assertThat(found.cutEdges()).containsExactly(2, 3);
    assertThat(found.cutWeight()).isEqualTo(3);
  }

  @Test
  void theFinalCheckRefusesFiltersThatCutSomeoneOff() {
    Problem problem = twoLanes().stop(LANES).orientation("NATURAL").build();
    assertThatThrownBy(
            () -> FinalCheck.of(problem.question(), new int[] {1, 2, 3}, BigDecimal.ZERO, 0))
        .hasMessageContaining("no way to a main road");
    assertThatThrownBy(
            () -> Access.requireInAndOut(problem.question(), BitSets.of(1, 3), BitSets.of(2)))
        .hasMessageContaining("no way in or out");
    assertThat(Multicut.verify(problem, new int[] {1, 2, 3}, new int[0], EXACT).longestDetour())
        .isInfinite();
  }

  @Test
  void badInputIsRefused() {
    assertThatThrownBy(
            () -> twoLanes().stop(Shortcuts.between().withLengths(1, 1, 1, 1, 1)).build())
        .hasMessageContaining("no main road");
    assertThatThrownBy(() -> twoLanes().stop(Shortcuts.between(0)).build())
        .hasMessageContaining("need lengths");
    assertThatThrownBy(() -> LANES.withLengths(1, -1)).hasMessageContaining("length of edge 1");
    assertThatThrownBy(() -> twoLanes().terminal("a", 1).stop(LANES).build())
        .hasMessageContaining("place of terminals");
    assertThatThrownBy(() -> twoLanes().cut("nodes").stop(LANES).build())
        .hasMessageContaining("A filter stands on a street");
  }

  @Test
  void tooManyEntrancesAreRefused() {
    int count = ShortcutPairs.MAX_ENTRANCES + 1;
    Problem.Builder wheel = Problem.builder(count + 1);
    IntStream.range(0, count).forEach(node -> wheel.edge(node, (node + 1) % count, 1));
    IntStream.range(0, count).forEach(node -> wheel.edge(node, count, 1));
    wheel.stop(
        Shortcuts.between(IntStream.range(0, count).toArray()).withLengths(new double[2 * count]));
    assertThatThrownBy(wheel::build)
        .hasMessageContaining("has 2001 entrances, and the limit is 2000");
  }
}
