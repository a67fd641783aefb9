package multicut;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Facilities under every combination of rules, against all cuts. */
class PeopleTest {
  private static final Options EXACT = Options.defaults().withEpsilon(0);
  private static final int NODES = 7;

  /**
   * A random question, with its own account of who is cut off. Elements are the edges and then the
   * vertices.
   */
  private static final class Town {
    final Problem.Builder builder = Problem.builder(NODES);
    final List<int[]> arcs = new ArrayList<>();
    final BitSet facilities = new BitSet();
    final BitSet centroids = new BitSet();
    final double[] people = new double[NODES];
    final double[] cost;
    final int edges;
    int existing;

    Town(Random random) {
      String kind = List.of("relationships", "nodes", "both").get(random.nextInt(3));
      edges = kind.equals("both") ? 7 : 10;
      cost = new double[edges + NODES];
      Arrays.fill(cost, Double.POSITIVE_INFINITY);
      builder.cut(kind);
      facilities.set(0, 1 + random.nextInt(2));
      builder.facilities(facilities.stream().toArray());
      addEdges(random, !kind.equals("nodes"));
      for (int vertex = 0; vertex < NODES; vertex++) {
        people[vertex] = random.nextInt(3) == 0 ? 0 : random.nextInt(40) / 2.0;
        builder.population(vertex, people[vertex]);
        if (random.nextInt(10) == 0) {
          centroids.set(vertex);
          builder.noThrough(vertex);
        }
        if (!kind.equals("relationships") && !facilities.get(vertex)) {
          cost[edges + vertex] =
              centroids.get(vertex) ? Double.POSITIVE_INFINITY : random.nextInt(4);
          builder.vertexWeight(vertex, cost[edges + vertex]);
        }
      }
    }

    private void addEdges(Random random, boolean areCut) {
      String orientation = List.of("UNDIRECTED", "NATURAL", "REVERSE").get(random.nextInt(3));
      builder.orientation(orientation);
      for (int edge = 0; edge < edges; edge++) {
        int from = edge < NODES ? edge : random.nextInt(NODES);
        int to = random.nextInt(NODES);
        double weight =
            random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(7) / 2.0;
        builder.edge(from, to, weight);
        cost[edge] = areCut ? weight : Double.POSITIVE_INFINITY;
        boolean isTwoWay = !orientation.equals("UNDIRECTED") && random.nextBoolean();
        if (isTwoWay) {
          builder.twoWay(edge);
        }
        if (isTwoWay || !orientation.equals("REVERSE")) {
          arcs.add(new int[] {from, to, edge});
        }
        if (isTwoWay || !orientation.equals("NATURAL")) {
          arcs.add(new int[] {to, from, edge});
        }
        if (areCut && random.nextInt(15) == 0) {
          builder.existing(edge);
          existing |= 1 << edge;
        }
      }
    }

    int[] cutOff(int members) {
      int gone = members | existing;
      BitSet served = (BitSet) facilities.clone();
      for (int round = 0; round < NODES; round++) {
        for (int[] arc : arcs) {
          boolean goesOn = served.get(arc[1]) && (facilities.get(arc[1]) || !centroids.get(arc[1]));
          if (goesOn && (gone >> arc[2] & 1) == 0 && (gone >> (edges + arc[0]) & 1) == 0) {
            served.set(arc[0]);
          }
        }
      }
      return IntStream.range(0, NODES).filter(vertex -> !served.get(vertex)).toArray();
    }

    double lost(int members) {
      return IntStream.of(cutOff(members)).mapToDouble(vertex -> people[vertex]).sum();
    }

