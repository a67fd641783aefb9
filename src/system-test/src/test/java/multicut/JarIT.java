package multicut;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import multicut.testing.Cli;
import multicut.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar as it ships. */
class JarIT {
  private static final String JAR = "target/multicut.jar";
  private static final Path CLI = Path.of("target/multicut-cli.jar").toAbsolutePath();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String TOWN = Samples.named("town.osm").toAbsolutePath().toString();

  @Test
  void holdsOnlyItsOwnPackagesAndNoDemo() throws Exception {
    try (ZipFile jar = new ZipFile(JAR)) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .contains(
              "multicut/neo4j/MulticutProcedures.class", "multicut/shaded/jts/geom/Polygon.class")
          .allMatch(
              name ->
                  name.matches("META-INF/.*|multicut/(?!demo|cli|files).*\\.(class|properties)"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void runsTheManualsJavaExampleWithNoNeo4j(int example, @TempDir Path folder) throws Exception {
    var blocks =
        Pattern.compile("```(?:java|text)\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/java.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    Path source = Files.writeString(folder.resolve("Example.java"), blocks.get(2 * example));
    Process run =
        new ProcessBuilder(JAVA, "-cp", JAR, source.toString()).redirectErrorStream(true).start();

    assertThat(new String(run.getInputStream().readAllBytes()))
        .isEqualToNormalizingNewlines(blocks.get(2 * example + 1));
    assertThat(run.waitFor()).isZero();
  }

  @Test
  void theCommandLineRunsAloneInAnotherFolder(@TempDir Path folder) throws Exception {
    Path jar = Files.copy(CLI, folder.resolve("cli.jar"));
    String model = Samples.named("gmns").toAbsolutePath().toString();
    Process run =
        new ProcessBuilder(
                JAVA, "-jar", "cli.jar", "solve", model, "--map", "cut.html", "--out", "cut.csv")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(run.getInputStream().readAllBytes())).contains("Certified.");
    assertThat(run.waitFor()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cli.jar", "cut.html", "cut.csv");
    try (ZipFile contents = new ZipFile(jar.toFile())) {
      assertThat(contents.stream().map(ZipEntry::getName))
          .contains(
              "org/neo4j/driver/Driver.class",
              "org/sqlite/JDBC.class",
              "com/google/protobuf/CodedInputStream.class")
          .noneMatch(
              name ->
                  name.matches(
                      "org/neo4j/(?!driver|bolt/connection).*class|multicut/(demo|neo4j).*"));
    }
  }

  @Test
  void theCheckerRunsAloneOnWhatTheCommandLineWrites(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("proof.json");
    String checker = "target/multicut-check.jar";
    assertThat(
            cli("-Xshare:auto", "solve", TOWN, "3", "4", "--certificate", file)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();

    Process run = new ProcessBuilder(JAVA, "-jar", checker, file.toString()).start();

    assertThat(
            Cli.json(new String(run.getInputStream().readAllBytes(), UTF_8))
                .get("provenBound")
                .asDouble())
        .isEqualTo(Cli.weight(TOWN, "3", "4"));
    assertThat(run.waitFor()).isZero();
    try (ZipFile jar = new ZipFile(checker)) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("META-INF/LICENSE")
          .filteredOn(name -> name.endsWith(".class"))
          .allMatch(name -> name.matches("(multicut/checker|com/fasterxml/jackson/core)/.*"));
    }
  }

  @Test
  void thePluginHasTheNoticesOfItsLibrariesAndNoNativeCode() throws Exception {
    try (ZipFile jar = new ZipFile(JAR)) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.matches(".*\\.(so|dll|dylib|jnilib)"))
          .contains("META-INF/LICENSE.txt")
          .filteredOn(name -> name.matches("multicut/shaded/.*class"))
          .allMatch(
              name -> name.matches("multicut/shaded/(gson|hppc|jts|json|commons/(text|lang3))/.*"));
      assertThat(notice(jar))
          .contains(
              "Gson",
              "HPPC",
              "JTS",
              "JSON.simple",
              "Commons Text\nCopyright",
              "Commons Lang\nCopyright");
    }
  }

  @Test
  void theCommandLineHasTheNoticesOfJustTheLibrariesThatItBundles() throws Exception {
    try (ZipFile cli = new ZipFile(CLI.toFile())) {
      String notice = notice(cli);
      for (String library : System.getProperty("java.class.path").split(File.pathSeparator)) {
        if (Path.of(library).startsWith(Path.of("src").toAbsolutePath())) {
          continue;
        }
        // The versions may differ, since Neo4j is on this class path too.
        String heading = ":" + Path.of(library).getParent().getParent().getFileName() + ":";
        try (ZipFile jar = new ZipFile(library)) {
          boolean bundled =
              jar.stream()
                  .map(ZipEntry::getName)
                  .anyMatch(name -> name.matches(".*\\.(class|js)") && cli.getEntry(name) != null);
          assertThat(notice.contains(heading)).as(library).isEqualTo(bundled);
        }
      }
      assertThat(notice)
          .contains(
              "Tatu Saloranta",
              "Apache Commons Compress\nCopyright",
              "Copyright 2008 Google Inc.",
              "Neither the name of Google",
              "Eclipse Public License",
              "EPSG");
    }
  }

  private static String notice(ZipFile jar) throws IOException {
    byte[] text = jar.getInputStream(jar.getEntry("META-INF/NOTICE.txt")).readAllBytes();
    return new String(text, UTF_8).replace("\r", "");
  }

  private static ProcessBuilder cli(String option, Object... words) {
    return new ProcessBuilder(Cli.flat(new Object[] {JAVA, option, "-jar", CLI, words}).toList());
  }

  private static String errors(Process run) throws IOException {
    return new String(run.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void librariesLogNothingAndLeaveNoFiles(@TempDir Path folder, @TempDir Path temporary)
      throws Exception {
    Path roads = Path.of("examples/europe");
    Process run =
        cli(
                "-Djava.io.tmpdir=" + temporary,
                "solve",
                roads,
                "Paris",
                "Berlin",
                "--crs=wgs-84",
                "--weight",
                "none",
                "--out",
                folder.resolve("cut.gpkg"))
            .start();

    assertThat(errors(run)).isEmpty();
    assertThat(run.waitFor()).isZero();
    assertThat(folder.toFile().list()).containsExactly("cut.gpkg");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aMissingTemporaryFolderIsNotBlamedOnTheFile(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("cut.gpkg");
    Cli.solve(TOWN, "3", "4", "--out", file);
    Process run = cli("-Djava.io.tmpdir=" + folder.resolve("absent"), "info", file).start();

    assertThat(errors(run))
        .contains("absent, which is missing", "-Djava.io.tmpdir=")
        .doesNotContain("damaged");
    assertThat(run.waitFor()).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:4326",
        "{'init': 'epsg:4326'}",
        "+proj=longlat +ellps=WGS84 +datum=WGS84 +no_defs +type=crs",
        "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.017453292519943295]]"
      })
  void degreesLoadNoProjectionLibrary(String system) throws Exception {
    Process run =
        cli("-verbose:class", "info", Samples.named("town.geojson"), "--crs", system).start();

    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8).lines())
        .anyMatch(line -> line.contains("multicut.files.Coordinates "))
        .noneMatch(line -> line.contains("proj4j"));
    assertThat(run.waitFor()).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskFailsAndAClosedPipeDoesNot() throws Exception {
    ProcessBuilder command = cli("-Xshare:auto", "solve", TOWN, "3", "4");
    Process piped = command.start();
    piped.getInputStream().close();
    Process full = command.redirectOutput(new File("/dev/full")).start();

    assertThat(errors(full)).contains("Error: Standard output cannot be written");
    assertThat(full.waitFor()).isOne();
    assertThat(errors(piped)).doesNotContain("Error");
    assertThat(piped.waitFor()).isZero();
  }
}
