package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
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
  void protectedLinks() {
    assertThat(onRail("protected-links").get(0).get("cutWeight").asDouble()).isGreaterThan(370);
    assertThat(run("MATCH ({name: 'Frankfurt'})-[r {cut: true}]-() RETURN r")).isEmpty();
  }

  @Test
  void torus() {
    assertThat(runScript("cypher/torus.cypher").get(0).asMap())
        .containsEntry("eulerGenus", 2L)
        .containsEntry("cutWeight", 12.0);
  }

  @Test
  void auditThenClear() {
    assertThat(onRail("audit"))
        .singleElement()
        .satisfies(leak -> assertThat(leak.get("route").asList()).contains("Lyon–Torino"));
    runScript("cypher/clear-markers.cypher");

    assertThat(marked()).isEmpty();
    assertThat(run("MATCH (t:Terminal) RETURN t")).isEmpty();
  }
}
