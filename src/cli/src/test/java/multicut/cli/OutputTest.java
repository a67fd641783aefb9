package multicut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputTest extends WithSamples {
  private static final Path TOWN = Samples.named("town.osm");

  @Test
  void csvKeepsNamesAsTextInASpreadsheet() {
    samples.write(
        "net/edges.csv",
        "u,v,name,weight,note\n-5,@Köln,\"=SUM(A1),\"\"x\"\"\",9007199254740993,+1+1\n");
    Path out = folder.resolve("cut.csv");
    Cli.solve(folder.resolve("net"), "a=-5", "b=@Köln", "--out", out);

    assertThat(Samples.text(out).lines())
        .containsExactly(
            "\uFEFFkind,id,name,source,sourceName,target,targetName,weight,u,v,note,geometry",
            "link,1,\"'=SUM(A1),\"\"x\"\"\",-5,,'@Köln,,9007199254740993,-5,'@Köln,'+1+1,");
  }

  @Test
  void geoJsonPartsAndSvgShowTheSameCut() {
    Path geoJson = folder.resolve("cut.geojson");
    Path parts = folder.resolve("parts.csv");
    Path svg = folder.resolve("cut.svg");
    Cli.solve(
        TOWN,
        "3",
        "4",
        "--out",
        geoJson,
        "--include-regions",
        "--include-network",
        "--parts",
        parts,
        "--map",
        svg,
        "--attribution",
        "Town Hall");

    var features = Cli.json(Samples.text(geoJson));
    assertThat(features.findValuesAsText("kind"))
        .containsOnlyOnce("cut")
        .contains("region", "network", "terminal");
    assertThat(features.at("/features/7").toString())
        .contains("[[7.002,50.0],[7.004,50.0]]", "\"id\":\"100\"", "High & Low");
    assertThat(Samples.text(parts).lines())
        .containsExactly("id,name,part", "1,,0", "3,,0", "4,,1", "6,,1", "5000000000,,1");
    assertThat(svg)
        .content(UTF_8)
        .contains("Cut: 1 link of weight 1.", "OpenStreetMap contributors", "Town Hall");
  }

  @Test
  void aRefusedRunLeavesOldFilesAlone() {
    Path old = samples.write("cut.csv", "old");

    Cli.run("solve", TOWN, "3", "nowhere", "--out", old).assertRefused("nowhere");
    Cli.run("solve", TOWN, "3", "4", "--out", old, "--map", folder.resolve("absent/cut.html"))
        .assertRefused("cannot be written");
    Cli.run("solve", TOWN, "3", "4", "--out", old, "--parts", old).assertRefused("two outputs");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void ifOneFileFailsNoneIsWritten() {
    // The name is allowed, and that of its draft is too long.
    Path failing = folder.resolve("x".repeat(250) + ".csv");

    assertThat(
            Cli.run("solve", TOWN, "3", "4", "--map", folder.resolve("cut.html"), "--out", failing)
                .code())
        .isOne();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInputIsNeverOverwritten() {
    Path edges = samples.write("edges.csv", "u,v\na,b\n");

    Cli.run("solve", folder, "a", "b", "--out", edges).assertRefused("is an input");
    Cli.run("solve", edges, "a", "b", "--out", edges).assertRefused("is an input");
    Cli.run("solve", edges, "a", "b", "--map", folder.resolve("cut.html"))
        .assertRefused("need coordinates");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsModeAndItsLink() throws IOException {
    Path old = samples.write("kept/old.csv", "old");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("r--rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("cut.csv"), Path.of("kept/old.csv"));
    Path ahead = Files.createSymbolicLink(folder.resolve("parts.csv"), Path.of("kept/new.csv"));
    Cli.solve(TOWN, "3", "4", "--out", link, "--parts", ahead);

    assertThat(link).isSymbolicLink();
    assertThat(old).content(UTF_8).startsWith("kind,");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("r--rw----");
    assertThat(folder.resolve("kept").toFile().list())
        .containsExactlyInAnyOrder("old.csv", "new.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkLeadsToNoInputAndNoOtherOutput() throws IOException {
    Path edges = samples.write("net/edges.csv", "u,v\na,b\n");
    Path nodes = samples.write("net/nodes.csv", "id\na\nb\n");
    Path toNodes = Files.createSymbolicLink(folder.resolve("cut.csv"), nodes);
    Path parts = folder.resolve("parts.csv");
    Path toParts = Files.createSymbolicLink(folder.resolve("other.csv"), parts);
    Path circle = Files.createSymbolicLink(folder.resolve("circle.csv"), Path.of("circle.csv"));

    Cli.run("solve", edges, "a", "b", "--out", toNodes).assertRefused("is an input");
    Cli.run("solve", edges, "a", "b", "--out", toParts, "--parts", parts)
        .assertRefused("two outputs");
    Cli.run("solve", edges, "a", "b", "--out", circle).assertRefused("cannot be written");
  }
}
