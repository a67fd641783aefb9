package multicut;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.Served;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The workbench on a real server with a password and no plugin, in Chromium. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchServerIT extends WithServer implements WorkbenchQuestions {

  @TempDir static Path home;
  private static Chromium chromium;

  @BeforeAll
  static void start() throws Exception {
    server = RealServer.start(home, RealServer.QUIET);
    driver = server.withPassword(PASSWORD);
    chromium = new Chromium();
  }

  @AfterAll
  static void closeBrowser() {
    chromium.close();
  }

  @BeforeEach
  void load() {
    assertThat(loggedIn("load", Planner.town(samples), "--uri", server.address()).code()).isZero();
  }

  @Override
  public Planner open() {
    return Planner.at(
        chromium.newPage(), Served.with(Map.of("NEO4J_PASSWORD", PASSWORD), server.address()));
  }

  @Override
  public Cli solve(Object... words) {
    return loggedIn("solve", server.address(), words);
  }

  @Override
  public Samples samples() {
    return samples;
  }

  private static int markedWeight() {
    return query("MATCH ()-[r {cut: true}]->() RETURN sum(r.weight)").get(0).get(0).asInt();
  }

  @Test
  void markersAreWrittenOnRequestAndOnlyOnTheNetworkThatWasSolved() {
    try (Planner planner = open()) {
      Locator outcome = planner.page().locator("#outcome");
      planner.clicks(3, 3).clicks(9, 9);
      assertThat(markedWeight()).isZero();

      planner.presses("Export").presses("Write the markers");
      assertThat(outcome).hasText("Set the markers 'cut'.");
      int written = markedWeight();
      assertThat(planner.verdict().get(0)).contains("of weight " + written + ".");

      planner.presses("Close").clicks(3, 9).presses("Export");
      query("MATCH (a {id: '3_9'}), (b {id: '9_9'}) CREATE (a)-[:TOWN_LINK {weight: 1}]->(b)");
      planner.presses("Write the markers");
      assertThat(outcome).containsText("The network has changed");
      assertThat(markedWeight()).isEqualTo(written);
    }
  }

  @Test
  void eachQuestionIsAboutTheDatabaseAsItIsNow() {
    try (Planner planner = open()) {
      List<String> before = planner.clicks(0, 0).clicks(12, 12).verdict();
      Object links = planner.page().evaluate("base.lines.length");
      query("MATCH (a {id: '0_0'}), (b {id: '12_12'}) CREATE (a)-[:TOWN_LINK {weight: 1000}]->(b)");

      assertThat(planner.presses("Undo").presses("Redo").verdict()).isNotEqualTo(before);
      assertThat(solve("0_0", "12_12").out().lines()).containsSubsequence(planner.verdict());
      assertThat(planner.page().evaluate("base.lines.length - 1")).isEqualTo(links);
    }
  }

  @Test
  void labelledTerminalsAreTheFirstPlacesAndBareNodesGoByTheirElementIds() {
    query("MATCH (n) WHERE n.id IN ['2_2', '8_9'] SET n:Terminal");
    query("MATCH (n:Town) REMOVE n.id");

    try (Planner planner = open()) {
      assertThat(planner.page().locator("#places > div")).hasCount(2);
      assertThat(solve().out().lines()).containsSubsequence(planner.verdict());
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aLostDatabaseGetsAMessageAndTheQuestionWaitsForIt() throws Exception {
    try (Planner planner = open()) {
      List<String> verdict = planner.clicks(3, 3).clicks(9, 9).verdict();
      server.close();

      planner.presses("Undo").presses("Redo");
      assertThat(planner.page().locator("#message"))
          .containsText("Try again once the server is ready");
      assertThat(planner.page().locator("#verdict")).isEmpty();
      server = server.restart(home, RealServer.QUIET);
      assertThat(planner.presses("Ask again").verdict()).isEqualTo(verdict);
    }
  }
}
