package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import multicut.checker.Checker;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest extends WithSamples {
  private static final Path TOWN = Samples.named("town.osm");

  private Checker.Finding assertProven(String bound, Object... words) throws IOException {
    Path file = folder.resolve("proof.json");
    JsonNode summary = Cli.solve(words, "--certificate", file, "--epsilon", "0");
    try (InputStream text = Files.newInputStream(file)) {
      Checker.Finding found = Checker.check(text);
      assertThat(found.cutWeight().doubleValue()).isEqualTo(summary.get("cutWeight").asDouble());
      assertThat(found.provenBound().doubleValue())
          .isEqualTo(summary.get(bound).asDouble())
          .isEqualTo(summary.get("provenBound").asDouble());
      return found;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--parallel=sum", "--parallel=max", "--one-way", "--cut=both", "--weight=lanes"})
  void itProvesTheBoundUnderEachRule(String rule) throws IOException {
    assertProven("lowerBound", TOWN, "3", "4", rule);
  }

  @Test
  void aModelKeepsItsCentroidsAndItsTwinLinks() throws IOException {
    assertProven("lowerBound", Samples.named("gmns"));
    assertProven("upperBound", Samples.named("gmns"), "--budget", "2");
  }

  @Test
  void whatWasDerivedIsGiven() throws IOException {
    assertThat(
            assertProven("lowerBound", "examples/europe", "Paris", "Berlin", "Milano", "--join")
                .given())
        .anyMatch(line -> line.startsWith("Crossings were joined"));
  }

  @Test
  void theMapShowsWhyNoCutIsCheaper() {
    Path map = folder.resolve("cut.svg");

    Cli run =
        Cli.run(
            "solve", TOWN, "3", "4", "--map", map, "--certificate", folder.resolve("proof.json"));

    assertThat(run.out()).contains("The certificate proves that no cut weighs less than");
    assertThat(map).content().contains("Why no cheaper");
  }

  @Test
  void whatHasNoOneProofIsRefusedAndNothingIsWritten() {
    Path file = folder.resolve("proof.json");

    assertThat(Cli.run("solve", TOWN, "3", "4", "--certificate", file, "--alternatives", "2").err())
        .contains("--alternatives and --certificate");
    assertThat(
            Cli.run(
                    "solve",
                    "examples/europe",
                    "--facilities",
                    "Paris",
                    "--budget",
                    "1",
                    "--certificate",
                    file)
                .err())
        .contains("cannot be combined with --facilities");
    assertThat(file).doesNotExist();
  }
}
