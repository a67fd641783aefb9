package multicut;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/**
 * Each kind of question is asked with the mouse, and must get the verdict that {@code solve} gives
 * it as flags.
 */
interface WorkbenchQuestions {

  /** On {@link Planner#town}. */
  Planner open();

  /** On the same network. */
  Cli solve(Object... words);

  Samples samples();

  private void assertAsSolve(Planner planner, Object... words) {
    Cli run = solve(words);
    assertThat(run.out().lines()).as(run.err()).containsSubsequence(planner.verdict());
    assertThat(planner.verdict().get(0)).containsPattern("of weight [1-9]");
  }

  @Test
  default void placesAreClickedDraggedAndFound() {
    try (Planner planner = open()) {
      planner.clicks(2.2, 9.1).clicks(9, 3.3);
      assertAsSolve(
          planner, planner.word("/terminals/0/members/0"), planner.word("/terminals/1/members/0"));
      List<String> before = planner.verdict();

      planner
          .drags(planner.page().locator(".handle.radius").first(), 4.5, 9.1)
          .drags(planner.page().locator(".handle.centre").last(), 9, 8);
      assertThat(planner.question().at("/terminals/0/members/0/within").asDouble())
          .isCloseTo(246, Offset.offset(6.0));
      assertThat(planner.question().at("/terminals/1/members/0/of/latitude").asDouble())
          .isCloseTo(Planner.latitude(8), Offset.offset(5e-5));
      assertThat(planner.verdict()).isNotEqualTo(before);

      planner
          .finds("southw", "Southwest Square")
          .clicks(12, 0)
          .chooses("[data-key=relationshipWeightProperty]", "lanes");
      assertAsSolve(
          planner,
          planner.word("/terminals/0/members/0"),
          planner.word("/terminals/1/members/0"),
          "Southwest Square",
          "Southeast Square",
          "--weight",
          "lanes");
    }
  }

  @Test
  default void pairsAndRulesAreChosen() {
    try (Planner planner = open()) {
      planner
          .clicks(0, 0)
          .clicks(12, 12)
          .ticks("Polygon")
          .draws(4.5, 4.5, 7.5, 4.5, 7.5, 7.5, 4.5, 7.5);
      Path zone =
          samples()
              .write(
                  "zone.csv",
                  "name,wkt\nArea,\""
                      + planner.question().at("/terminals/2/members/0/within").asText()
                      + "\"\n");
      Object[] places = {"Southwest Square", "Northeast Square", "--zones", zone};
      assertAsSolve(planner, places);

      planner.ticks("Follow one-way streets");
      assertAsSolve(planner, places, "--one-way");

      planner.ticks("Follow one-way streets").page().locator("#pairs summary").click();
      planner.ticks("Southwest Square – Northeast Square").ticks("Southwest Square – Area");
      assertAsSolve(planner, places, "--pair", "Northeast Square", "Area");

      planner
          .chooses("[data-key=cut]", "junctions")
          .chooses("[data-key=nodeWeightProperty]", "people");
      assertAsSolve(
          planner,
          places,
          "--pair",
          "Northeast Square",
          "Area",
          "--cut",
          "nodes",
          "--node-weight",
          "people");
    }
  }

  @Test
  default void linksAreForbiddenKeptAndSparedAndCutsCompared() {
    try (Planner planner = open()) {
      planner.clicks(3, 3).clicks(9, 9);
      Object[] places = {
        planner.word("/terminals/0/members/0"), planner.word("/terminals/1/members/0")
      };
      List<String> free = planner.verdict();

      planner.clicksMember(0).presses("Forbid it");
      assertThat(planner.verdict()).isNotEqualTo(free);
      planner.ticks("Existing").clicksMember(1);
      Object[] marks = {
        "--never", planner.word("/never/0"), "--existing", planner.word("/existing/0")
      };
      assertAsSolve(planner, places, marks);
      assertThat(planner.page().locator("#rows").innerText()).contains("Cut already");

      planner.ticks("Cost to spare");
      assertAsSolve(planner, places, marks, "--sensitivity");
      assertThat(planner.page().locator("#rows").innerText()).contains("to spare");

      planner.ticks("Alternatives").ticks("2: weight");
      assertAsSolve(planner, places, marks, "--alternatives", 3);
      assertThat(planner.verdict()).last().asString().contains("with the best");

      planner.ticks("Best cut").page().locator(".badge").first().click();
      planner.waits().page().locator("[data-list=existing] .chip").click();
      assertThat(planner.waits().verdict()).isEqualTo(free);
    }
  }

  @Test
  default void aCordonIsDrawnAndTightened() {
    try (Planner planner = open()) {
      planner.ticks("Cordon").draws(2.5, 2.5, 9.5, 2.6, 9.4, 9.5, 2.6, 8.5).types("#slack", 90);
      planner.drags(planner.page().locator(".handle.corner").first(), 1.5, 1.6);
      Path outline =
          samples()
              .write("outline.csv", "wkt\n\"" + planner.question().get("cordon").asText() + "\"\n");

      assertThat(planner.question().get("cordon").asText()).startsWith("POLYGON ((7.002");
      assertAsSolve(planner, "--cordon", outline, "--slack", 90);
    }
  }

  @Test
  default void shortcutsAreStoppedInATownAndInOneNeighbourhood() {
    try (Planner planner = open()) {
      planner.ticks("Shortcuts");
      assertAsSolve(planner, "--shortcuts");

      planner.clicks(0.3, 3);

      assertAsSolve(planner, "--shortcuts", "--neighbourhoods", planner.word("/neighbourhoods/0"));
      assertThat(planner.verdict().toString()).contains("in 1 neighbourhood");
    }
  }

  @Test
  default void peopleAreCutOff() {
    try (Planner planner = open()) {
      planner
          .ticks("Cut off")
          .clicks(3, 3)
          .clicks(10, 8)
          .chooses("[data-key=populationProperty]", "people")
          .types("[data-key=budget]", 120);

      assertAsSolve(
          planner,
          "--facilities",
          planner.word("/facilities/0"),
          "--facilities",
          planner.word("/facilities/1"),
          "--population",
          "people",
          "--budget",
          120);
    }
  }

  @Test
  default void aBudgetIsSpentAndItsCurveShown() {
    try (Planner planner = open()) {
      planner
          .clicks(0, 0)
          .clicks(12, 12)
          .clicks(12, 0)
          .ticks("Budget")
          .chooses("[data-key=relationshipWeightProperty]", "1")
          .types("[data-key=budget]", 2);
      planner.page().locator("#pairs summary").click();
      planner.types("#pairs [type=number] >> nth=2", 7);
      Path trips =
          samples()
              .write(
                  "trips.csv", "origin,destination,trips\n0_0,12_12,1\n0_0,12_0,1\n12_12,12_0,7\n");

      assertAsSolve(planner, "--pairs", trips, "--weight", "none", "--budget", 2);
      assertThat(planner.verdict().get(1)).contains("8 of 9");
      planner
          .types("[data-key=budget]", 4)
          .ticks("Every budget")
          .page()
          .locator("#budget")
          .fill("1");
      assertThat(planner.verdict().get(1)).contains("8 of 9");
    }
  }
}
