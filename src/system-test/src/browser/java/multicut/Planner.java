package multicut;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.Served;

/**
 * Someone at the workbench, with a mouse. Places are given by their column and row in {@link
 * #town}.
 */
record Planner(Page page, Served served, List<String> errors) implements AutoCloseable {

  private static final int SIDE = 13;

  /** Returns once the first question has been dealt with. */
  static Planner at(Page page, Served served) {
    Planner planner = new Planner(page, served, new ArrayList<>());
    page.onPageError(planner.errors::add);
    page.onRequest(
        request -> {
          if (!request.url().matches("(blob:)?http://" + served.address().getAuthority() + "/.*")) {
            planner.errors.add(request.url());
          }
        });
    page.navigate(served.address().toString());
    return planner.waits();
  }

  /**
   * A grid with a main road every six streets, some one-way streets, people, and a named square in
   * each corner.
   */
  static Path town(Samples samples) {
    Random random = new Random(1);
    StringBuilder nodes = new StringBuilder("id,name,lon,lat,people\n");
    StringBuilder links = new StringBuilder("source,target,name,highway,oneway,weight,lanes\n");
    for (int x = 0; x < SIDE; x++) {
      for (int y = 0; y < SIDE; y++) {
        String name =
            x % 12 == 0 && y % 12 == 0
                ? (y == 0 ? "South" : "North") + (x == 0 ? "west" : "east") + " Square"
                : "";
        nodes.append(
            "%d_%d,%s,%s,%s,%d\n"
                .formatted(x, y, name, longitude(x), latitude(y), random.nextInt(90)));
        for (boolean isAvenue : new boolean[] {false, true}) {
          int line = isAvenue ? x : y;
          if ((isAvenue ? y : x) > 0) {
            links.append(
                "%d_%d,%d_%d,%s %d,%s,%s,%d,%d\n"
                    .formatted(
                        isAvenue ? x : x - 1,
                        isAvenue ? y - 1 : y,
                        x,
                        y,
                        isAvenue ? "Avenue" : "Street",
                        line,
                        line % 6 == 0 ? "primary" : "residential",
                        line % 3 == 1,
                        1 + random.nextInt(99),
                        1 + random.nextInt(3)));
          }
        }
      }
    }
    samples.write("town/nodes.csv", nodes.toString());
    return samples.write("town/edges.csv", links.toString()).getParent();
  }

  static double longitude(double column) {
    return (7000 + 1.5 * column) / 1000;
  }

  static double latitude(double row) {
    return (50_000 + row) / 1000;
  }

  /** Until every edit has been made, and the question has been answered or refused. */
  Planner waits() {
    page.evaluate("() => edits");
    page.waitForFunction("() => document.body.dataset.state !== 'searching'");
    return this;
  }

  double[] pixel(double column, double row) {
    return WithMap.pixelOf(page, longitude(column), latitude(row));
  }

  Planner clicks(double column, double row) {
    double[] pixel = pixel(column, row);
    page.mouse().click(pixel[0], pixel[1]);
    return waits();
  }

  /** Columns and rows in turn. */
  Planner draws(double... corners) {
    for (int at = 0; at <= corners.length; at += 2) {
      clicks(corners[at % corners.length], corners[at % corners.length + 1]);
    }
    return this;
  }

  Planner drags(Locator handle, double column, double row) {
    double[] pixel = pixel(column, row);
    handle.hover();
    page.mouse().down();
    page.mouse().move(pixel[0], pixel[1], new Mouse.MoveOptions().setSteps(4));
    page.mouse().up();
    return waits();
  }

  /** Clicks the middle of a member of the cut. */
  Planner clicksMember(int row) {
    List<?> place =
        (List<?>)
            page.evaluate(
                "row => [halfway(places(answer.cut[row].line)).place].flatMap(at => [at.lng, at.lat])",
                row);
    double[] pixel =
        WithMap.pixelOf(
            page, ((Number) place.get(0)).doubleValue(), ((Number) place.get(1)).doubleValue());
    page.mouse().click(pixel[0], pixel[1]);
    return waits();
  }

  /** A tab, a tool or a box. */
  Planner ticks(String label) {
    page.locator("label:visible:has([type=radio], [type=checkbox])")
        .filter(new Locator.FilterOptions().setHasText(label))
        .first()
        .click();
    return waits();
  }

  Planner presses(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
        .click();
    return waits();
  }

  Planner chooses(String menu, String entry) {
    page.locator(menu).selectOption(new SelectOption().setLabel(entry));
    return waits();
  }

  Planner types(String field, Object value) {
    page.locator(field).fill(value.toString());
    page.locator(field).press("Enter");
    return waits();
  }

  Planner finds(String text, String name) {
    page.locator("#search").fill(text);
    page.locator("#found").getByText(name).click();
    return waits();
  }

  /** The file that a button downloads. */
  Path downloads(String button) {
    return page.waitForDownload(
            () ->
                page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                    .click())
        .path();
  }

  JsonNode question() {
    return Cli.json((String) page.evaluate("() => JSON.stringify(state.question)"));
  }

  /** A point or a disc of the question, as it is typed on the command line. */
  String word(String pointer) {
    JsonNode given = question().at(pointer);
    JsonNode point = given.has("of") ? given.get("of") : given;
    return "@"
        + point.get("longitude")
        + ","
        + point.get("latitude")
        + (given.has("of") ? "," + given.get("within") : "");
  }

  /** The lines of the verdict, which must be there. */
  List<String> verdict() {
    assertThat(page.locator("body").getAttribute("data-state"))
        .as(page.locator("#status").innerText())
        .isEqualTo("answered");
    return page.locator("#verdict p").allTextContents();
  }

  @Override
  public void close() {
    page.close();
    served.close();
    assertThat(errors).isEmpty();
    assertThat(served.log().toString()).doesNotContain("Exception");
  }
}
