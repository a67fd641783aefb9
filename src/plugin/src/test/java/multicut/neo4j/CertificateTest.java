package multicut.neo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Stream;
import multicut.checker.Checker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** On a line whose links weigh 1 to 5. */
class CertificateTest extends ProcedureTest {
  @BeforeEach
  void line() {
    run(PlainDataTest.LINE);
  }

  private static Checker.Finding check(Record row) throws IOException {
    return Checker.check(
        new ByteArrayInputStream(row.get("certificate").asString().getBytes(UTF_8)));
  }

  @Test
  void itProvesTheBoundUnderTheSelectorsAndWritesNothing() throws IOException {
    Record row = one(call("certificate", "terminals: ['a', 'f'], never: 'ab'"));

    assertThat(check(row).provenBound()).isEqualByComparingTo("2");
    assertThat(check(row).given().get(0)).contains("1 cannot be cut");
    assertThat(Stream.of("cutWeight", "lowerBound", "provenBound"))
        .allMatch(column -> row.get(column).asDouble() == 2);
    assertThat(row.get("certificate").asString())
        .contains(
            one("MATCH ()-[r {name: 'bc'}]->() RETURN elementId(r) AS id").get("id").asString());
    assertThat(allMarked()).isEmpty();
    assertThat(row.get("partCount").asInt()).isEqualTo(2);
    assertThat(row.keys())
        .containsAll(one(call("approximate.stats", "terminals: ['a', 'f']")).keys());
  }

  @Test
  void itTakesABudget() throws IOException {
    Record row = one(call("certificate", "terminals: ['a', 'c', 'f'], budget: 3"));

    assertThat(check(row).separatedWeight().orElseThrow()).isEqualByComparingTo("2");
    assertThat(Stream.of("separatedWeight", "upperBound", "provenBound"))
        .allMatch(column -> row.get(column).asDouble() == 2);
    assertThat(row.get("lowerBound").isNull()).isTrue();
    assertThat(
            Stream.of("pairCount", "separatedPairCount", "relationshipCount")
                .map(column -> row.get(column).asInt()))
        .containsExactly(3, 2, 5);
    assertRefused(
        call("certificate", "facilities: 'a', budget: 3"), "cannot be combined with facilities");
  }
}
