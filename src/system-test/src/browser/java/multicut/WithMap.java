package multicut;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Opens the HTML map of a command in Chromium. */
abstract class WithMap extends WithSamples {
  static final Path TOWN = Samples.named("town.osm");

  static Chromium chromium;
  final List<String> requests = new ArrayList<>();
  final List<String> errors = new ArrayList<>();

  @BeforeAll
  static void start() {
    chromium = new Chromium();
  }

  @AfterAll
  static void stop() {
    chromium.close();
  }

  Page open(Object... words) {
    return openOn(chromium.newPage(), words);
  }

  Page openOnPhone(int width, int height, Object... words) {
    return openOn(chromium.newTouchPage(width, height), words);
  }

  private Page openOn(Page page, Object... words) {
    Path map = folder.resolve("cut.html");
    Cli.solve(words, "--map", map);
    page.onRequest(request -> requests.add(request.url()));
    page.onPageError(errors::add);
    page.onConsoleMessage(message -> errors.add(message.text()));
    page.navigate(map.toUri().toString());
    page.waitForFunction("() => !network.isLoading()");
    return page;
  }

  /** Where a place is in the window, as x and y. */
  static double[] pixelOf(Page page, double longitude, double latitude) {
    List<?> pixel =
        (List<?>)
            page.evaluate(
                "([x, y]) => { const at = map.latLngToContainerPoint([y, x]); const box = map.getContainer().getBoundingClientRect(); return [at.x + box.x, at.y + box.y]; }",
                List.of(longitude, latitude));
    return pixel.stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  static void hover(Page page, double longitude, double latitude) {
    double[] pixel = pixelOf(page, longitude, latitude);
    page.mouse().move(pixel[0], pixel[1]);
  }

  static int inkOn(Page page, String pane) {
    return (int)
        page.evaluate(
            """
        pane => [...document.querySelectorAll(`.leaflet-${pane}-pane canvas`)]
            .map(canvas => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data)
            .reduce((sum, pixels) => sum + pixels.filter((value, at) => at % 4 === 3 && value > 0).length, 0)""",
            pane);
  }
}
