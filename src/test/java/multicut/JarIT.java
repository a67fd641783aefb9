package multicut;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as it ships. */
class JarIT {
  private static final String JAR = "target/multicut.jar";

  @Test
  void holdsOnlyItsOwnPackagesAndNoDemo() throws Exception {
    try (ZipFile jar = new ZipFile(JAR)) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .contains(
              "multicut/neo4j/MulticutProcedures.class", "multicut/shaded/jts/geom/Polygon.class")
          .allMatch(name -> name.matches("META-INF/.*|multicut/(?!demo).*\\.(class|properties)"));
    }
  }

  @Test
  void runsTheManualsJavaExampleWithNoNeo4j(@TempDir Path folder) throws Exception {
    var blocks =
        Pattern.compile("```(?:java|text)\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/java.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    Path source = Files.writeString(folder.resolve("Example.java"), blocks.get(0));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process run =
        new ProcessBuilder(java, "-cp", JAR, source.toString()).redirectErrorStream(true).start();

    assertThat(new String(run.getInputStream().readAllBytes()))
        .isEqualToNormalizingNewlines(blocks.get(1));
    assertThat(run.waitFor()).isZero();
  }
}
