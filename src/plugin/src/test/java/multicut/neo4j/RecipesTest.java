package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

class RecipesTest extends ProcedureTest {
  private List<Record> onRail(String recipe) {
    loadRail();
    return runScript("cypher/" + recipe + ".cypher");
  }

  @Test
  void loadCsv() throws IOException {
    Files.writeString(imports.resolve("nodes.csv"), "id,x,y\na,4.3,52.0\nb,4.4,52.1\n");
    Files.writeString(
        imports.resolve("edges.csv"),
        "source,target,weight\na,b,2.5\nb,c,high\n2d,3f,2d\n2,3,3f\n");
    runScript("cypher/load-csv.cypher");

    assertThat(
            run(
                "MATCH (a)-[r:LINK]->() RETURN [a.id, coalesce(a.location.latitude, 0.0), r.weight] AS row ORDER BY a.id"))
        .extracting(row -> row.get("row").asList())
        .containsExactly(
            List.of("2", 0.0, "3f"),
            List.of("2d", 0.0, "2d"),
            List.of("a", 52.0, 2.5),
            List.of("b", 52.1, "high"));
  }

  @Test
  void loadOsmnx() throws IOException {
    Files.writeString(
        imports.resolve("nodes.csv"), "osmid,y,x\n1,52.0,4.3\n2,52.1,4.3\n3,52.2,4.3\n");
    Files.writeString(
        imports.resolve("edges.csv"),
        """
        u,v,key,osmid,name,lanes,length
        1,2,0,"[7, 8]","['Kade', 'Laan']","['3', '2']",14.888
        2,1,0,"[7, 8]","['Kade', 'Laan']","['3', '2']",14.888
        2,3,0,9,Weg,4,20.5
        3,3,0,10,,,5
        """);
    runScript("cypher/load-osmnx.cypher");
    run("MATCH (j:Junction) WHERE j.id <> '2' SET j:Terminal");

    assertThat(
            one("CALL multicut.approximate({relationshipWeightProperty: 'lanes', parallelRelationships: 'twins'})")
                .asMap())
        .containsAllEntriesOf(Map.of("cutWeight", 2.0, "cutSize", 2L, "warnings", List.of()));
    assertThat(one("MATCH (j:Junction {id: '1'}) RETURN j.location.latitude").get(0).asDouble())
        .isEqualTo(52);
  }

  @Test
  void loadOsmnxWithProjectedCoordinatesAndCourses() throws IOException {
    Files.writeString(imports.resolve("nodes.csv"), "osmid,y,x\n1,0,0\n2,5760000,590000\n");
    Files.writeString(
        imports.resolve("edges.csv"),
        "u,v,geometry\n1,2,\"LINESTRING (0 0, 7 9, 590000 5760000)\"\n");
    runScript("cypher/load-osmnx.cypher");
    run("MATCH (j:Junction) SET j:Terminal");

    var map = one("CALL multicut.geojson({includeNetwork: true, geometryProperty: 'geometry'})");
    assertThat(map.get("geojson").asString())
        .contains("[[0.0,0.0],[7.0,9.0],[590000.0,5760000.0]]");
    assertThat(warnings(map)).anyMatch(warning -> warning.contains("take them as degrees"));
  }

  @Test
  void zonesByRadius() {
    assertThat(onRail("zones-by-radius").get(0).get("terminalCount").asInt()).isEqualTo(3);
    assertThat(
            run("MATCH (s) WHERE s.name IN ['Torino', 'Milano', 'Genova'] RETURN DISTINCT s.part"))
        .extracting(row -> row.get(0).asInt())
        .containsExactly(1);
  }

  @Test
  void zonesByProperty() {
    // The two tracks over the Pyrenees.
    assertThat(onRail("zones-by-property").get(0).asMap())
        .containsEntry("terminalCount", 2L)
        .containsEntry("cutWeight", 35.0);
  }

  @Test
  void cordon() {
    assertThat(onRail("cordon"))
        .extracting(row -> row.get("target.name").asString())
        .contains("Poznań");
  }

  @Test
  void countingPoints() {
    List<Record> points = onRail("counting-points");

    assertThat(points).hasSize(points.get(0).get("cutSize").asInt());
    assertThat(
            run(
                "MATCH p = shortestPath(({name: 'London'})-[*]-({name: 'Roma'})) WHERE all(r IN relationships(p) WHERE r.counted IS NULL) RETURN p"))
        .isEmpty();
  }

