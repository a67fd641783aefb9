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
import org.neo4j.driver.Value;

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
        "docs/people.md",
        "docs/embeddings.md",
        "docs/pictures.md",
        "docs/operations.md"
      })
  void everyStatementRuns(String page) {
    loadRail();

    List<String> statements = Scripts.statements(page);

    assertThat(statements).isNotEmpty();
    for (String statement : statements) {
      assertThat(run(statement).isEmpty())
          .as(statement)
          .isEqualTo(statement.startsWith(":") || !statement.matches("(?s).*(RETURN|CALL).*"));
    }
  }

  @Test
  void eachStepOfTheTutorialCanBeRunAgain() {
    loadRail();
    List<String> statements = Scripts.statements("docs/tutorial.md");
    List<Object> first = statements.stream().map(this::shown).toList();

    for (int at = statements.size() - 1; at >= 0; at--) {
      assertThat(shown(statements.get(at))).as(statements.get(at)).isEqualTo(first.get(at));
    }
  }

  /** A statement's rows, in which a view is its captions. None may be a warning. */
  private Object shown(String statement) {
    return run(statement).stream()
        .map(
            row -> {
              if (!row.containsKey("nodes")) {
                return row.asMap();
              }
              assertThat(row.get("nodes").asList(Value::asNode))
                  .noneMatch(node -> node.hasLabel("Warning"));
              return row.get("relationships").asList(link -> link.get("name"));
            })
        .toList();
  }

  @Test
  void theTutorialsCoverGivesTheCurveThatItPrints() throws IOException {
    loadRail();
    runScript("docs/tutorial.md");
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
            + Files.readString(Path.of("docs/what-if.md"))
            + Files.readString(Path.of("docs/shortcuts.md"))
            + Files.readString(Path.of("docs/people.md"))
            + Files.readString(Path.of("docs/certificates.md"))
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
