package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Relationship;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PicturesTest extends ProcedureTest {
  private static final String AWKWARD = "<b>\"R&D\" \\ 50%</b>";

  private static List<Node> nodes(Record view) {
    return view.get("nodes").asList(Value::asNode);
  }

  private static List<Relationship> relationships(Record view) {
    return view.get("relationships").asList(Value::asRelationship);
  }

  private void starOnAMap() {
    run(STAR);
    run(
        """
        MATCH (n) SET n.zone = CASE n.name WHEN 'x' THEN $awkward ELSE n.name END,
          n.location = point(CASE n.name WHEN 'hub' THEN {longitude: 179, latitude: 10}
            WHEN 'x' THEN {longitude: -179, latitude: 12} WHEN 'y' THEN {longitude: 178, latitude: 9}
            ELSE {longitude: 179, latitude: 8} END)""",
        Map.of("awkward", AWKWARD));
    approximate("");
  }

  private JsonNode features(String keys) throws Exception {
    return new ObjectMapper()
        .readTree(one(call("geojson", keys)).get("geojson").asString())
        .get("features");
  }

  private Document picture(String keys) throws Exception {
    String svg = one(call("svg", keys)).get("svg").asString();
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  @Test
  void theViewShowsPartsNamedForTheirTerminals() {
    run(STAR);
    assertThat(warnings(one(call("view", ""))))
        .singleElement()
        .asString()
        .contains("multicut.approximate first");
    approximate("pairs: [['x', 'y']]");
    Record view = one(call("view", "pairs: [['x', 'y']]"));

    assertThat(nodes(view))
        .extracting(node -> node.get("name").asString(), node -> node.get("nodeCount").asInt())
        .containsExactly(tuple("x", 1), tuple("y, z", 3));
    assertThat(relationships(view))
        .extracting(
            Relationship::type, r -> r.get("name").asString(), Relationship::startNodeElementId)
        .containsExactly(tuple("CUT", "hub – x", nodes(view).get(0).elementId()));
    assertThat(warnings(one(call("view", ""))))
        .singleElement()
        .asString()
        .contains("multicut.verify");
  }

  @Test
  void theViewShowsSurroundingsStepByStep() {
    run(STAR);
    approximate("");

    assertThat(relationships(one(call("view", "surroundings: 0"))))
        .extracting(Relationship::type)
        .containsExactly("CUT", "CUT");
    assertThat(relationships(one(call("view", "surroundings: 1"))))
        .extracting(Relationship::type)
        .containsExactly("CUT", "CUT", "LINK");
    assertRefused(call("view", "surroundings: -1"), "surroundings is -1");
  }

  @Test
  void bothViewsStayUnderBrowsersLimit() {
    run(
        "CREATE (hub) WITH hub UNWIND range(1, 2000) AS i CREATE (hub)-[:ROAD {w: i}]->(:Terminal)");
    approximate("");
    for (String keys : List.of("", "surroundings: 5")) {
      Record view = one(call("view", keys));
      List<String> ids = nodes(view).stream().map(Node::elementId).toList();

      assertThat(ids).hasSize(299).doesNotHaveDuplicates();
      assertThat(relationships(view))
          .isNotEmpty()
          .allMatch(
              r -> ids.contains(r.startNodeElementId()) && ids.contains(r.endNodeElementId()));
      assertThat(warnings(view)).isNotEmpty();
    }
  }

  @Test
  void geoJsonHoldsTheCutTheTerminalsAndOnRequestTheNetwork() throws Exception {
    starOnAMap();
    JsonNode features = features("terminalProperty: 'zone'");

    assertThat(features.findValuesAsText("kind"))
        .containsExactly("cut", "cut", "terminal", "terminal", "terminal");
    assertThat(features.findValuesAsText("name")).contains(AWKWARD);
    assertThat(features.findValuesAsText("weight")).containsExactlyInAnyOrder("3.0", "4.0");
    assertThat(features.findValues("coordinates"))
        .extracting(JsonNode::toString)
        .contains("[[[179.0,10.0],[180.0,11.0]],[[-180.0,11.0],[-179.0,12.0]]]");
    run("MATCH ()-[r {name: 'to z'}]->() SET r.w = Infinity");
    assertThat(features("includeNetwork: true").get(0).get("properties").toString())
        .contains("\"network\"", "\"weight\":null", "\"part\":2");
  }

  @Test
  void theSvgNamesTerminalsAsTextAndStatesWeightAndBound() throws Exception {
    starOnAMap();
    Document svg = picture("terminalProperty: 'zone'");

    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent())
        .contains(AWKWARD, "weight 7.", "Lower bound: 7. It is optimal.");
    run("MATCH ()-[r]->() SET r.cut = true");
    assertThat(picture("").getDocumentElement().getTextContent())
        .contains("weight 12.", "Lower bound: 7.", "71.43%");
    run("MATCH ()-[r]->() SET r.cut = false");
    assertThat(picture("").getDocumentElement().getTextContent()).contains("leaves a pair joined");
  }

  @Test
  void aMapNeedsSomePositionsAndNamesThoseItLacks() {
    run(STAR);
    approximate("");
    assertRefused(call("svg", ""), "'location'", "xProperty");
    run("MATCH (n) WHERE n.name <> 'y' SET n.location = point({x: 1000, y: size(n.name)})");

    assertThat(warnings(one(call("svg", ""))))
        .singleElement()
        .asString()
        .contains("left off the map: 1", "'y'");
    assertThat(warnings(one(call("geojson", ""))))
        .anyMatch(warning -> warning.contains("not longitude and latitude"));
  }
}
