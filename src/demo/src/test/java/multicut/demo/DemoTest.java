package multicut.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import multicut.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  private static String run(String... words) throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Demo.run(new PrintStream(printed, true, UTF_8), words);
    return printed.toString(UTF_8);
  }

  @Test
  void cutsTheRailNetworkAndDrawsTheReadmesMap(@TempDir Path folder) throws IOException {
    String printed = run("--map", folder.resolve("map.svg").toString());
    String shown =
        Files.readString(Path.of("README.md")).split("```text\n")[1].split("The map is in")[0];

    assertThat(printed).contains("illustrative", "cut  Lyon - Torino  (15)", ": certified.");
    assertThat(printed.lines())
        .containsSubsequence(shown.lines().filter(line -> !line.equals("  ...")).toList());
    assertThat(folder.resolve("map.svg")).hasSameBinaryContentAs(Path.of("docs/europe.svg"));
  }

  @Test
  void aBusyPortIsNamedWithOneThatIsFree() throws IOException {
    String suggested;
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String message = catchThrowable(() -> run("--port", "" + busy.getLocalPort())).getMessage();
      assertThat(message).startsWith("Port " + busy.getLocalPort());
      suggested = message.replaceFirst(".*--port (\\d+)\\.", "$1");
    }
    try (ServerSocket busy =
        new ServerSocket(Integer.parseInt(suggested), 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> run("--port", "" + busy.getLocalPort()))
          .hasMessageContaining("--port")
          .hasMessageNotContaining("--port " + suggested);
    }
  }

  @Test
  void cutsAFolderWithZonesAndPairs(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("edges.csv"), "u,v,lanes\n0,1,3\n0,2,4\n0,3,5\n0,4,1\n");

    assertThat(
            run(
                folder.toString(),
                "west=1,2",
                "3",
                "4",
                "--pair",
                "west",
                "3",
                "--weight",
                "lanes"))
        .contains("cut  0 - 3  (5)", "No cut weighs less than 5: certified.")
        .doesNotContain("0 - 4");
  }

  @Test
  void takesTheFilesAndTerminalsOfTheCommandLine(@TempDir Path folder) throws IOException {
    String map = folder.resolve("map.svg").toString();

    assertThat(
            run(
                Samples.named("town.osm").toString(),
                "Südheim@50",
                "Ostburg@0",
                "--weight",
                "lanes",
                "--one-way",
                "--map",
                map))
        .contains("4 - 6  (1)", "No cut weighs less than 3: certified.");
    assertThat(Path.of(map)).content().contains("Ostburg", "leaves the map");
  }

  @Test
  void badArgumentsAreNamedBeforeNeo4jStarts() {
    assertThatThrownBy(() -> run("europe", "Paris", "Milan"))
        .hasMessageContaining("Nearest known: 'Milano'");
    assertThatThrownBy(() -> run("europe", "Paris")).hasMessageContaining("at least two");
    assertThatThrownBy(() -> run("europe", "Paris", "west=Paris,Lyon"))
        .hasMessageContaining("overlap");
    assertThatThrownBy(() -> run("nowhere", "a", "b")).hasMessageContaining("nowhere is no folder");
    assertThatThrownBy(() -> run("--epsilon", "tiny")).hasMessageContaining("'tiny'");
    assertThatThrownBy(() -> run("--fast")).hasMessageContaining("Unknown option --fast");
  }

  @Test
  void stopsTheShortcutsOfAnExtract(@TempDir Path folder) throws IOException {
    assertThat(
            run(
                Samples.named("estate.osm").toString(),
                "--shortcuts",
                "--map",
                folder.resolve("map.svg").toString()))
        .contains(
            "mainRoads: {property: 'highway'",
            "Lane: 4 - 5  (1)",
            "stop the shortcuts. No cut weighs less than 1");
  }

  @Test
  void keepsOutOfCentroidsAndCutsNoConnector(@TempDir Path folder) throws IOException {
    assertThat(
            run(
                Samples.named("tntp/town_net.tntp").toString(),
                "1",
                "2",
                "3",
                "--weight",
                "capacity",
                "--map",
                folder.resolve("map.svg").toString()))
        .contains("only connectors join", "No cut weighs less than 300: certified.");
  }
}
