package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Joined crossings, areas and courses, through the procedures. */
class CordonsTest extends ProcedureTest {
  private static final String JOIN = "crossings: 'join'";

  /** The road from x passes under the one to y. Only a cordon has anything to cut. */
  private void flyover() {
    run(
        """
        CREATE (:Terminal {name: 'x', location: point({x: 0, y: 0})})-[:ROAD {name: 'low', w: 3}]->({name: 'a', location: point({x: 8, y: 0})}),
          ({name: 'b', location: point({x: 2, y: -2})})-[:ROAD {name: 'high', w: 5}]->(:Terminal {name: 'y', location: point({x: 2, y: 2})})""");
  }

  /** One heavy line at x and one at y, each crossed twice by the same light loop of a road. */
  private void hairpin() {
    run(
        """
        CREATE (:Terminal {name: 'x', location: point({x: 0, y: 0})})-[:ROAD {name: 'west', w: 50}]->({location: point({x: 0, y: 9})}),
          (:Terminal {name: 'y', location: point({x: 4, y: 0})})-[:ROAD {name: 'east', w: 50}]->({location: point({x: 4, y: 9})}),
          ({location: point({x: -1, y: 2})})-[:ROAD {name: 'pin', w: 3, shape: 'LINESTRING (-1 6, 5 6, 5 2, -1 2)'}]->({location: point({x: -1, y: 6})})""");
  }

