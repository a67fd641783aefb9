package multicut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.testing.Cli;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** Neo4j in a process of its own, with Bolt on loopback, and whatever its plugins folder holds. */
record RealServer(Process process, String address) implements AutoCloseable {
  /** Settings under which it reports nothing, and starts quickly. */
  static final String QUIET =
      "dbms.usage_report.enabled=false\nclient.allow_telemetry=false\ndb.tx_log.preallocate=false\n";

  /** Without the project's own classes, so that the server must find the jar. */
  static final String LIBRARIES =
      Stream.of(Processes.CLASS_PATH.split(File.pathSeparator))
          .filter(entry -> !Path.of(entry).startsWith(Path.of("src").toAbsolutePath()))
          .collect(Collectors.joining(File.pathSeparator));

  static RealServer start(Path home, String settings) throws IOException, InterruptedException {
    return start(home, settings, "127.0.0.1:" + Processes.freePort());
  }

  /** Another server at this one's address, once this one is down. */
  RealServer restart(Path home, String settings) throws IOException, InterruptedException {
    return start(home, settings, address.replace("bolt://", ""));
  }

  private static RealServer start(Path home, String settings, String address)
      throws IOException, InterruptedException {
    Path conf = Files.createDirectories(home.resolve("conf"));
    Files.writeString(
        conf.resolve("neo4j.conf"),
        settings
            + "server.http.enabled=false\nserver.bolt.listen_address="
            + address
            + "\nserver.bolt.advertised_address="
            + address
            + "\n");
    Process process =
        Processes.java(
                LIBRARIES,
                "org.neo4j.server.CommunityEntryPoint",
                "--home-dir=" + home,
                "--config-dir=" + conf)
            .start();
    List<String> log =
        process.inputReader().lines().takeWhile(line -> !line.endsWith("Started.")).toList();
    assertThat(process.waitFor(1, TimeUnit.SECONDS)).as(String.join("\n", log)).isFalse();
    return new RealServer(process, "bolt://" + address);
  }

  /** Changes a new server's first password, and logs in with this one. */
  Driver withPassword(String password) {
    try (Driver first = GraphDatabase.driver(address, AuthTokens.basic("neo4j", "neo4j"));
        Session system = first.session(SessionConfig.forDatabase("system"))) {
      system
          .run("ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $new", Map.of("new", password))
          .consume();
    }
    return GraphDatabase.driver(address, AuthTokens.basic("neo4j", password));
  }

  /**
   * Starts a command, and returns once so many transactions wait for a lock. Fails if it ends
   * before.
   */
  static CompletableFuture<Cli> untilBlocked(Driver driver, int waiting, Supplier<Cli> command) {
    CompletableFuture<Cli> run =
        CompletableFuture.supplyAsync(command, task -> new Thread(task).start());
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                run.isDone()
                    || driver
                            .executableQuery(
                                "SHOW TRANSACTIONS YIELD status WHERE status STARTS WITH 'Blocked'")
                            .execute()
                            .records()
                            .size()
                        >= waiting);
    assertThat(run).isNotDone();
    return run;
  }

  /** Kills it, with no shutdown. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
