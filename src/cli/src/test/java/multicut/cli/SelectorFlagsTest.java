package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --never}, {@code --only} and {@code --existing}, on a line whose links weigh 1 to 4. */
class SelectorFlagsTest extends WithSamples {
  private Path line;

  @BeforeEach
  void writeLine() {
    samples.write("line/nodes.csv", "id,lon,lat\na,0,0\nb,0.01,0\nc,0.02,0\nd,0.03,0\ne,0.04,0\n");
    samples.write(
        "line/edges.csv",
        """
        id,u,v,weight,Class,cut,name
        ab,a,b,1,main,yes,"Quay, north"
        bc,b,c,2,main,no,Brücke
        cd,c,d,3,side,no,
        de,d,e,4,lane,no,
        """);
    line = folder.resolve("line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --never;ab                           | 2
          --never;Quay, north;--never;Brücke   | 3
          --never;class=main, side             | 4
          --never;cut=yes                      | 2
          --never;id=ab,bc                     | 3
          --never;@0.01,0,1200                 | 3
          --only;d@1200                        | 3
          --only;Bru\u0308cke;--only;de       | 2
          --only;class=main;--never;ab         | 2
          """)
  void eachWordPicksItsLinksAndIsSaved(String words, double weight) {
    Path saved = folder.resolve("q.json");
    JsonNode answer = Cli.solve(line, "a", "e", words.split(";"), "--save-question", saved);

    assertThat(answer.get("cutWeight").asDouble()).isEqualTo(weight);
    assertThat(answer.get("warnings")).isEmpty();
    assertThat(Cli.weight(line, "--question", saved)).isEqualTo(weight);
  }

  @Test
  void neverAddsToASavedQuestionAndOnlyReplaces() {
    Path saved = folder.resolve("q.json");
    Cli.solve(
        line, "a", "e", "--never", "ab", "--only", "class=main,side", "--save-question", saved);

    assertThat(Cli.weight(line, "--question", saved, "--never", "bc")).isEqualTo(3);
    assertThat(Cli.weight(line, "--question", saved, "--only", "de")).isEqualTo(4);
  }

  @Test
  void whatExistsIsListedApartAndCostsNothing() {
    Path table = folder.resolve("cut.csv");
    Object[] words = {"a", "c", "e", "--existing", "de", "--never", "de"};

    assertThat(Cli.run("solve", line, words, "--out", table).out())
        .contains(
            "cut    Quay, north: a -- b  (1)", "keep   link de: d -- e", "1 new link of weight 1");
    assertThat(Samples.text(table).lines().filter(row -> row.contains(",true,")))
        .singleElement()
        .asString()
        .startsWith("link,de,");
    assertThat(Cli.solve(line, words).get("cutSize").asInt()).isEqualTo(1);
  }

  @Test
  void aModelsConnectorsStayUncut() {
    Path saved = folder.resolve("q.json");
    Cli.solve(
        Samples.named("tntp/town_net.tntp"),
        "1",
        "2",
        "--never",
        "capacity=-1",
        "--save-question",
        saved);

    assertThat(Samples.text(saved)).contains("connector", "capacity");
  }

  @Test
  void aMisspeltValueIsWarnedOf() {
    assertThat(Cli.solve(line, "a", "e", "--never", "class=main,sdie").get("warnings").toString())
        .contains("--never class=sdie picks nothing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --never;Brucke          | 'Brucke' in --never
          --only;clas=main        | Nearest known: 'Class'
          --only;@0.01,0          | as near to the link
          --never;cut=yes,no      | takes 'Quay, north', 'Brücke', 'cd', 'de'. What is in --never
          """)
  void badWordsAreRefused(String words, String cause) {
    Cli.run("solve", line, "a", "e", words.split(";")).assertRefused(cause);
  }
}