  private JsonNode features(String keys) throws IOException {
    return new ObjectMapper()
        .readTree(one(call("geojson", keys)).get("geojson").asString())
        .get("features");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "relaxation", "scheme", "homotopy"})
  void aCordonCannotSlipUnderABridge(String method) {
    flyover();
    run("MATCH ()-[r {name: 'low'}]->() SET r.startRotation = 'not used'");

    assertThat(approximate(JOIN + ", method: '" + method + "'").asMap())
        .containsAllEntriesOf(
            Map.of(
                "cutWeight",
                3.0,
                "lowerBound",
                3.0,
                "eulerGenus",
                0L,
                "partCount",
                3L,
                "warnings",
                List.of()));
    assertThat(marked()).containsExactly("low");
    assertThat(approximate("method: 'relaxation'").get("cutWeight").asDouble()).isZero();
  }

  @Test
  void verifyFindsThePathOverACrossing() {
    flyover();
    assertThat(one(call("verify", "")).get("separated").asBoolean()).isTrue();

    Value path = one(call("verify", JOIN)).get("joinedPairs").get(0).get("path");
    assertThat(path.asList(step -> step.get("name").asString())).containsExactly("low", "high");
    approximate(JOIN);
    assertThat(one(call("verify", JOIN)).get("separated").asBoolean()).isTrue();
    assertThat(one(call("view", JOIN)).get("nodes").size()).isEqualTo(3);
  }

  @Test
  void eachCrossingIsPaidButAMarkerCountsOnce() {
    hairpin();
    String keys = JOIN + ", geometryProperty: 'shape'";

    assertThat(approximate(keys).asMap())
        .containsAllEntriesOf(Map.of("cutWeight", 6.0, "cutSize", 1L));
    assertThat(
            one(call("approximate.stream", keys))
                .get("crossingPoints")
                .asList(
                    point ->
                        List.of(point.asPoint().x(), point.asPoint().y(), point.asPoint().srid())))
        .containsExactly(List.of(2.0, 2.0, 7203), List.of(2.0, 6.0, 7203));
    assertThat(one(call("verify", keys)).get("cutWeight").asDouble()).isEqualTo(3);
    assertThat(one(call("svg", keys)).get("svg").asString())
        .contains("weight 3, or 6 with each crossing paid", "Lower bound: 6. It is optimal.");
    assertThat(approximate(JOIN).get("cutWeight").asDouble()).isZero();
  }

  @Test
  void aCourseMayBeAListOfPointsAndMapsFollowIt() throws IOException {
    hairpin();
    run("MATCH ()-[r {name: 'pin'}]->() SET r.shape = [point({x: 5, y: 2}), point({x: 5, y: 6})]");
    String keys = JOIN + ", geometryProperty: 'shape'";

    assertThat(approximate(keys).get("cutWeight").asDouble()).isEqualTo(6);
    assertThat(features("geometryProperty: 'shape'").get(0).at("/geometry/coordinates"))
        .hasToString("[[-1.0,2.0],[5.0,2.0],[5.0,6.0],[-1.0,6.0]]");
    assertThat(one(call("svg", "geometryProperty: 'shape'")).get("svg").asString())
        .containsPattern("id=\"cut\" d=\"m[^ml]+(l[^ml\"]+){3}\"");
  }

  @Test
  void twinsArePaidOnceWhereTheyShareTheirCourse() {
    run(
        """
        CREATE (x:Terminal {location: point({x: 0, y: 0})}), (y:Terminal {location: point({x: 4, y: 0})}),
          (x)-[:ROAD {w: 2, shape: 'LINESTRING (0 0, 1 1, 3 1, 4 0)'}]->(y), (y)-[:ROAD {w: 3, shape: 'LINESTRING (4 0, 3 1, 1 1, 0 0)'}]->(x),
          (x)-[:ROAD {w: 10}]->(y), (y)-[:ROAD {w: 20}]->(x)""");
    String keys = JOIN + ", geometryProperty: 'shape', parallelRelationships: ";

    assertThat(approximate(keys + "'sum'").get("cutWeight").asDouble()).isEqualTo(35);
    assertThat(approximate(keys + "'max'").asMap())
        .containsAllEntriesOf(Map.of("cutWeight", 23.0, "lowerBound", 23.0, "cutSize", 4L));
    assertThat(one(call("verify", keys + "'max'")).get("cutWeight").asDouble()).isEqualTo(23);
  }

  @Test
  void declaredLongitudesCrossTheDateLine() {
    run(
        """
        CREATE (:Terminal {e: 179, n: 0})-[:ROAD {w: 3}]->({e: -177, n: 0}), ({e: -179, n: -1})-[:ROAD {w: 5}]->(:Terminal {e: -179, n: 1})""");
    String keys = JOIN + ", xProperty: 'e', yProperty: 'n'";
    assertThat(approximate(keys).get("cutWeight").asDouble()).isZero();

    Value point =
        one(call("approximate.stream", keys + ", crs: 'wgs-84'")).get("crossingPoints").get(0);
    assertThat(List.of(Math.abs(point.asPoint().x()), point.asPoint().srid()))
        .containsExactly(180.0, 4326);
    run("MATCH (n {e: 179}) SET n.e = 500000");
    assertRefused(
        call("approximate", keys + ", crs: 'wgs-84'"), "(500000, 0)", "no longitude", "elementId");
  }

  @Test
  void aRadiusHoldsWhatCypherFindsThatNear() {
    loadRail();
    Record found =
        one(
            """
            MATCH (o {name: 'Frankfurt'}), (edge {name: 'Paris'}) WITH o.location AS o, point.distance(o.location, edge.location) AS r
            CALL multicut.approximate({partProperty: 'part', terminals: {a: {within: r + 0.01, of: o}, b: {beyond: r + 0.01, of: o}}}) YIELD cutSize
            MATCH (s:Station) RETURN collect(DISTINCT [s.part, point.distance(o, s.location) <= r]) AS kinds""");

    assertThat(found.get("kinds").asList())
        .containsExactlyInAnyOrder(List.of(0L, true), List.of(1L, false));
  }

  @Test
  void aRoadThroughAnAreaBelongsToItAndIsCutOutsideIt() {
    flyover();
    run(
        "CREATE ({name: 'c', location: point({x: 6, y: 1})})-[:ROAD {w: 1}]->({location: point({x: 6, y: 9})})");
    String area = "terminals: {town: {within: 'POLYGON ((5 -1, 7 -1, 7 2, 5 2, 5 -1))'}, y: y}";

    assertThat(approximate(area).get("cutWeight").asDouble()).isZero();
    assertThat(
            one(call("approximate.stream", area + ", " + JOIN))
                .get("crossingPoints")
                .get(0)
                .asPoint()
                .x())
        .isCloseTo(3.5, org.assertj.core.data.Offset.offset(1e-6));
  }

  @Test
  void zonesThatMeetAreRefusedOnlyAsAPair() {
    flyover();
    run(
        "CREATE ({name: 'z', location: point({x: 8, y: 0})})-[:ROAD {w: 7}]->({name: 'hub', location: point({x: 9, y: 9})})");
    String zones =
        "MATCH (x {name: 'x'}), (a {name: 'a'}), (b {name: 'b'}), (y {name: 'y'}), (z {name: 'z'}), (hub {name: 'hub'}) CALL multicut.approximate({relationshipWeightProperty: 'w', crossings: 'join', terminals: {low: [x, a], high: [b, y], z: z, far: hub}, pairs: %s}) YIELD cutWeight RETURN cutWeight";

    assertRefused(zones.formatted("[['low', 'high']]"), "'high' and 'low'", "meet at (2, 0)");
    assertRefused(
        zones.formatted("[['z', 'high']]"), "'high' and 'z'", "meet at (2, 0)", "meet at (8, 0)");
    assertThat(marked()).isEmpty();
    assertThat(one(zones.formatted("[['high', 'far']]")).get(0).asDouble()).isEqualTo(7);
  }

  @Test
  void solidAreasMeetEvenWhereNoRoadRuns() {
    flyover();
    String areas =
        "terminals: {p: {within: 'POLYGON ((-1 -1, 0.5 -1, 0.5 9, -1 9, -1 -1))'}, q: {within: 'POLYGON ((0 8, 2 1, 3 2, 0 8))'}}";

    assertThat(approximate(areas).get("cutWeight").asDouble()).isZero();
    assertRefused(call("approximate", areas + ", " + JOIN), "'p' and 'q'", "meet at");
  }

  @Test
  void theSchemeTakesAZoneInPiecesAndAnAreaAsOneHole() {
    createCity(16);
    run("MATCH (p:Cell) SET p.location = point({x: p.x, y: p.y})");
    // The area holds one node, and cuts across several roads that it does not otherwise touch.
    String query =
        """
        MATCH (p:Terminal {zone: 0}) WITH collect(p) AS first MATCH (p:Terminal {zone: 3}) WITH first, collect(p) AS last
        WITH first + last AS both
        CALL multicut.approximate.stats({relationshipWeightProperty: 'w', crossings: 'join', epsilon: 0, method: $method,
          terminals: {both: both, strip: {within: 'POLYGON ((8 2, 8.6 2, 8.6 13, 8.4 13, 8 2))'}}}) YIELD cutWeight, certified
        RETURN cutWeight, certified""";

    assertThat(run(query, Map.of("method", "scheme")))
        .isEqualTo(run(query, Map.of("method", "relaxation")));
  }

  @Test
  void autoRunsTheSchemeOnAJoinedCityAndExplainShowsItsParts() {
    createCity(56);
    // A quarter of the roads go, so that it is no mesh; a few flyovers come, so that it is not
    // planar.
    run("MATCH (a)-[r]->(b) WHERE r.w % 4 = 0 AND NOT (a:Terminal AND b:Terminal) DELETE r");
    run(
        "MATCH (a:Cell {y: 25}), (b:Cell {y: 30}) WHERE b.x = a.x + 3 AND a.x % 3 = 0 CREATE (a)-[:ROAD {w: 300}]->(b)");
    run("MATCH (p:Cell) SET p.location = point({x: p.x, y: p.y})");

    String zones = "terminalProperty: 'zone', ";
    assertRefused(call("approximate", zones + "method: 'scheme'"), "set crossings to 'join'");
    assertThat(approximate(zones + "epsilon: 0").get("method").asString()).isEqualTo("relaxation");

    Record joined = approximate(zones + JOIN + ", epsilon: 0");
    assertThat(joined.get("method").asString()).isEqualTo("scheme");
    List<Record> rows =
        run(
            "CALL multicut.explain({relationshipWeightProperty: 'w', epsilon: 0, "
                + zones
                + JOIN
                + "})");
    assertThat(rows)
        .extracting(row -> row.get("kind").asString())
        .contains("arc", "skeleton", "portal", "curve")
        .endsWith("cut");
    assertThat(rows)
        .allMatch(row -> row.get("crossingPoints").size() >= row.get("relationships").size());
    assertThat(rows.get(rows.size() - 1).get("length")).isEqualTo(joined.get("cutWeight"));
  }

  @Test
  void embeddingDescribesTheJoinedNetworkButCannotStoreIt() {
    hairpin();
    String keys = "({" + JOIN + ", geometryProperty: 'shape'})";

    assertThat(one("CALL multicut.embed.stats" + keys).asMap())
        .containsAllEntriesOf(Map.of("eulerGenus", 0L, "faceCount", 3L));
    assertRefused("CALL multicut.embed" + keys, "crossings: 'join'", "multicut.embed.stats");
  }

  @Test
  void geoJsonAddsRegionsAndProperties() throws IOException {
    flyover();
    run(
        "MATCH ()-[r {name: 'low'}]->() SET r.kind = 'lane', r.lanes = [1, 2], r.since = date('2020-01-02')");
    run("MATCH ()-[r {name: 'high'}]->() SET r.toll = true");
    approximate(JOIN);
    JsonNode features =
        features(
            JOIN
                + ", includeRegions: true, includeProperties: ['name', 'kind', 'lanes', 'since', 'toll']");

    assertThat(features.findValuesAsText("kind"))
        .containsExactly("region", "region", "cut", "gate", "terminal", "terminal");
    assertThat(features.get(1).get("properties"))
        .hasToString("{\"kind\":\"region\",\"part\":1,\"terminals\":[\"y\"]}");
    assertThat(features.get(2).get("properties").toString())
        .contains(
            "\"name\":\"low\",\"sourceName\":\"x\",\"targetName\":\"a\",\"relationship.kind\":\"lane\",\"lanes\":[1,2],\"since\":\"2020-01-02\",\"toll\":null");
  }

  @Test
  void theSvgDrawsRegionsAndTakesAGivenBoundWithoutSolving() {
    flyover();
    approximate(JOIN);

    assertThat(one(call("svg", JOIN)).get("svg").asString())
        .contains("class=\"region\"", "id=\"borders\"", "Cordon.", "Lower bound: 3.");
    assertThat(one(call("svg", "")).get("svg").asString()).contains("class=\"region\"", "Outline");
    assertThat(one(call("svg", JOIN + ", lowerBound: 2")).get("svg").asString())
        .contains("Lower bound: 2. The gap is at most 50.00%.");
    assertRefused(call("svg", JOIN + ", lowerBound: 4"), "lowerBound is 4", "weighs only 3");
  }

  @Test
  void coordinatesThatLookWrongAreWarnedOf() {
    run(
        """
        CREATE (:Terminal {name: 'x', location: point({longitude: 13, latitude: 52})})-[:ROAD {w: 1, shape: 'LINESTRING (52 13, 52 14)'}]->
          (:Terminal {location: point({longitude: 14, latitude: 52})})-[:ROAD {w: 1}]->({name: 'lost', location: point({longitude: 0, latitude: 0})})""");

    assertThat(warnings(approximate(JOIN + ", geometryProperty: 'shape'")))
        .satisfiesExactly(
            first -> assertThat(first).contains("longitude 0", "'lost'"),
            second -> assertThat(second).contains("'shape'", "far from its ends"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          crossings: 'joined'                                                  | 'ignore' or 'join'
          crs: 'wgs-84', crossings: 'join'                                     | Cartesian point, but crs
          crossings: 'join', geometryProperty: 'shap'                          | Unknown geometryProperty
          crossings: 'join', geometryProperty: 'name'                          | The geometry 'name' of the ROAD relationship
          crossings: 'join', geometryProperty: 'w'                             | a WKT line or a list of points
          crossings: 'join', geometryProperty: 'cut'                           | reads as input
          terminals: {a: {within: 1}, y: y}                                    | 'a' of terminals: of is null
          terminals: {a: {within: -1, of: x.location}, y: y}                   | a radius above 0
          terminals: {a: {inside: 1, of: x.location}, y: y}                    | unknown key 'inside'
          terminals: {a: {within: 1, beyond: 2, of: x.location}, y: y}         | either within or beyond
          terminals: {a: {within: 9, of: x.location}, y: y}                    | 'a' and 'y' both hold
          terminals: [{beyond: 99, of: x.location}, y]                         | 'terminals[0]' holds no node
          terminals: {a: {within: 1, of: point({latitude: 1, longitude: 1})}, y: y} | 'a' is WGS-84
          """)
  void badKeysAreNamedAndNothingIsWritten(String keys, String words) {
    flyover();

    assertRefused(call("approximate", keys), words);
    assertThat(marked()).isEmpty();
  }

  @Test
  void aNodeWithNoPositionIsNamed() {
    flyover();
    run("MATCH (n {name: 'b'}) REMOVE n.location");

    assertRefused(call("approximate", JOIN), "'location' of the node 'b'");
    assertRefused(
        call("verify", "terminals: {a: {within: 1, of: x.location}, y: y}"),
        "'location' of the node 'b'");
  }
}
