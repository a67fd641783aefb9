package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags {@code --question} and {@code --save-question}. */
class QuestionFileTest extends WithSamples {

  @Test
  void theQuestionMayBeTheTextItself() {
    assertThat(
            Cli.weight(
                samples.star(),
                "--question",
                " {\"terminals\": [\"x\", \"y\"]}",
                "--weight",
                "weight"))
        .isEqualTo(3);
    Cli.run("solve", samples.star(), "--question", "{\"terminals\": [\"x\"")
        .assertRefused("--question");
  }

  private static final Path TOWN = Samples.named("town.osm");
  private static final Path MODEL = Samples.named("tntp/town_net.tntp");

  /** Returns the saved text. */
  private String assertSavedAlike(Path network, Object... words) {
    Path saved = folder.resolve("q.json");
    JsonNode typed = Cli.solve(network, words, "--save-question", saved);
    JsonNode again = Cli.solve(network, "--question", saved);

    for (String column :
        List.of("cut", "cutWeight", "terminalCount", "pairCount", "separatedWeight")) {
      assertThat(again.get(column)).as(column).isEqualTo(typed.get(column));
    }
    assertThat(again.get("warnings").toString()).doesNotContain("lacks");
    return Samples.text(saved);
  }

  @Test
  void aSavedQuestionGivesTheSameCutAndParts() {
    Path grid = samples.grid("grid", 6);

    assertThat(
            assertSavedAlike(grid, "5_5", "0_0", "--epsilon", "0", "--default-weight", "Infinity"))
        .isEqualTo(
            """
            {
              "relationshipWeightProperty": "weight",
              "defaultWeight": "Infinity",
              "terminals": ["5_5", "0_0"],
              "epsilon": 0
            }
            """);
    assertSavedAlike(
        grid, "z=0_0,0_1", "z=@7.005,50,80", "a=5_5", "3_3", "--pair", "z", "a", "--join");
    assertSavedAlike(grid, "--zones", Samples.named("zones.geojson"), "--margin", "east=50");
    assertSavedAlike(TOWN, "Südheim", "Ostburg", "--weight", "lanes", "--one-way");
    assertSavedAlike(TOWN, "1", "out=1@100", "--beyond", "out", "--weight", "length", "--one-way");
    assertSavedAlike(Samples.named("gtfs"), "Airport", "Castle", "--weight", "trips");
    assertSavedAlike(Samples.named("town.graphml"), "a", "c", "--cut", "nodes");
    assertThat(assertSavedAlike(MODEL, "--weight", "capacity", "--one-way"))
        .contains("TownCentroid", "connector");
    assertSavedAlike(samples.star(), "--budget", "6");
  }

  /** What the first release with question files saved. This text must never change. */
  @Test
  void aFileOfTheFirstFormatIsRead() {
    Path saved =
        samples.write(
            "q.json",
            """
            {
              "relationshipWeightProperty": "weight",
              "defaultWeight": "Infinity",
              "fileFlags": "--crs wgs-84",
              "terminals": [{"name": "z", "members": [{"within": 80, "of": {"longitude": 7.005, "latitude": 50}}, \
            {"property": "id", "values": ["0_0", "0_1"]}]}, "5_5", {"name": "a", "members": "3_3"}],
              "pairs": [["z", "a", 2.5], ["5_5", "a"]],
              "epsilon": 0
            }
            """);
    Path grid = samples.grid("grid", 6);

    assertThat(Cli.solve(grid, "--crs", "wgs-84", "--question", saved).get("cut"))
        .isEqualTo(
            Cli.solve(
                    grid,
                    "z=0_0,0_1",
                    "z=@7.005,50,80",
                    "5_5",
                    "a=3_3",
                    "--pair",
                    "z",
                    "a",
                    "--pair",
                    "5_5",
                    "a",
                    "--epsilon",
                    "0")
                .get("cut"));
  }

  @Test
  void aNodeIsSavedByAWordThatFitsNoOther() {
    samples.write("twice/nodes.csv", "id,name\n1,2\n2,Mill\n3,Mill\n4,Quay\n");
    samples.write("twice/edges.csv", "u,v,cut\n1,2,1\n2,3,2\n3,4,3\n");

    assertThat(assertSavedAlike(folder.resolve("twice"), "Quay", "3", "2", "--weight", "cut"))
        .contains(
            "\"file_cut\"",
            "[\"Quay\", \"3\", {\"name\": \"2\", \"members\": {\"property\": \"id\"");
  }

