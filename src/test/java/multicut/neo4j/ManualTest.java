package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's Cypher runs on the demo's rail network, and the manual names all there is. */
class ManualTest extends ProcedureTest {
  private static final Path RAIL = Path.of("src/demo/resources/multicut/demo/europe");

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/reference.md", "docs/embeddings.md"})
  void everyStatementRuns(String page) throws IOException {
    run(
        """
        UNWIND $lines AS line WITH split(line, ',') AS cells
        MERGE (a:Station {name: cells[0]}) MERGE (b:Station {name: cells[1]})
        CREATE (a)-[:TRACK {capacity: toInteger(cells[2])}]->(b)""",
        Map.of("lines", Files.readAllLines(RAIL.resolve("edges.csv")).stream().skip(2).toList()));
    run(
        """
        UNWIND $lines AS line WITH split(line, ',') AS cells MATCH (s:Station {name: cells[0]})
        SET s.location = point({longitude: toFloat(cells[1]), latitude: toFloat(cells[2])})""",
        Map.of("lines", Files.readAllLines(RAIL.resolve("nodes.csv"))));
    run("MATCH (s:Station) WHERE s.name IN ['Paris', 'Berlin'] SET s:Terminal");
    List<String> statements =
        Pattern.compile("```cypher\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of(page)))
            .results()
            .flatMap(block -> Pattern.compile(";\n").splitAsStream(block.group(1)))
            .toList();

    assertThat(statements).isNotEmpty();
    for (String statement : statements) {
      assertThat(run(statement).isEmpty())
          .as(statement)
          .isEqualTo(!statement.matches("(?s).*(RETURN|CALL).*"));
    }
  }

  @Test
  void everyProcedureKeyAndColumnIsDocumented() throws IOException {
    String manual =
        Files.readString(Path.of("docs/reference.md"))
            + Files.readString(Path.of("docs/embeddings.md"));
    run(STAR);

    assertThat(approximate("").get("configuration").keys())
        .allMatch(key -> manual.contains("`" + key + "`"));
    assertThat(
            run(
                """
                SHOW PROCEDURES YIELD name, returnDescription WHERE name STARTS WITH 'multicut.'
                RETURN [name] + [column IN returnDescription | column.name] AS names"""))
        .isNotEmpty()
        .flatExtracting(row -> row.get("names").asList())
        .allMatch(name -> manual.contains("`" + name + "`"));
  }
}
