package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import multicut.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's Cypher runs on the demo's rail network, and the manual names all there is. */
class ManualTest extends ProcedureTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/reference.md",
        "docs/cordons.md",
        "docs/rules.md",
        "docs/embeddings.md",
        "docs/pictures.md",
        "docs/operations.md"
      })
  void everyStatementRuns(String page) {
    loadRail();
    run("MATCH (s:Station) WHERE s.name IN ['Paris', 'Berlin', 'Milano'] SET s:Terminal");
    List<String> statements = Scripts.statements(page);

    assertThat(statements).isNotEmpty();
    for (String statement : statements) {
      assertThat(run(statement).isEmpty())
          .as(statement)
          .isEqualTo(!statement.matches("(?s).*(RETURN|CALL).*"));
    }
  }

  @Test
  void theTutorialEndsWithTheMapThatItShows() throws IOException {
    loadRail();
    List<org.neo4j.driver.Record> rows = runScript("docs/tutorial.md");

    assertThat(rows.get(0).get("svg").asString())
        .isEqualTo(Files.readString(Path.of("docs/town.svg")));
  }

  @Test
  void theTutorialsCoverGivesTheCurveThatItPrints() throws IOException {
    loadRail();
    String cover =
        Scripts.statements("docs/tutorial.md").stream()
            .filter(statement -> statement.contains("multicut.cover.curve"))
            .findFirst()
            .orElseThrow();
    String tutorial = Files.readString(Path.of("docs/tutorial.md"));

    assertThat(run(cover))
        .hasSize(11)
        .map(
            row ->
                "(?m)^ +%d +%d .*%% +%d$"
                    .formatted(row.get(0).asInt(), row.get(1).asInt(), row.get(2).asInt()))
        .allSatisfy(line -> assertThat(tutorial).containsPattern(line));
  }

  @Test
  void everyProcedureArgumentAndColumnHasADescription() {
    assertThat(
            run(
                """
                SHOW PROCEDURES YIELD * WHERE name STARTS WITH 'multicut.'
                RETURN [description] + [each IN argumentDescription + returnDescription | each.description] AS texts"""))
        .isNotEmpty()
        .flatExtracting(row -> row.get("texts").asList())
        .allMatch(text -> text.toString().endsWith("."));
  }

  @Test
  void everyProcedureAndColumnIsDocumented() throws IOException {
    String manual =
        Files.readString(Path.of("docs/reference.md"))
            + Files.readString(Path.of("docs/cordons.md"))
            + Files.readString(Path.of("docs/rules.md"))
            + Files.readString(Path.of("docs/embeddings.md"))
            + Files.readString(Path.of("docs/pictures.md"))
            + Files.readString(Path.of("docs/operations.md"));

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
