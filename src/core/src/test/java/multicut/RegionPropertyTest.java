package multicut;

import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import multicut.testing.RandomMap;
import multicut.testing.RandomMap.Placing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The regions of the GeoJSON, judged by the JDK's geometry, which the product does not use. */
class RegionPropertyTest {
  /** In the map's grid. The sides that only cut it at the date line are no border. */
  private record Region(int part, Path2D shape, List<Line2D> border) {
    boolean holds(double x, double y) {
      // A hair to both sides, since the date line may run through the point.
      return shape.contains(x - 1e-9, y) || shape.contains(x + 1e-9, y);
    }
  }

  private static List<Region> regions(Solution solution, Placing placing) {
    List<Region> regions = new ArrayList<>();
    try {
      for (JsonNode feature : new ObjectMapper().readTree(solution.toGeoJson()).get("features")) {
        if (feature.at("/properties/kind").asText().equals("region")) {
          Region region =
              new Region(
                  feature.at("/properties/part").asInt(),
                  new Path2D.Double(Path2D.WIND_NON_ZERO),
                  new ArrayList<>());
          addRings(feature.at("/geometry/coordinates"), region, placing);
          regions.add(region);
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return regions;
  }

  private static void addRings(JsonNode nested, Region region, Placing placing) {
    if (!nested.get(0).get(0).isNumber()) {
      nested.forEach(inner -> addRings(inner, region, placing));
      return;
    }
    boolean geographic = placing == Placing.ACROSS_THE_DATE_LINE;
    for (int at = 1; at < nested.size(); at++) {
      double[] from = {nested.get(at - 1).get(0).asDouble(), nested.get(at - 1).get(1).asDouble()};
      double[] to = {nested.get(at).get(0).asDouble(), nested.get(at).get(1).asDouble()};
      Line2D side =
          new Line2D.Double(
              placing.column(from[0]),
              placing.row(from[1]),
              placing.column(to[0]),
              placing.row(to[1]));
      region.shape.append(side, at > 1);
      assertThat(!geographic || Math.abs(to[0]) <= 180).isTrue();
      if (!geographic || Math.abs(from[0]) < 180 || Math.abs(to[0]) < 180) {
        region.border.add(side);
      }
    }
  }

  private static Optional<Solution> solve(Supplier<Problem.Builder> problem) {
    try {
      return Optional.of(Multicut.solve(problem.get().build()));
    } catch (IllegalArgumentException refused) {
      assertThat(refused.getMessage()).containsAnyOf("meet at", "both hold");
      return Optional.empty();
    }
  }

  private static void assertRegionsAreSound(
      RandomMap map, Solution solution, List<Region> regions) {
    List<Integer> parts = regions.stream().map(Region::part).toList();
    map.zones().forEach(zone -> assertThat(parts).containsOnlyOnce(solution.partOf(zone[0])));
    for (Region region : regions) {
      for (int node = 0; node < map.nodes().size(); node++) {
        if (parts.contains(solution.partOf(node))) {
          assertThat(region.holds(map.nodes().get(node)[0], map.nodes().get(node)[1]))
              .as("region %d and node %d", region.part, node)
              .isEqualTo(solution.partOf(node) == region.part);
        }
      }
      for (int edge = 0; edge < map.edges().size(); edge++) {
        List<int[]> line = map.lines().get(edge);
        for (int at = 1;
            at < line.size() && Arrays.binarySearch(solution.cutEdges(), edge) < 0;
            at++) {
          Line2D kept =
              new Line2D.Double(
                  line.get(at - 1)[0], line.get(at - 1)[1], line.get(at)[0], line.get(at)[1]);
          if (!kept.getP1().equals(kept.getP2())) {
            assertThat(region.border).as("edge %d", edge).noneMatch(kept::intersectsLine);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "ACROSS_THE_DATE_LINE"})
  void eachRegionHoldsItsPartAndNoUncutEdgeCrossesABorder(Placing placing) {
    AtomicInteger judged = new AtomicInteger();
    forSeeds(
        scaled(500),
        random -> {
          RandomMap map = RandomMap.of(random, 6);
          solve(() -> map.withZones(placing).joinCrossings())
              .ifPresent(
                  solution -> {
                    assertRegionsAreSound(map, solution, regions(solution, placing));
                    judged.incrementAndGet();
                  });
        });
    assertThat(judged).hasValueGreaterThan(scaled(300));
  }

  @Test
  void whereLinesAllButTouchAnUncutEdgeLeavesItsRegionByRoundingAtMost() {
    // In the last two, rounding makes pieces cross, and leaves a region no room.
    forSeeds(
        IntStream.concat(IntStream.range(0, scaled(500)), IntStream.of(4643, 5217)),
        random -> {
          RandomMap map = RandomMap.of(random, 6);
          solve(() -> map.withZones(Placing.IN_TENTHS).joinCrossings())
              .ifPresent(
                  solution ->
                      regions(solution, Placing.IN_TENTHS)
                          .forEach(region -> assertHoldsItsEdges(map, solution, region)));
        });
  }

  private static void assertHoldsItsEdges(RandomMap map, Solution solution, Region region) {
    for (int edge = 0; edge < map.edges().size(); edge++) {
      List<int[]> line = map.lines().get(edge);
      if (solution.partOf(map.edges().get(edge)[0]) == region.part
          && Arrays.binarySearch(solution.cutEdges(), edge) < 0) {
        for (double place = 0.013; place < line.size() - 1; place += 0.05) {
          int[] from = line.get((int) place);
          int[] to = line.get((int) place + 1);
          double x = from[0] + place % 1 * (to[0] - from[0]);
          double y = from[1] + place % 1 * (to[1] - from[1]);
          assertThat(
                  region.holds(x, y)
                      || region.border.stream().anyMatch(side -> side.ptSegDist(x, y) < 1e-4))
              .as("edge %d at %s", edge, place)
              .isTrue();
        }
      }
    }
  }

  @Test
  void aRegionHoldsItsAreaToo() {
    AtomicInteger judged = new AtomicInteger();
    forSeeds(
        scaled(400),
        random -> {
          RandomMap map = RandomMap.of(random, 3);
          int inside = map.nodes().size() - 1;
          int[] centre = map.nodes().get(inside);
          double radius = 0.3 + 2 * random.nextDouble();
          solve(
                  () ->
                      map.withZones(Placing.PLAIN)
                          .terminalWithin("area", centre[0], centre[1], radius)
                          .joinCrossings())
              .ifPresent(
                  solution -> {
                    List<Region> regions = regions(solution, Placing.PLAIN);
                    assertRegionsAreSound(map, solution, regions);
                    for (int[] node : map.nodes()) {
                      // Toward another node, so that the point is on the map.
                      double way = Math.hypot(node[0] - centre[0], node[1] - centre[1]);
                      double share = Math.min(1, 0.99 * radius / way);
                      assertThat(regions)
                          .filteredOn(
                              region ->
                                  region.holds(
                                      centre[0] + share * (node[0] - centre[0]),
                                      centre[1] + share * (node[1] - centre[1])))
                          .extracting(Region::part)
                          .containsExactly(solution.partOf(inside));
                    }
                    judged.incrementAndGet();
                  });
        });
    assertThat(judged).hasValueGreaterThan(scaled(200));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "ACROSS_THE_DATE_LINE"})
  void withoutJoiningAnOutlineStillHoldsItsPartsNodes(Placing placing) {
    forSeeds(
        scaled(300),
        random -> {
          RandomMap map = RandomMap.of(random, 6);
          Solution solution = Multicut.solve(map.withZones(placing).build());
          List<Region> regions = regions(solution, placing);

          assertThat(regions).hasSameSizeAs(map.zones());
          for (Region region : regions) {
            assertThat(IntStream.range(0, map.nodes().size()))
                .filteredOn(node -> solution.partOf(node) == region.part)
                .allMatch(node -> region.holds(map.nodes().get(node)[0], map.nodes().get(node)[1]));
          }
        });
  }

  @Test
  void aNetworkAroundTheGlobeHasNoBorderAtTheDateLine() {
    Problem.Builder rings = Problem.builder(12).wgs84().joinCrossings();
    for (int at = 0; at < 6; at++) {
      rings
          .position(at, 60 * at - 150, at % 2 == 0 ? 40 : 1)
          .position(6 + at, 60 * at - 150, at % 2 == 0 ? 30 : -9);
      rings.edge(at, (at + 1) % 6, 9).edge(6 + at, 6 + (at + 1) % 6, 9).edge(at, 6 + at, 1);
    }
    Solution solution = Multicut.solve(rings.terminal("north", 0).terminal("south", 6).build());
    List<Region> regions = regions(solution, Placing.PLAIN);

    assertThat(solution.cutWeight()).isEqualTo(6);
    for (double longitude : new double[] {-179.9, 179.9}) {
      assertThat(regions)
          .extracting(region -> region.holds(longitude, 20.5))
          .containsExactly(true, false);
      assertThat(regions)
          .extracting(region -> region.holds(longitude, 10.5))
          .containsExactly(false, true);
    }
  }
}
