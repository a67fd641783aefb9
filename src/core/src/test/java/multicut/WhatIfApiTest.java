package multicut;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.Area;
import multicut.model.ChosenCut;
import multicut.model.Existing;
import multicut.model.Geography;
import multicut.pipeline.DrawnCordon;
import multicut.pipeline.Marking;
import multicut.render.CutMap;
import multicut.resources.Memory;
import multicut.testing.RandomMap;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class WhatIfApiTest {
  /** A line from 0 to 4 whose edges weigh 1 to 4, each with a twin. */
  private static Problem.Builder line() {
    Problem.Builder line = Problem.builder(5).parallelEdges("twins");
    IntStream.range(0, 4).forEach(at -> line.edge(at, at + 1, at + 1).edge(at + 1, at, at + 1));
    IntStream.range(0, 5).forEach(at -> line.position(at, 10 * at, 0));
    return line;
  }

  private static Problem.Builder ends() {
    return line().terminal("west", 0).terminal("east", 4);
  }

  @Test
  void anEdgeStandsForItsStreetAndExistingGoesFirst() {
    assertThat(Multicut.solve(ends().never(0).build()).cutEdges()).containsExactly(2, 3);
    assertThat(Multicut.solve(ends().only(4, 6).never(5).build()).cutEdges()).containsExactly(6, 7);
    assertThat(
            Multicut.solve(ends().cut("both").onlyClose(2, 3).neverClose(2).build())
                .closedVertices())
        .containsExactly(3);

    Solution kept = Multicut.solve(ends().never(6).existing(6).build());

    assertThat(kept.cutEdges()).containsExactly(6, 7);
    assertThat(kept.newEdges()).isEmpty();
    assertThat(kept.cutWeight()).isZero();
    assertThat(Multicut.solve(ends().cut("nodes").existingClosed(3).build()).newVertices())
        .isEmpty();
    assertThatThrownBy(() -> ends().cut("nodes").existingClosed(0).build())
        .hasMessageContaining("vertex 0 cannot be closed");
    assertThatThrownBy(() -> ends().never(8)).hasMessageContaining("no edge 8");
  }

  @Test
  void aGivenCutIsCompletedAndTrimmed() {
    Problem withBypass = ends().edge(0, 4, 9).build();

    Verification found =
        Multicut.verify(withBypass, new int[] {0, 6}, new int[0], Options.defaults());

    assertThat(found.separated()).isFalse();
    assertThat(found.cutWeight()).isEqualTo(5);
    assertThat(found.needlessEdges()).containsExactly(6, 7);
    assertThat(found.completion().orElseThrow().newEdges()).containsExactly(8);
    assertThat(found.leakThroughEdge(8)).containsExactly(8);
    assertThatThrownBy(found::interceptedWeight).hasMessageContaining("routeCost");
  }

  @Test
  void aDrawnCordonPaysForEachCrossingButNotForATouch() {
    // The outline dips across the last street and back, and its corner touches the second.
    String outline =
        "POLYGON ((-9 -9, 12 -9, 15 0, 18 -9, 24 -9, 24 -3, 33 -3, 33 3, 36 3, 36 -3, 38 -3, 38 -20, -9 -20, -9 -9))";
    Problem touched = line().cordon("POLYGON ((-9 -9, 25 -9, 25 9, -9 9, -9 -9))", 8).build();
    Problem.Builder free = line();

    assertThat(touched.drawnEdges()).containsExactly(4, 5);
    assertThat(touched.drawnWeight()).hasValue(3);
    assertThat(Multicut.solve(touched).cutWeight()).isEqualTo(2);
    assertThat(
            DrawnCordon.of(
                    new Area.PolygonText(outline),
                    free.terminal("west", 0).terminal("east", 4).build().question(),
                    free.build().geography().orElseThrow())
                .crossed())
        .satisfies(
            crossed -> assertThat(crossed.cut().stream()).containsExactly(6, 7),
            crossed -> assertThat(crossed.weight()).isEqualTo(8));
  }

  @Test
  void theDrawnLineIsItselfACordonSoTheAnswerIsNoDearer() {
    AtomicInteger answered = new AtomicInteger();
    forSeeds(
        300,
        random -> {
          RandomMap map = RandomMap.of(random, 2);
          int[] centre = map.nodes().get(0);
          double half = 2.3 + random.nextInt(9);
          String square =
              new GeometryFactory()
                  .toGeometry(
                      new Envelope(
                          centre[0] - half, centre[0] + half, centre[1] - half, centre[1] + half))
                  .toText();
          if (map.nodes().stream().anyMatch(node -> Math.abs(node[0] - centre[0]) > half + 2)) {
            Problem problem = map.drawn(RandomMap.Placing.PLAIN).cordon(square, 1.5).build();

            assertThat(Multicut.solve(problem, Options.defaults().withEpsilon(0)).cutWeight())
                .isLessThanOrEqualTo(problem.drawnWeight().orElseThrow());
            answered.incrementAndGet();
          }
        });
    assertThat(answered).hasPositiveValue();
  }

  @Test
  void theBorderCrossesEachRoadAtItsGateWhetherItIsDrawnFromTheAnswerOrFromMarkers() {
    AtomicInteger gates = new AtomicInteger();
    AtomicInteger elsewhere = new AtomicInteger();
    forSeeds(
        400,
        random -> {
          Problem problem =
              RandomMap.of(random, 4)
                  .withZones(RandomMap.Placing.PLAIN)
                  .joinCrossings()
                  .skipInseparablePairs()
                  .build();
          Solution solution = Multicut.solve(problem);
          Marking marking =
              Marking.of(
                  problem.question(),
                  BitSets.of(solution.cutEdges()),
                  new BitSet(),
                  Memory.unlimited());
          Map<Integer, double[]> points =
              IntStream.of(solution.cutEdges())
                  .boxed()
                  .collect(Collectors.toMap(edge -> edge, solution::crossingPoints));
          Geography map = problem.geography().orElseThrow();
          ChosenCut chosen =
              new ChosenCut(
                  marking.cut(), marking.closed(), Existing.none(), points, marking.parts(), 0);
          List<Geometry> borders =
              new CutMap(problem.question(), map, marking.drawnOn(map), chosen).regions().borders();
          Map<Integer, double[]> ofMarkers = marking.chosen(Memory.unlimited()).crossingPoints();

          points.forEach(
              (edge, own) -> {
                Geometry gate = new GeometryFactory().createPoint(new Coordinate(own[0], own[1]));
                assertThat(borders)
                    .anyMatch(border -> !border.isEmpty() && border.distance(gate) < 1e-6);
                gates.incrementAndGet();
                elsewhere.addAndGet(Arrays.equals(own, ofMarkers.get(edge)) ? 0 : 1);
              });
        });
    // Markers alone can lead to a dearer cordon, where lines cross each other several times.
    assertThat(elsewhere.get()).isLessThan(gates.get() / 6);
  }
}
