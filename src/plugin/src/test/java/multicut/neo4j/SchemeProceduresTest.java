package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

class SchemeProceduresTest extends ProcedureTest {
  private static final String SCHEME = "method: 'scheme', epsilon: 0, terminalProperty: 'zone'";
  private static final String RELAXATION =
      "method: 'relaxation', epsilon: 0, terminalProperty: 'zone'";

  /** A square grid with bearings as rotations, and three square zones. */
  private void grid(int width, boolean torus) {
    run(
        """
        UNWIND range(0, $n * $n - 1) AS i CREATE (p:Cell {x: i % $n, y: i / $n})
        WITH collect(p) AS cells UNWIND cells AS a UNWIND [0, 1] AS down
        WITH a, down, a.x + 1 - down AS x, a.y + down AS y, cells WHERE $torus OR (x < $n AND y < $n)
        WITH a, down, cells[y % $n * $n + x % $n] AS b
        CREATE (a)-[:ROAD {w: 1 + (7 * a.x * a.x + 13 * a.y * a.x + 5 * down + a.y) % 9,
          startRotation: 90 + 90 * down, endRotation: 270 - 270 * down}]->(b)""",
        Map.of("n", width, "torus", torus));
    run(
        """
        UNWIND [['a', 1, 1], ['b', 4, 1], ['c', 2, 4]] AS zone
        MATCH (p:Cell) WHERE p.x * 7 / $n = zone[1] AND p.y * 7 / $n = zone[2]
        SET p:Terminal, p.zone = zone[0]""",
        Map.of("n", width));
  }

  private void removeRotations() {
    run("MATCH ()-[r]->() REMOVE r.startRotation, r.endRotation");
  }