    /** By twice the budget. */
    double[] mostLost() {
      int[] choices =
          IntStream.range(0, cost.length)
              .filter(element -> Double.isFinite(cost[element]) && (existing >> element & 1) == 0)
              .toArray();
      double[] most = new double[13];
      for (int mask = 0; mask < 1 << choices.length; mask++) {
        int members = 0;
        double spent = 0;
        for (int at = 0; at < choices.length; at++) {
          members |= (mask >> at & 1) << choices[at];
          spent += (mask >> at & 1) * cost[choices[at]];
        }
        double lost = 2 * spent < most.length ? lost(members) : 0;
        for (int halves = (int) (2 * spent); halves < most.length; halves++) {
          most[halves] = Math.max(most[halves], lost);
        }
      }
      return most;
    }

    IntStream membersOf(CoverSolution solution) {
      return IntStream.concat(
          IntStream.of(solution.newEdges()),
          IntStream.of(solution.newVertices()).map(vertex -> edges + vertex));
    }
  }

  @Test
  void theCutIsTheWorstThatTheBudgetBuysAndHasNothingNeedless() {
    forSeeds(
        Seeds.scaled(3000),
        random -> {
          Town town = new Town(random);
          double[] most = town.mostLost();
          int halves = random.nextInt(most.length);
          CoverSolution found = Multicut.cover(town.builder.build(), halves / 2.0, EXACT);
          int members = town.membersOf(found).map(element -> 1 << element).sum();

          assertThat(found.separatedWeight()).isEqualTo(most[halves]).isEqualTo(found.upperBound());
          assertThat(found.cutOffVertices()).isEqualTo(town.cutOff(members));
          town.membersOf(found)
              .forEach(
                  element ->
                      assertThat(town.lost(members - (1 << element))).isLessThan(most[halves]));
        });
  }

  @Test
  void theCurveHasEveryStep() {
    forSeeds(
        Seeds.scaled(1000),
        random -> {
          Town town = new Town(random);
          double[] most = town.mostLost();

          assertThat(Multicut.curve(town.builder.build(), 6, EXACT))
              .map(point -> List.of(point.cutWeight(), point.separatedWeight(), point.upperBound()))
              .isEqualTo(
                  IntStream.range(0, most.length)
                      .filter(at -> at == 0 || most[at] > most[at - 1])
                      .mapToObj(at -> List.of(at / 2.0, most[at], most[at]))
                      .toList());
        });
  }

  /** A facility at 0 on a ring, with a lane to 4 and one to 5 and 6. */
  private static Problem.Builder village() {
    Problem.Builder builder = Problem.builder(7).facilities(0);
    for (int[] ends : new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {1, 4}, {2, 5}, {5, 6}}) {
      builder.edge(ends[0], ends[1], 1);
    }
    return builder;
  }

  @Test
  void aRingAroundTheFacilityGetsAWarning() {
    assertThat(Multicut.cover(village().build(), 1).warnings()).isEmpty();
    assertThat(Multicut.cover(village().build(), 2).warnings())
        .singleElement()
        .asString()
        .contains("rings a facility");
    assertThat(Multicut.curve(village().build()).get(0).warnings())
        .singleElement()
        .asString()
        .contains("budget of 2", "rings a facility");
  }

  @Test
  void alternativesAreTheNextWorstFailures() {
    assertThat(Multicut.coverAlternatives(village().build(), 1, 3, EXACT))
        .map(CoverSolution::separatedWeight)
        .containsExactly(2.0, 1.0, 1.0);
  }

  @Test
  void aGivenCutIsCountedAndPruned() {
    Verification checked =
        Multicut.verify(village().build(), new int[] {1, 5, 6}, new int[0], EXACT);

    assertThat(checked.cutOffVertices()).containsExactly(5, 6);
    assertThat(checked.needlessEdges()).containsExactly(1, 6);
    assertThat(checked.separated()).isFalse();
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> Multicut.solve(village().build()))
        .hasMessageContaining("facilities needs a budget");
    assertThatThrownBy(() -> village().population(1, -2))
        .hasMessageContaining("population of vertex 1 is -2");
    assertThatThrownBy(() -> Problem.builder(2).facilities().build())
        .hasMessageContaining("no facility");
    assertThatThrownBy(() -> village().terminal("a", 1).build())
        .hasMessageContaining("take the place of terminals");
  }
}
