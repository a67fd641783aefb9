package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.Multicut;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest extends WithSamples {
  private static final Path TOWN = Samples.named("town.osm");

  @Test
  void jsonHasTheFilesOwnIds() {
    var result = Cli.solve(TOWN, "3", "4", "--weight", "lanes");

    assertThat(result.at("/cut/0").toString())
        .contains(
            "\"id\":\"100\",\"name\":\"High & Low\",\"source\":\"3\",\"target\":\"4\",\"weight\":4,\"highway\":\"primary\"");
    assertThat(result.get("lowerBound").asDouble()).isEqualTo(4);
  }

  @Test
  void aRunWithNoWeightsSaysSo() {
    Cli run = Cli.run("solve", TOWN, "3", "4");

    assertThat(run.out())
        .contains("cut    High & Low: 3 -- 4  (1)", "Cut: 1 link of weight 1.", "Certified.");
    assertThat(run.err()).contains("Warning: Every link weighs 1").doesNotContain("\r");
  }

  @Test
  void anUncertifiedCutIsWrittenAndHasItsOwnExitCode() {
    Path out = folder.resolve("cut.csv");
    Cli run =
        Cli.run(
            "solve",
            samples.grid("grid", 30),
            "5_5@250",
            "25_5@250",
            "15_15@250",
            "5_25@250",
            "--seconds",
            "1e-9",
            "--out",
            out);

    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("Not certified.");
    assertThat(out).content().contains("Avenue");
  }

  @Test
  void aTerminalShowsProgress() {
    assertThat(Cli.with(Map.of(), Optional.empty(), true, "solve", TOWN, "3", "4").err())
        .contains("\rreading", "\rreducing");
  }

  @Test
  void nodesAreClosedAtTheirWeightsAndCentroidsAreNotPassed() {
    samples.write("edges.csv", "u,v,weight,kind\na,x,9,road\nx,b,9,road\na,y,2,rail\ny,b,9,rail\n");
    samples.write("nodes.csv", "id,cost,type\na,,\nb,,\nx,5,\ny,,centroid\n");
    Function<String, Integer> weight =
        flags -> Cli.solve(folder, "a", "b", flags.split(" ")).get("cutWeight").asInt();

    assertThat(weight.apply("--cut nodes --node-weight cost --default-node-weight 7"))
        .isEqualTo(12);
    assertThat(weight.apply("--cut both --node-weight cost --default-node-weight 7")).isEqualTo(7);
    assertThat(weight.apply("--cut nodes --node-weight cost --no-through type=centroid"))
        .isEqualTo(5);
    assertThat(weight.apply("--where kind=rail")).isEqualTo(2);
    assertThat(weight.apply("--weight none")).isEqualTo(2);
    Cli.run("solve", folder, "a", "b", "--cut", "nodes", "--node-weight", "cost")
        .assertRefused("nodes.csv, line 5", "--default-node-weight");
    Cli.run("solve", folder, "a", "x", "--cut", "nodes")
        .assertRefused("--cut nodes", "--skip-inseparable");
    assertThat(
            Cli.solve(folder, "a", "x", "--cut", "nodes", "--skip-inseparable")
                .get("cutSize")
                .asInt())
        .isZero();
  }

  @Test
  void joiningMakesACrossingCount() {
    Path town = Samples.named("town.geojson");

    assertThat(Cli.solve(town, "1", "4").get("cutWeight").asInt()).isZero();
    var cordon = Cli.solve(town, "1", "4", "--join", "--method", "scheme");
    assertThat(cordon.get("cutWeight").asInt()).isOne();
    assertThat(cordon.at("/cut/0/crossingPoints")).hasSize(1);
  }

  @Test
  void rotationsGiveTheSchemeItsSurface() {
    samples.write("edges.csv", "u,v,start,end,twist\na,b,1,1,\na,b,2,2,\na,b,3,3,\nb,c,4,1,no\n");

    assertThat(
            Cli.solve(folder, "a", "c", "--method", "scheme", "--rotation", "start,end,twist")
                .get("eulerGenus")
                .asInt())
        .isEqualTo(2);
    assertThat(Cli.solve(folder, "a", "c", "--method", "scheme").get("eulerGenus").asInt())
        .isZero();
  }

  @Test
  void twinsThatArePaidTwiceGetAWarning() {
    samples.write("edges.csv", "u,v\na,b\nb,a\n");

    assertThat(Cli.run("solve", folder, "a", "b").err()).contains("--parallel twins");
    assertThat(Cli.run("solve", folder, "a", "b", "--parallel", "sum").err())
        .doesNotContain("twin");
    samples.write("edges.csv", "u,v\na,b\n");
    assertThat(Cli.run("solve", folder, "a", "b", "--one-way").err())
        .contains("every street is one-way");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --wieght lanes          | --wieght & --weight
      --weight lane           | 'lane' & 'lanes'
      --weight highway        | way 100 & 'primary' is no number
      --epsilon tiny          | --epsilon & 'tiny'
      --seconds 0             | above zero
      --method fast           | 'fast'
      --one-way --join        | --join cannot be combined with --one-way
      --one-way --parallel max | --parallel max cannot
      --node-weight none      | --cut nodes
      --where highway=primar  | 'primar' & 'primary'
      --map cut.png           | .html
      --tiles tiles.png       | {z}
      --include-regions       | --out cut.geojson
      --encoding klingon      | Unknown encoding""")
  void badFlagsAreNamed(String flags, String words) {
    Cli.run("solve", TOWN, "3", "4", flags.split(" ")).assertRefused(words.split(" & "));
  }

  @Test
  void everyFlagHasHelpAndIsInTheManual() {
    String manual =
        Stream.of("cli", "files", "load", "server", "people")
            .map(page -> Samples.text(Path.of("docs", page + ".md")))
            .collect(Collectors.joining());
    for (String command : List.of("info", "solve", "verify", "load")) {
      List<String> flags =
          Pattern.compile("(?m)^ +(--[a-z-]+)")
              .matcher(Cli.run(command, "--help").out())
              .results()
              .map(flag -> flag.group(1))
              .toList();

      assertThat(flags)
          .isNotEmpty()
          .allSatisfy(flag -> assertThat(manual).containsPattern("`" + flag + "[ `]"));
    }
    assertThat(Cli.run("--help").out()).contains("info", "solve", "load", "Exit codes");
    assertThat(Cli.run("--version").out().strip()).isEqualTo(Multicut.version());
    assertThat(Cli.run().code()).isEqualTo(2);
    Cli.run("town.osm").assertRefused("Unknown command");
  }

  @Test
  void infoSaysWhatAFileHolds() {
    assertThat(Cli.run("info", TOWN).out())
        .contains(
            "OpenStreetMap XML",
            "5 nodes, 6 links",
            "1, of 5 nodes",
            "(7, 49.999) to (7.006, 50)",
            "2 links are one-way",
            "lanes: 1 to 4",
            "Südheim, Ostburg");
    assertThat(Cli.run("info", TOWN, "--names", "BURG").out().lines())
        .containsExactly("Ostburg  (town 22 at @7.006,50.0001)");
  }

  @Test
  void theTutorialsCommandsRun() {
    List<String> commands =
        Samples.text(Path.of("docs/tutorial.md"))
            .lines()
            .filter(line -> line.matches("java -jar \\S+ (info|solve) examples/.*"))
            .toList();

    assertThat(commands)
        .hasSizeGreaterThan(2)
        .allSatisfy(
            command ->
                assertThat(
                        Cli.run(
                                (Object)
                                    command
                                        .replaceFirst("java -jar \\S+ ", "")
                                        .replace(" cut.", " " + folder + "/cut.")
                                        .split(" "))
                            .code())
                    .isZero());
  }
}