  private Record assertSchemeIsExact() {
    Record summary = approximate(SCHEME);
    assertThat(summary.get("method").asString()).isEqualTo("scheme");
    assertThat(summary.get("certified").asBoolean()).isTrue();
    assertThat(summary.get("cutWeight")).isEqualTo(approximate(RELAXATION).get("cutWeight"));
    return summary;
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 37", "true, 2, 49"})
  void rotationsGiveTheSurface(boolean torus, int genus, int faces) {
    grid(7, torus);

    assertThat(assertSchemeIsExact().get("eulerGenus").asInt()).isEqualTo(genus);
    assertThat(one("CALL multicut.embed.stats()").asMap())
        .containsAllEntriesOf(
            Map.of("eulerGenus", (long) genus, "faceCount", (long) faces, "source", "rotation"))
        .containsAllEntriesOf(Map.of("orientable", true, "planar", !torus));
  }

  @Test
  void twistsGiveAKleinBottleUnderAnyNames() {
    run("CREATE (a)-[:R {s: 0, e: 1, flip: true}]->(a)-[:R {s: 2, e: '3', flip: true}]->(a)");
    Record found =
        one(
            "CALL multicut.embed.stats({startRotationProperty: 's', endRotationProperty: 'e', twistProperty: 'flip'})");

    assertThat(found.get("eulerGenus").asInt()).isEqualTo(2);
    assertThat(found.get("orientable").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          null                                                          |                                | planarity
          point({x: p.x, y: p.y})                                       |                                | coordinates
          point({longitude: (p.x + 357) % 360 - 180, latitude: p.y})    |                                | coordinates
          null                                                          | xProperty: 'x', yProperty: 'y' | coordinates
          point({x: (p.x * 5 + p.y * 3) % 7, y: (p.y * p.x) % 5})       |                                | planarity
          """)
  void embedFindsAPlaneDrawingAndStoresIt(String location, String keys, String source) {
    grid(7, false);
    removeRotations();
    run("MATCH (p) SET p.location = " + location);
    String configuration = "({" + (keys == null ? "" : keys) + "})";
    assertSchemeIsExact();

    assertThat(one("CALL multicut.embed.stats" + configuration).get("source").asString())
        .isEqualTo(source);
    assertThat(one("CALL multicut.embed" + configuration).get("source").asString())
        .isEqualTo(source);
    assertThat(one("CALL multicut.embed.stats()").asMap())
        .containsAllEntriesOf(Map.of("source", "rotation", "eulerGenus", 0L, "faceCount", 37L));
  }

  @Test
  void embedLeavesGivenRotationsAlone() {
    grid(7, false);
    run("CALL multicut.embed()");

    assertThat(one("MATCH ()-[r]->() RETURN min(r.startRotation) AS least").get("least").asInt())
        .isEqualTo(90);
  }

  @Test
  void aNetworkWithNoPlaneDrawingUsesItsCoordinatesOrSaysSo() {
    grid(7, true);
    removeRotations();
    Record blind = one("CALL multicut.embed.stats()");

    assertThat(blind.get("source").asString()).isEqualTo("arbitrary");
    assertThat(warnings(blind)).singleElement().asString().contains("no coordinates");
    assertThat(
            one("CALL multicut.embed.stats({xProperty: 'x', yProperty: 'y'})")
                .get("source")
                .asString())
        .isEqualTo("coordinates");
  }

  @Test
  void zonesMayBeRingsOrInSeveralPieces() {
    grid(9, false);
    run("MATCH (p:Terminal) REMOVE p:Terminal");
    run(
        """
        MATCH (p) WITH p, CASE
          WHEN p.x = 4 AND p.y = 4 THEN 'centre'
          WHEN 2 <= p.x <= 6 AND 2 <= p.y <= 6 AND (p.x IN [2, 6] OR p.y IN [2, 6]) THEN 'ring'
          WHEN p.x = p.y AND p.x IN [0, 8] THEN 'corners' END AS zone
        WHERE zone IS NOT NULL SET p:Terminal, p.zone = zone""");

    assertSchemeIsExact();
  }

  @Test
  void pastItsLimitTheSchemeRefuses() {
    grid(14, true);
    run("MATCH (p) WHERE p.x >= 11 AND p.y IN [11, 12] SET p:Terminal, p.zone = 'd'");

    assertRefused(call("approximate", SCHEME), "g = 2", "t = 4", "up to 5", "'auto'");
    assertThat(marked()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          REMOVE r.startRotation, r.endRotation | 'startRotation' of the ROAD
          REMOVE r.endRotation                  | 'endRotation' of the ROAD
          SET r.startRotation = 'north'         | the text 'north'
          SET r.endRotation = 0.0 / 0           | is NaN
          SET r.twisted = 1                     | true or false
          """)
  void faultyRotationsAreAnErrorForTheSchemeAndAWarningForAuto(String damage, String words) {
    grid(7, false);
    String id =
        one("MATCH ({x: 3, y: 3})-[r]->({x: 4}) " + damage + " RETURN elementId(r) AS id")
            .get("id")
            .asString();

    assertRefused(call("approximate", SCHEME), words, id);
    assertRefused("CALL multicut.embed()", words, id);
    assertThat(warnings(approximate(""))).singleElement().asString().contains(words, id);
    assertThat(warnings(approximate(RELAXATION))).isEmpty();
  }

  @Test
  void faultyCoordinatesAreAnErrorOnlyWhenNamed() {
    grid(7, false);
    removeRotations();
    run("MATCH (p) WHERE p.x > 0 SET p.location = point({x: p.x, y: p.y})");

    assertThat(warnings(one("CALL multicut.embed.stats()")))
        .singleElement()
        .asString()
        .contains("is null");
    assertRefused("CALL multicut.embed({locationProperty: 'location'})", "'location'", "is null");
    assertRefused("CALL multicut.embed({locationProperty: 'x'})", "a point");
    assertRefused(
        "CALL multicut.embed({locationProperty: 'locaton'})", "Nearest known: 'location'");
    assertRefused("CALL multicut.embed({xProperty: 'x'})", "both xProperty and yProperty");
    assertRefused("CALL multicut.embed({twistProperty: 'endRotation'})", "three different names");
    assertRefused("CALL multicut.embed({twistProperty: 'w'})", "with no rotations");
    assertRefused("CALL multicut.approximate({partProperty: 'location'})", "reads as input");
    run("MATCH (p {x: 0}) SET p.location = point({longitude: 0, latitude: p.y})");
    assertRefused("CALL multicut.embed({locationProperty: 'location'})", "WGS-84", "Cartesian");
  }

  @Test
  void autoRunsTheSchemeOnAWidePlaneNetworkOnly() {
    grid(42, false);
    Record byRotations = approximate("terminalProperty: 'zone'");
    removeRotations();
    Record byPlanarity = approximate("terminalProperty: 'zone'");
    run("MATCH (a {x: 18, y: 15}), (b {x: 20, y: 20}) CREATE (a)-[:ROAD {w: 1}]->(b)");
    Record withABridge = approximate("terminalProperty: 'zone'");

    assertThat(List.of(byRotations, byPlanarity, withABridge))
        .allMatch(summary -> summary.get("certified").asBoolean())
        .extracting(summary -> summary.get("method").asString() + " " + summary.get("eulerGenus"))
        .containsExactly("scheme 0", "scheme 0", "relaxation NULL");
  }

  @Test
  void homotopyRunsOnlyByNameAndWithinItsLimit() {
    grid(14, false);
    run("MATCH (p:Terminal) REMOVE p:Terminal");
    run(
        """
        MATCH (p) WHERE p.y > 9 OR (p.y < 4 AND NOT 3 < p.x < 10)
        SET p:Terminal, p.zone = CASE WHEN p.y > 9 THEN 'a' WHEN p.x < 4 THEN 'b' ELSE 'c' END""");
    String homotopy = "method: 'homotopy', epsilon: 0, terminalProperty: 'zone'";
    Record summary = approximate(homotopy);

    assertThat(summary.get("method").asString()).isEqualTo("homotopy");
    assertThat(summary.get("cutWeight")).isEqualTo(approximate(RELAXATION).get("cutWeight"));
    // Under some weights two circles draw the best dual, and need no skeleton.
    Set<String> kinds = new HashSet<>();
    for (int modulus : new int[] {53, 71, 97, 101, 211, 307, 401, 503}) {
      run(
          "MATCH (a)-[r]->(b) SET r.w = 1 + (a.x * a.x * 7919 + b.y * a.x * 613 + b.y * b.y * 37 + b.x * 11) % "
              + modulus);
      run("CALL multicut.explain({relationshipWeightProperty: 'w', " + homotopy + "})")
          .forEach(row -> kinds.add(row.get("kind").asString()));
    }
    assertThat(kinds).containsOnly("arc", "skeleton", "portal", "curve", "cut");
    assertThat(approximate(homotopy + ", timeLimitSeconds: 1e-9").get("certified").asBoolean())
        .isFalse();
    run("MATCH (p) WHERE p.y = 6 AND p.x IN [3, 10] SET p:Terminal, p.zone = p.x");
    assertRefused(call("approximate", homotopy), "'homotopy'", "up to 4", "t = 5", "'auto'");
  }

  @Test
  void explainShowsEachPartAsRelationships() {
    grid(21, false);
    List<Record> rows =
        run("CALL multicut.explain({relationshipWeightProperty: 'w', " + SCHEME + "})");

    assertThat(crossed(rows, "arc")).containsAll(crossed(rows, "skeleton"));
    assertThat(crossed(rows, "skeleton")).containsAll(crossed(rows, "portal"));
    assertThat(crossed(rows, "portal")).isNotEmpty();
    assertThat(crossed(rows, "curve")).containsAll(crossed(rows, "cut"));
    assertThat(rows)
        .filteredOn(row -> row.get("kind").asString().equals("arc"))
        .extracting(row -> row.get("index").asInt())
        .containsExactly(0, 1);
    assertThat(rows.get(rows.size() - 1).get("length"))
        .isEqualTo(approximate(RELAXATION).get("cutWeight"));
    assertRefused("CALL multicut.explain({method: 'relaxation'})", "shows the scheme");
  }

  private static List<String> crossed(List<Record> rows, String kind) {
    return rows.stream()
        .filter(row -> row.get("kind").asString().equals(kind))
        .flatMap(
            row ->
                row
                    .get("relationships")
                    .asList(value -> value.asRelationship().elementId())
                    .stream())
        .toList();
  }
}
