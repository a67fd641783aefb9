package multicut.neo4j;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Any configuration and any rotation data give a right answer or a clear error. */
class ConfigurationPropertyTest extends ProcedureTest {
  private static final List<String> PROCEDURES =
      List.of(
          "approximate approximate.stream approximate.estimate verify verify.stream sensitivity certificate alternatives embed explain view geojson svg"
              .split(" "));

  private static <T> T pick(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static Object anyValue(Random random, List<Node> nodes, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 6)) {
      case 0 ->
          pick(
              random,
              Arrays.<Object>asList(
                  null,
                  true,
                  0L,
                  1L,
                  -1L,
                  2.5,
                  Double.NaN,
                  1e300,
                  Long.MAX_VALUE,
                  LocalDate.EPOCH));
      case 1 ->
          pick(
              random,
              List.of(
                  "",
                  "*",
                  "%s",
                  "2",
                  "x",
                  "y",
                  "w",
                  "name",
                  "Town",
                  "ROAD",
                  "max",
                  "scheme",
                  "homotopy",
                  "join",
                  "wgs-84",
                  "NATURAL",
                  "nodes",
                  "both",
                  "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))",
                  "location"));
      case 2 -> pick(random, nodes);
      case 3 ->
          Map.of(
              pick(random, List.of("a", "a", "within", "beyond")),
              Optional.ofNullable(anyValue(random, nodes, depth - 1)).orElse(""),
              pick(random, List.of("b", "b", "of")),
              pick(random, nodes));
      default -> {
        List<Object> list = new ArrayList<>();
        random.ints(random.nextInt(4)).forEach(any -> list.add(anyValue(random, nodes, depth - 1)));
        yield list;
      }
    };
  }

  /** The rows, or nothing after an error in the right form. */
  private static Optional<List<Map<String, Object>>> tryCall(
      Transaction transaction, String procedure, Map<String, Object> keys) {
    try {
      return Optional.of(
          transaction
              .execute("CALL multicut." + procedure + "($keys)", Map.of("keys", keys))
              .stream()
              .toList());
    } catch (QueryExecutionException refused) {
      assertThat(refused.getMessage())
          .as("%s %s", procedure, keys)
          .contains("Caused by: ")
          .endsWith(".")
          .doesNotContain("Exception", "java.");
      return Optional.empty();
    }
  }

  @Test
  void overConfigurations() {
    run(STAR);
    run("CREATE (:Village:Terminal {name: 'far'})");
    run("MATCH (n) SET n.location = point({x: size(n.name), y: 1})");
    List<String> keys =
        new ArrayList<>(
            approximate("").get("configuration").asMap().keySet().stream().sorted().toList());
    keys.addAll(List.of("terminals", "terminals", "terminals", "pairs", "pairs", "unheardOf"));
    AtomicInteger answered = new AtomicInteger();
    forSeeds(
        3000,
        random -> {
          try (Transaction transaction = server.defaultDatabaseService().beginTx()) {
            List<Node> nodes = transaction.getAllNodes().stream().toList();
            Map<String, Object> chosen = new HashMap<>();
            random
                .ints(1 + random.nextInt(2))
                .forEach(any -> chosen.put(pick(random, keys), anyValue(random, nodes, 2)));
            String procedure = random.nextBoolean() ? "approximate" : pick(random, PROCEDURES);
            var rows = tryCall(transaction, procedure, chosen);
            if (rows.isPresent()
                && procedure.equals("approximate")
                && !chosen.containsKey("members")) {
              answered.incrementAndGet();
              assertThat(tryCall(transaction, "verify", chosen).orElseThrow().get(0))
                  .containsEntry("separated", true)
                  .containsEntry("cutWeight", rows.get().get(0).get("cutWeight"));
            }
          }
        });
    assertThat(answered).hasValueBetween(30, 1400);
  }

  @Test
  void overConfigurationsWithABudget() {
    run(STAR);
    run("MATCH (n) SET n.location = point({x: size(n.name), y: 1})");
    List<String> keys =
        approximate("").get("configuration").asMap().keySet().stream().sorted().toList();
    List<String> others =
        List.of(
            "cover.stream",
            "cover.curve",
            "alternatives",
            "verify.stream",
            "view",
            "geojson",
            "svg");
    AtomicInteger answered = new AtomicInteger();
    forSeeds(
        1000,
        random -> {
          try (Transaction transaction = server.defaultDatabaseService().beginTx()) {
            List<Node> nodes = transaction.getAllNodes().stream().toList();
            Map<String, Object> chosen = new HashMap<>(Map.of("budget", random.nextInt(3)));
            chosen.put(pick(random, keys), anyValue(random, nodes, 2));
            var rows = tryCall(transaction, "cover", chosen);
            if (rows.isPresent() && !chosen.containsKey("members")) {
              answered.incrementAndGet();
              Map<String, Object> audit =
                  tryCall(transaction, "verify", chosen).orElseThrow().get(0);
              for (String column : List.of("cutWeight", "separatedWeight", "totalPairWeight")) {
                assertThat(audit).containsEntry(column, rows.get().get(0).get(column));
              }
              tryCall(transaction, pick(random, others), chosen);
            }
          }
        });
    assertThat(answered).hasValueBetween(10, 500);
  }

  /**
   * Small random networks, in which some nodes lack a position and all pairs may be inseparable.
   */
  @Test
  void overRules() {
    run("CREATE (:Centroid {cost: 1})-[:OTHER {w: 1, oneway: true}]->()");
    AtomicInteger answered = new AtomicInteger();
    forSeeds(
        300,
        random -> {
          try (Transaction transaction = server.defaultDatabaseService().beginTx()) {
            createRandomRoads(transaction, random);
            Map<String, Object> keys = randomRules(random);
            var rows = tryCall(transaction, "approximate", keys);
            if (rows.isEmpty()) {
              return;
            }
            answered.incrementAndGet();
            Map<String, Object> summary = rows.get().get(0);
            assertThat(tryCall(transaction, "verify", keys).orElseThrow().get(0))
                .containsEntry("separated", true)
                .containsEntry("cutWeight", summary.get("cutWeight"))
                .containsEntry("cutSize", summary.get("cutSize"));
            assertThat((long) tryCall(transaction, "approximate.stream", keys).orElseThrow().size())
                .isEqualTo(summary.get("cutSize"));
            assertThat(List.of("view", "geojson", "svg"))
                .allMatch(picture -> tryCall(transaction, picture, keys).isPresent());
          }
        });
    assertThat(answered).hasValueBetween(150, 299);
  }

  private static void createRandomRoads(Transaction transaction, Random random) {
    List<Object> weights = List.of(0L, 1L, 2L, 2.5, 7L, Double.POSITIVE_INFINITY);
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < 10; index++) {
      Node node = transaction.createNode();
      nodes.add(node);
      node.setProperty("cost", pick(random, weights));
      if (index < 9) {
        node.setProperty("x", random.nextInt(6));
        node.setProperty("y", random.nextInt(6));
      }
      if (index < 4) {
        node.addLabel(Label.label("Terminal"));
        node.setProperty("zone", index % 3);
      }
      if (random.nextInt(5) == 0) {
        node.addLabel(Label.label("Centroid"));
      }
    }
    for (int index = 0; index < 16; index++) {
      var road =
          pick(random, nodes)
              .createRelationshipTo(pick(random, nodes), RelationshipType.withName("ROAD"));
      road.setProperty("w", pick(random, weights));
      road.setProperty("oneway", random.nextBoolean());
    }
  }

  private static Map<String, Object> randomRules(Random random) {
    String orientation = pick(random, List.of("UNDIRECTED", "UNDIRECTED", "NATURAL", "REVERSE"));
    String cut = pick(random, List.of("relationships", "nodes", "both"));
    Map<String, Object> keys =
        new HashMap<>(
            Map.of(
                "relationshipTypes",
                "ROAD",
                "relationshipWeightProperty",
                "w",
                "terminalProperty",
                "zone",
                "xProperty",
                "x",
                "yProperty",
                "y",
                "orientation",
                orientation,
                "cut",
                cut));
    keys.put("inseparablePairs", random.nextInt(4) == 0 ? "error" : "skip");
    keys.put("oneWayProperty", orientation.equals("UNDIRECTED") ? null : "oneway");
    keys.put("nodeWeightProperty", cut.equals("relationships") ? null : "cost");
    keys.put("noThroughLabel", random.nextInt(3) == 0 ? "Centroid" : null);
    keys.put("surroundings", random.nextBoolean() ? 1 : null);
    return keys;
  }

  @Test
  void overRotationData() {
    createCity(4);
    run("MATCH (p) REMOVE p:Terminal");
    run("MATCH (p) WHERE p.x = p.y AND p.x IN [0, 3] SET p:Terminal");
    double optimum = approximate("epsilon: 0").get("cutWeight").asDouble();
    AtomicInteger answered = new AtomicInteger();
    forSeeds(
        400,
        random -> {
          try (Transaction transaction = server.defaultDatabaseService().beginTx()) {
            List<Object> odd =
                List.of(0L, 135.0, -1e300, "45", "north", true, Double.NaN, new long[] {1});
            for (var road : transaction.getAllRelationships().stream().toList()) {
              long bearing = road.getProperty("name").toString().endsWith("0") ? 90 : 180;
              road.setProperty(
                  "startRotation", random.nextInt(30) == 0 ? pick(random, odd) : bearing);
              if (random.nextInt(100) > 0) {
                road.setProperty("endRotation", (bearing + 180) % 360);
              }
              road.setProperty(
                  "twisted", random.nextInt(80) == 0 ? pick(random, odd) : random.nextInt(15) == 0);
            }
            String method = pick(random, List.of("auto", "scheme", "homotopy"));
            var rows =
                tryCall(
                    transaction,
                    "approximate",
                    Map.of("method", method, "epsilon", 0, "relationshipWeightProperty", "w"));
            assertThat(rows.isPresent() || !method.equals("auto")).isTrue();
            rows.ifPresent(
                summary ->
                    assertThat(summary.get(0))
                        .containsEntry("cutWeight", optimum)
                        .containsEntry("certified", true));
            answered.addAndGet(rows.isPresent() ? 1 : 0);
          }
        });
    assertThat(answered).hasValueBetween(170, 390);
  }
}
