package multicut;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import multicut.testing.Example;
import multicut.testing.Grids;
import multicut.testing.RandomInstances;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MulticutTest {
  private static final Options EXACT = Options.defaults().withEpsilon(0);

  private static Problem.Builder star() {
    return Problem.builder(4)
        .edge(0, 1, 3)
        .edge(0, 2, 4)
        .edge(0, 3, 5)
        .terminal("x", 1)
        .terminal("y", 2)
        .terminal("z", 3);
  }

  @Test
  void reportsTheCutAndItsParts() {
    Solution solution = Multicut.solve(star().build());

    assertThat(solution.cutEdges()).containsExactly(0, 1);
    assertThat(solution.cutWeight()).isEqualTo(7);
    assertThat(solution.lowerBound()).isEqualTo(7);
    assertThat(solution.gap()).isZero();
    assertThat(solution.method()).isEqualTo("reduction");
    assertThat(solution.partCount()).isEqualTo(3);
    assertThat(solution.partOf(0)).isEqualTo(solution.partOf(3)).isEqualTo(2);
    assertThat(solution.warnings()).isEmpty();
  }

  /** The ring 0, 1, 2, 3, with its arrows in that order, and terminals at 0 and 2. */
  private static Problem.Builder ring() {
    return Problem.builder(4)
        .edge(0, 1, 3)
        .edge(1, 2, 4)
        .edge(2, 3, 2)
        .edge(3, 0, 6)
        .terminal("x", 0)
        .terminal("y", 2);
  }

  private static int[] cutOf(Problem.Builder problem) {
    return Multicut.solve(problem.build()).cutEdges();
  }

  @Test
  void routesFollowArrowsAndAvoidCentroids() {
    assertThat(cutOf(ring().orientation("NATURAL"))).containsExactly(0, 2);
    assertThat(cutOf(ring().pair("x", "y").orientation("NATURAL"))).containsExactly(0);
    assertThat(cutOf(ring().pair("x", "y").orientation("REVERSE"))).containsExactly(2);
    assertThat(cutOf(ring().pair("x", "y").orientation("NATURAL").twoWay(2).twoWay(3)))
        .containsExactly(0, 2);
    assertThat(cutOf(ring().noThrough(1))).containsExactly(2);
  }

  @Test
  void aClosedVertexIsInNoPart() {
    Solution solution =
        Multicut.solve(ring().cut("both").vertexWeight(3, Double.POSITIVE_INFINITY).build());

    assertThat(solution.closedVertices()).containsExactly(1);
    assertThat(solution.cutEdges()).containsExactly(2);
    assertThat(solution.cutWeight()).isEqualTo(3);
    assertThat(solution.partCount()).isEqualTo(2);
    assertThat(IntStream.range(0, 4).map(solution::partOf)).containsExactly(0, -1, 1, 0);
    assertThat(Multicut.solve(ring().cut("nodes").vertexWeight(3, 9).build()).cutWeight())
        .isEqualTo(10);
  }

  @Test
  void withoutPartsThereIsAMapButNoRegion() {
    Problem.Builder builder = ring().orientation("NATURAL").cut("nodes");
    IntStream.range(0, 4).forEach(vertex -> builder.position(vertex, vertex, vertex % 2));
    Solution solution = Multicut.solve(builder.build());

    assertThat(solution.hasParts()).isFalse();
    assertThatThrownBy(solution::partCount).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> solution.partOf(0)).hasMessageContaining("no parts");
    assertThat(solution.toGeoJson())
        .contains("\"kind\":\"closed\",\"vertex\":3")
        .doesNotContain("region");
  }

  @Test
  void aBuiltProblemKeepsItsRules() {
    Problem.Builder builder = ring().pair("x", "y").orientation("NATURAL").noThrough(0);
    Problem problem = builder.build();
    builder.twoWay(2).twoWay(3).noThrough(1);

    assertThat(Multicut.solve(problem).cutEdges()).containsExactly(0);
  }

  @Test
  void rulesWithNoMeaningAreRefused() {
    Map<String, ThrowingCallable> faults =
        Map.of(
            "orientation is the text 'natural'", () -> ring().orientation("natural"),
            "kind of cut is the text 'edges'", () -> ring().cut("edges"),
            "There is no edge 4", () -> ring().twoWay(4),
            "There is no vertex 4", () -> ring().noThrough(1, 4),
            "The weight of vertex 1 is -1", () -> ring().vertexWeight(1, -1),
            "twoWay cannot be combined", () -> ring().twoWay(0).build(),
            "vertexWeight cannot be combined", () -> ring().vertexWeight(1, 2).build(),
            "'join' cannot be combined", () -> ring().cut("both").joinCrossings().build(),
            "'scheme' cannot be combined",
                () -> Multicut.solve(ring().noThrough(1).build(), EXACT.withMethod("scheme")),
            "'x' and 'y'", () -> cutOf(ring().edge(0, 2, 1).cut("nodes")));

    faults.forEach(
        (words, fault) ->
            assertThatIllegalArgumentException().isThrownBy(fault).withMessageContaining(words));
  }

  @Test
  void aNamedMethodIsReported() {
    assertThat(Multicut.solve(star().build(), EXACT.withMethod("relaxation")).method())
        .isEqualTo("relaxation");
  }

  @Test
  void autoNamesTheMethodThatDidMostOfTheWork() {
    int width = 40;
    assertThat(Multicut.solve(Grids.withZones(new Random(2), width, 3, 0).build()).method())
        .isEqualTo("scheme");

    // A second, larger component with no plane drawing.
    Random random = new Random(2);
    int first = width * width;
    Problem.Builder plane = Grids.withZones(new Random(2), width, 3, 6000);
    for (int edge = 0; edge < 18_000; edge++) {
      plane.edge(first + edge % 6000, first + random.nextInt(6000), 1);
    }
    plane.terminal("p", first).terminal("q", first + 1);

    assertThat(Multicut.solve(plane.build()).method()).isEqualTo("relaxation");
  }

  @Test
  void theCutDoesNotDependOnConcurrency() {
    forSeeds(
        6,
        random -> {
          Problem problem = Grids.withZones(random, 24 + 24 * random.nextInt(2), 6, 0).build();
          Solution alone = Multicut.solve(problem, EXACT.withConcurrency(1));

          assertThat(alone.certified()).isTrue();
          assertThat(Multicut.solve(problem, EXACT.withConcurrency(3)).cutEdges())
              .isEqualTo(alone.cutEdges());
        });
  }

  @Test
  void aSpentTimeLimitStillGivesAValidCut() {
    forSeeds(
        100,
        random -> {
          Example example = Example.of(RandomInstances.knotty(random));
          Solution solution =
              Multicut.solve(example.toProblem(), EXACT.withTimeLimit(Duration.ofNanos(1)));
          var cut = IntStream.of(solution.cutEdges()).boxed().toList();

          assertThat(example.isSeparatedBy(cut::contains)).isTrue();
          assertThat(solution.certified()).isFalse();
          assertThat(solution.warnings()).singleElement().asString().contains("time limit");
        });
  }

  @Test
  void theMillionAndFirstTerminalOrPairIsRefused() {
    Problem.Builder crowd = Problem.builder(1_000_001);
    for (int at = 0; at < 1_000_000; at++) {
      crowd.terminal("t" + at, at);
    }
    for (int at = 1; at < 1_000_000; at++) {
      crowd.pair("t0", "t" + at);
    }
    crowd.pair("t1", "t2").pair("t1", "t2").pair("t2", "t1");

    assertRefused(() -> crowd.terminal("one more", 1_000_000), "more than 1000000 terminals");
    assertRefused(() -> crowd.pair("t1", "t3"), "more than 1000000 pairs");
    assertRefused(crowd.orientation("NATURAL")::build, "more than 1000000 pairs");
  }

  @Test
  void aLogOfTripsCountsEachPairOnceAndSumsItsWeightsExactly() {
    Problem.Builder log = Problem.builder(2).edge(0, 1, 1).terminal("a", 0).terminal("b", 1);
    for (int trip = 0; trip < 1_000_001; trip++) {
      log.pair("a", "b", 0.1);
    }
    CoverSolution solution = Multicut.cover(log.build(), 1);

    assertThat(solution.separatedWeight()).isEqualTo(100_000.1);
    assertThat(solution.upperBound()).isEqualTo(100_000.1);
  }

  @Test
  void aHundredThousandTerminalsNeedNoListOfPairs() {
    int leaves = 100_000;
    Problem.Builder star = Problem.builder(leaves + 1);
    for (int leaf = 1; leaf <= leaves; leaf++) {
      star.edge(0, leaf, 1).terminal("t" + leaf, leaf);
    }
    Solution solution = Multicut.solve(star.build());

    assertThat(solution.cutWeight()).isEqualTo(leaves - 1);
    assertThat(solution.certified()).isTrue();
  }

  @Test
  void theBuilderTakesTheRulesOfTheProcedures() {
    Problem.Builder builder =
        Problem.builder(4)
            .edge(0, 1, 2)
            .edge(1, 0, 3)
            .edge(0, 1, 1)
            .edge(1, 2, Double.POSITIVE_INFINITY)
            .edge(2, 3, 7);
    builder
        .terminal("a", 0)
        .terminal("b", 1)
        .terminal("c", 2)
        .terminal("d", 3)
        .pair("a", "b", 2.5)
        .pair("b", "c")
        .pair("c", "d", 0);
    Solution solution =
        Multicut.solve(builder.parallelEdges("twins").skipInseparablePairs().build());

    assertThat(solution.cutWeight()).isEqualTo(4);
    assertThat(solution.warnings()).singleElement().asString().contains("'b' and 'c'");
    assertThatThrownBy(() -> builder.parallelEdges("twin")).hasMessageContaining("or 'twins'");
    assertThatThrownBy(() -> builder.joinCrossings().build())
        .hasMessageContaining("Vertex 0 has no position");
    assertThatThrownBy(solution::toGeoJson).hasMessageContaining("needs positions");
  }

  @Test
  void sixtyDisjointPairsNeedNoListOfLabels() {
    Random random = new Random(1);
    Problem.Builder ring = Problem.builder(600);
    for (int vertex = 0; vertex < 600; vertex++) {
      ring.edge(vertex, (vertex + 1) % 600, 1 + random.nextInt(9));
      ring.edge(vertex, (vertex + 2) % 600, 1 + random.nextInt(9));
    }
    for (int pair = 0; pair < 60; pair++) {
      ring.terminal("o" + pair, 10 * pair).terminal("d" + pair, (10 * pair + 55) % 600);
      ring.pair("o" + pair, "d" + pair);
    }

    assertThat(Multicut.solve(ring.build(), Options.defaults().withEpsilon(0.1)).certified())
        .isTrue();
  }

  @Test
  void anInterruptCancels() {
    Problem problem = Grids.withZones(new Random(0), 20, 3, 0).build();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Multicut.solve(problem)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void badInputNamesItsCause() {
    assertRefused(() -> star().edge(0, 4, 1), "no vertex 4");
    assertRefused(() -> star().edge(0, 1, -2), "is -2");
    assertRefused(() -> star().edge(0, 1, Double.NaN), "NaN");
    assertRefused(() -> star().terminal("x", 0), "named 'x'");
    assertRefused(() -> star().terminal("w"), "'w' is empty");
    assertRefused(() -> star().terminal("w", 0, 1), "'x' and 'w' both hold vertex 1");
    assertRefused(() -> star().pair("x", "Y"), "Nearest known: 'y'");
    assertRefused(() -> star().pair("x", "x"), "with itself");
    assertRefused(() -> Problem.builder(1).terminal("x", 0).build(), "at least two");
    assertRefused(() -> EXACT.withEpsilon(-1), "epsilon is -1");
    assertRefused(() -> EXACT.withConcurrency(0), "concurrency is 0");
    assertRefused(() -> EXACT.withTimeLimit(Duration.ZERO), "time limit");
    assertRefused(() -> EXACT.withMethod("relax"), "'relaxation'");
    Problem.Builder heavy = Problem.builder(2).edge(0, 1, 1e308).edge(0, 1, 1e308);
    assertRefused(
        () -> Multicut.solve(heavy.terminal("a", 0).terminal("b", 1).build()), "Scale the weights");
  }

  private static void assertRefused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }

  @Test
  void edgesOnDifferentStreetsArePaidApart() {
    Problem.Builder builder =
        Problem.builder(2)
            .edge(0, 1, 3)
            .edge(1, 0, 4)
            .terminal("a", 0)
            .terminal("b", 1)
            .street(1, 9);

    assertRefused(builder::build, "parallelEdges");
    assertThat(Multicut.solve(builder.parallelEdges("twins").build()).cutWeight()).isEqualTo(7);
    assertThat(Multicut.solve(builder.street(0, 9).build()).cutWeight()).isEqualTo(4);
  }
}
