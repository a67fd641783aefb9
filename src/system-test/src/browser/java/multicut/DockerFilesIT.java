package multicut;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * With no Docker engine: the image's files, settings and script, on a real server with a password.
 */
class DockerFilesIT {
  @TempDir Path home;

  @Test
  void portsAreOnLoopbackAndNoPasswordIsBuiltIn() throws Exception {
    List<String> compose = Files.readAllLines(Path.of("docker/compose.yaml"));

    assertThat(compose)
        .filteredOn(line -> line.matches(" *- .*\\d+:\\d+\"?"))
        .hasSize(2)
        .allMatch(line -> line.contains("\"127.0.0.1:"));
    assertThat(compose)
        .filteredOn(line -> line.matches(" *NEO4J_(AUTH|PASSWORD):.*"))
        .hasSize(2)
        .allMatch(line -> line.contains("${NEO4J_PASSWORD:?"));
  }

  @Test
  void theScriptLoadsTheDemoIntoAServerWithThePlugin() throws Exception {
    copyAsTheDockerfileDoes();
    Path shell = Files.createDirectory(home.resolve("bin")).resolve("cypher-shell");
    Files.writeString(
        shell,
        "#!/bin/sh\nexec '%s' -cp '%s' org.neo4j.shell.Main \"$@\"\n"
            .formatted(Processes.JAVA, RealServer.LIBRARIES));
    assertThat(shell.toFile().setExecutable(true)).isTrue();
    try (RealServer server =
        RealServer.start(home, composeSettings() + "server.directories.import=import\n")) {
      String password = UUID.randomUUID().toString();
      // In the image, the entry point does this for NEO4J_AUTH.
      shell(
          server,
          "neo4j",
          "cypher-shell -d system \"ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO '"
              + password
              + "'\"");
      shell(server, password, "sh demo/load-demo.sh && sh demo/load-demo.sh");

      assertThat(
              shell(
                  server,
                  password,
                  "cypher-shell \"MATCH (s) WHERE s.name IN ['Paris', 'Berlin', 'Milano'] WITH collect(s) AS all"
                      + " CALL multicut.approximate({terminals: all, relationshipWeightProperty: 'capacity'}) YIELD cutWeight RETURN cutWeight\""))
          .contains("370.0");
    }
  }

  private String shell(RealServer server, String password, String command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().merge("PATH", home.resolve("bin") + ":", (path, own) -> own + path);
    builder.environment().put("NEO4J_ADDRESS", server.address());
    builder.environment().put("NEO4J_USERNAME", "neo4j");
    builder.environment().put("NEO4J_PASSWORD", password);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /**
   * The image turns NEO4J_a_b__c into a.b_c. Neo4j refuses to start on a setting it does not know.
   */
  private static String composeSettings() throws Exception {
    return Pattern.compile("NEO4J_([a-z_]+): \"(.*)\"")
        .matcher(Files.readString(Path.of("docker/compose.yaml")))
        .results()
        .map(
            found ->
                found.group(1).replace('_', '.').replace("..", "_") + "=" + found.group(2) + "\n")
        .collect(Collectors.joining());
  }

  private void copyAsTheDockerfileDoes() throws Exception {
    String lastStage = Files.readString(Path.of("docker/Dockerfile")).split("FROM neo4j")[1];
    for (String line : lastStage.lines().filter(each -> each.startsWith("COPY")).toList()) {
      String[] words = line.replace("--from=build /project/", "").split(" ");
      Path folder =
          Files.createDirectories(
              home.resolve(words[words.length - 1].replaceFirst("^/(var/lib/neo4j/)?", "")));
      for (int at = 1; at < words.length - 1; at++) {
        try (Stream<Path> files = Files.walk(Path.of(words[at]))) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            Files.copy(file, folder.resolve(file.getFileName()));
          }
        }
      }
    }
  }
}