  @Test
  void aQuestionIsWholeButAFlagChangesItsKey() {
    Path question = samples.write("q.json", "{\"terminals\": [\"1\", \"2\"]}");
    JsonNode bare = Cli.solve(MODEL, "--question", question);

    assertThat(bare.at("/configuration/parallelRelationships").asText()).isEqualTo("sum");
    assertThat(bare.get("warnings").toString()).contains("lacks never", "lacks noThroughLabel");

    Path towns =
        samples.write(
            "towns.json", "{\"terminals\": [1, 3], \"relationshipWeightProperty\": \"lanes\"}");
    assertThat(Cli.weight(TOWN, "--question", towns, "--weight", "length", "--one-way"))
        .isEqualTo(Cli.weight(TOWN, "1", "3", "--weight", "length", "--one-way"));
    Cli.run("solve", TOWN, "--question", towns, "4").assertRefused("Both", "one place");
  }

  @Test
  void aSelectorReadsAColumnAsItsCopyHoldsIt() throws IOException {
    samples.write("line/edges.csv", "u,v,weight,lanes,name\na,b,1,2.0,\nb,c,2,3.5,Quay\nc,d,3,,\n");
    Path question =
        samples.write(
            "q.json",
            """
            {"terminals": ["a", "d"], "relationshipWeightProperty": "weight",
             "never": [{"property": "lanes", "values": [2]}, "Quay"]}""");

    assertThat(Cli.weight(folder.resolve("line"), "--question", question)).isEqualTo(3);
    samples.write(
        "q.json", Files.readString(question).replace("never", "only").replace("[2]", "[3.5]"));
    assertThat(Cli.weight(folder.resolve("line"), "--question", question)).isEqualTo(2);
  }

  @Test
  void anAccentMayBeEncodedEitherWayAndAMisspeltIdGetsTheNearest() {
    Path europe = Path.of("examples/europe");
    String question =
        "{\"terminals\": [\"Ko\u0308ln\", {\"within\": \"9\", \"of\": \"Zu\u0308rich\"}]}";

    assertThat(Cli.weight(europe, "--question", samples.write("q.json", question)))
        .isEqualTo(Cli.weight(europe, "Köln", "Zürich"));
    Cli.run("solve", europe, "--question", samples.write("q.json", question.replace("ln", "nl")))
        .assertRefused("Nearest known: 'Köln'");
  }

  @Test
  void aQuestionIsNotAskedOfAnotherReadingOfTheFile() {
    Path saved = folder.resolve("q.json");
    Object[] where = {"--where", "highway=primary"};
    double weight = Cli.weight(TOWN, "1", "3", where, "--save-question", saved);

    Cli.run("solve", TOWN, "--question", saved).assertRefused("--where highway=primary");
    assertThat(Cli.weight(TOWN, "--question", saved, where)).isEqualTo(weight);
  }

  @Test
  void partsAreListedInTheFilesOrder() {
    samples.write("roads/nodes.csv", "id\nc\nb\na\n");
    samples.write("roads/edges.csv", "u,v,weight\na,b,1\nb,c,2\n");
    Cli.solve(folder.resolve("roads"), "a", "c", "--parts", folder.resolve("parts.csv"));

    assertThat(Samples.text(folder.resolve("parts.csv")).lines())
        .containsExactly("id,name,part", "c,,1", "b,,1", "a,,0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          terminals: Paris                                      | line 1
          {terminals: ['1', '3']}                               | this is no JSON
          {"terminals": ["1", "3"]                              | cut short
          ["1", "3"]                                            | an object
          ``                                                    | is empty
          {} {}                                                 | more follows
          {"epsilon": 0, "epsilon": 1}                          | given twice
          {"weight": "lanes"}                                   | 'relationshipWeightProperty'
          {"terminals": ["1", "Nowhere"]}                       | Unknown name 'Nowhere'
          {"terminalLabel": "Stop"}                             | no labels
          {"relationshipWeightProperty": {"ROAD": "lanes"}}     | no relationship types
          {"xProperty": "a", "yProperty": "b"}                  | its own coordinates
          """)
  void aFaultyQuestionIsOneLineAndWritesNothing(String text, String words) {
    Path out = folder.resolve("cut.csv");

    Cli.run("solve", TOWN, "--question", samples.write("q.json", text), "--out", out)
        .assertRefused(words);
    assertThat(out).doesNotExist();
  }
}
