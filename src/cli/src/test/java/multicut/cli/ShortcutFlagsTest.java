package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;

class ShortcutFlagsTest extends WithSamples {
  private static final Path ESTATE = Samples.named("estate.osm");

  @Test
  void anExtractNeedsNoOtherFlag() {
    Path table = folder.resolve("table.csv");
    Path features = folder.resolve("plan.geojson");
    Path picture = folder.resolve("plan.svg");

    Cli run =
        Cli.run(
            "solve",
            ESTATE,
            "--shortcuts",
            "--out-neighbourhoods",
            table,
            "--out",
            features,
            "--map",
            picture);

    assertThat(run.out())
        .contains(
            "Lane: 4 -- 5  (1)  buses pass",
            "stop 1 of 1 shortcut in 1 neighbourhood, with 1 bus gate",
            "0 m longer on average",
            "two-way: 1 link, such as West Lane");
    assertThat(run.err()).doesNotContain("Warning");
    assertThat(Samples.text(table)).contains("Lane,1,0,1,0,0,West Lane");
    assertThat(Samples.text(features))
        .contains("\"busGate\":true", "\"kind\":\"madeTwoWay\"")
        .doesNotContain("terminal");
    assertThat(Samples.text(picture)).contains("Main road", "Bus gate");
  }

  @Test
  void wordsReplaceTheDefaults() {
    assertThat(
            Cli.solve(ESTATE, "--shortcuts", "--no-shortcuts", "East Lane")
                .get("cut")
                .findValuesAsText("id"))
        .containsExactly("14", "15");
    assertThat(Cli.solve(ESTATE, "--main-roads", "highway=residential").at("/cut/0/name").asText())
        .isEqualTo("High Street");
    assertThat(Cli.solve(ESTATE, "--shortcuts", "--shortcut-ratio", "0.5").get("pairCount").asInt())
        .isZero();
  }

  @Test
  void aSavedQuestionGivesTheSamePlan() {
    Path saved = folder.resolve("question.json");
    JsonNode first = Cli.solve(ESTATE, "--shortcuts", "--never", "12", "--save-question", saved);
    JsonNode again = Cli.solve(ESTATE, "--question", saved);

    assertThat(first.get("meanDetour").asDouble()).isPositive();
    assertThat(Cli.run("solve", ESTATE, "--question", saved).out())
        .contains("Cannot be cut: 1, such as");
    assertThat(List.of("cut", "meanDetour", "madeTwoWay", "nodeCount", "warnings"))
        .allSatisfy(name -> assertThat(again.get(name)).isEqualTo(first.get(name)));
  }

  @Test
  void givenFiltersAreScored() {
    Cli run = Cli.run("verify", ESTATE, "--shortcuts", "--cut", "West Lane", "--cut", "East Lane");

    assertThat(run.out()).contains("stop 1 of 1").doesNotContain("Everyone keeps");
    assertThat(run.err()).contains("no way to a main road: 2");
    assertThat(Cli.run("verify", ESTATE, "--shortcuts", "--cut", "14").out())
        .contains("Still joined: 'West Lane at High Street' and 'East Lane at High Street'");
  }

  @Test
  void aTableNamesItsOwnMainRoadsAndLengths() {
    samples.write("lanes.csv", "u,v,Class,Metres\na,c,A,10\na,b,local,4\nb,c,local,5\n");
    Path lanes = folder.resolve("lanes.csv");

    assertThat(
            Cli.solve(lanes, "--main-roads", "class=A", "--length", "metres")
                .at("/cut/0/source")
                .asText())
        .isEqualTo("b");
    Cli.run("solve", lanes, "--shortcuts").assertRefused("no main road", "--main-roads");
    Cli.run("solve", lanes, "--main-roads", "class=A").assertRefused("--main-roads");
    Cli.run("solve", ESTATE, "1", "3", "--shortcuts").assertRefused("takes the place of terminals");
    Cli.run("solve", ESTATE, "1", "3", "--length", "length").assertRefused("Give --shortcuts too");
  }
}