  @Test
  void addCounters() {
    List<Record> added = onRail("add-counters");
    double caught = added.get(0).get("caught").asDouble();

    assertThat(added)
        .map(row -> row.get("alreadyCut").asBoolean())
        .filteredOn(own -> own)
        .hasSize(3);
    assertThat(added).hasSize(13);
    // Only London is cut off today, from 43 other stations.
    assertThat(one("CALL multicut.verify($q)").get("separatedWeight").asDouble()).isEqualTo(43);
    assertThat(
            one("WITH $q AS q CALL multicut.cover.stats(q{.*, existing: null}) YIELD upperBound RETURN upperBound")
                .get("upperBound")
                .asDouble())
        .isLessThan(caught);
  }

  @Test
  void protectedLinks() {
    assertThat(onRail("protected-links").get(0).get("cutWeight").asDouble()).isGreaterThan(370);
    assertThat(run("MATCH ({name: 'Frankfurt'})-[r {cut: true}]-() RETURN r")).isEmpty();
  }

  @Test
  void closeStations() {
    List<Record> closed = onRail("close-stations");

    assertThat(closed.stream().mapToDouble(row -> row.get("traffic").asDouble()).sum())
        .isEqualTo(closed.get(0).get("cutWeight").asDouble());
    assertThat(
            run(
                "MATCH (a:Station), (b:Station) WHERE [a.name, b.name] IN [['Paris', 'Berlin'], ['Paris', 'Roma'], ['Berlin', 'Roma']]"
                    + " MATCH p = shortestPath((a)-[*]-(b)) WHERE all(s IN nodes(p) WHERE s.closed IS NULL) RETURN p"))
        .isEmpty();
  }

  @Test
  void oneWayCordon() throws IOException {
    Files.writeString(
        imports.resolve("nodes.csv"), "osmid,y,x\n1,52.01,4.36\n2,52.02,4.36\n3,52.04,4.36\n");
    Files.writeString(
        imports.resolve("edges.csv"),
        "u,v,name,lanes\n3,2,in,3\n2,3,out,1\n2,1,gate,2\n1,3,exit,1\n");
    runScript("cypher/load-osmnx.cypher");

    assertThat(runScript("cypher/one-way-cordon.cypher"))
        .extracting(row -> row.get("street").asString())
        .containsExactly("gate");
  }

  @Test
  void transportModel() {
    List<Record> points = runScript("cypher/transport-model.cypher");

    assertThat(points).hasSize(2);
    assertThat(warnings(points.get(0)))
        .containsExactly("Skipped, as no cut separates them: 'middle' to 'south'.");
  }

  @Test
  void torus() {
    assertThat(runScript("cypher/torus.cypher").get(0).asMap())
        .containsEntry("eulerGenus", 2L)
        .containsEntry("cutWeight", 12.0);
  }

  @Test
  void auditThenClear() {
    List<Record> rows = onRail("audit");
    assertThat(rows)
        .filteredOn(row -> row.get("status").asString().equals("needless"))
        .map(row -> row.get("track").asString())
        .contains("London–Lille");
    assertThat(rows)
        .filteredOn(row -> row.get("status").asString().equals("missing"))
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(row.get("route").asList()).contains(row.get("track").asString()));
    run("CALL multicut.approximate($q)");
    run("MATCH (s {name: 'Lyon'}) SET s.cut = true");
    runScript("cypher/clear-markers.cypher");

    assertThat(allMarked()).isEmpty();
  }

  @Test
  void bloomGetsAMapInKilometres() {
    assertThat(onRail("bloom")).hasSize(78);
    assertThat(
            one("MATCH (a {name: 'Paris'}), (b {name: 'Wien'}) RETURN 1000 * sqrt((a.mapX - b.mapX)^2 + (a.mapY - b.mapY)^2) / point.distance(a.location, b.location)")
                .get(0)
                .asDouble())
        .isBetween(0.97, 1.03);
  }

  @Test
  void noRecipeDependsOnWhatRanBeforeIt() throws IOException {
    loadRail();
    List<String> recipes;
    try (Stream<Path> files = Files.list(Path.of("cypher"))) {
      // Those that are left out need files to load.
      recipes =
          files
              .map(Path::toString)
              .filter(file -> file.matches("(?!.*(load-|one-way|bloom)).*cypher"))
              .sorted()
              .toList();
    }
    List<List<Record>> first = recipes.stream().map(this::runScript).toList();

    for (int at = recipes.size() - 1; at >= 0; at--) {
      assertThat(runScript(recipes.get(at)))
          .as(recipes.get(at))
          .containsExactlyInAnyOrderElementsOf(first.get(at));
    }
  }
}
