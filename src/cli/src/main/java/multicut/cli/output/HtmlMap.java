package multicut.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static multicut.model.BadInput.quote;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import multicut.model.BadInput;
import multicut.render.Json;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.StringSubstitutor;

/**
 * One HTML file with the mapping library, the map's script and the data. Its content security
 * policy lets only those two scripts run, and lets the page request nothing but the tiles.
 */
final class HtmlMap {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

  /** The group is the origin. */
  private static final Pattern TILE_URL =
      Pattern.compile(
          "(?=.*\\{z})(?=.*\\{x})(?=.*\\{-?y})(https?://(?:\\{s}\\.)?[\\w.-]+(?::\\d+)?)/(?:[^\\s{}]|\\{(?:[zxsr]|-?y)})*");

  /** Each may use, as it loads, what those before it declare. */
  private static final List<String> SCRIPTS =
      List.of(
          "data",
          "view",
          "legend",
          "network-layer",
          "base-map",
          "street-names",
          "terminals",
          "cut",
          "choices",
          "neighbourhoods",
          "people",
          "map");

  private HtmlMap() {}

  /** Returns the URL's origin, as a content security policy names it. */
  static String requireTileUrl(String url) {
    Matcher parts = TILE_URL.matcher(url);
    if (!parts.matches()) {
      throw new BadInput(
          "--tiles is "
              + quote(url)
              + ". Give a URL such as https://tiles.example.org/{z}/{x}/{y}.png.");
    }
    return parts.group(1).replace("{s}", "*");
  }

  static String of(
      Result result, String title, String credit, Optional<String> tiles, List<String> warnings)
      throws IOException {
    String library =
        "/*\n"
            + resource(LEAFLET + "LICENSE")
            + "*/\n"
            + resource(LEAFLET + "dist/leaflet.js").replaceFirst("//# sourceMappingURL=.*", "");
    StringBuilder scripts = new StringBuilder();
    for (String name : SCRIPTS) {
      scripts.append(resource(name + ".js"));
    }
    String script = scripts.toString();
    JsonObject data = result.mapJson();
    data.addProperty("title", title);
    data.addProperty("credit", credit);
    data.add("warnings", Json.of(warnings));
    data.addProperty("tiles", tiles.orElse(null));
    Map<String, String> values =
        Map.of(
            "scriptHashes",
            hash(library) + " " + hash(script),
            "tileOrigin",
            tiles.map(HtmlMap::requireTileUrl).orElse(""),
            "style",
            resource(LEAFLET + "dist/leaflet.css") + resource("map.css"),
            "library",
            library,
            "script",
            script,
            // No name can then end the script element, or open a comment in it.
            "data",
            Json.text(data).replace("<", "\\u003c"));
    return new StringSubstitutor(values)
        .setDisableSubstitutionInValues(true)
        .replace(resource("map.html"));
  }

  /** A browser hashes a script after it has turned its line ends into line feeds. */
  private static String resource(String name) throws IOException {
    try (InputStream file = HtmlMap.class.getResourceAsStream(name)) {
      return new String(requireNonNull(file, name).readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String script) {
    return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(script)) + "'";
  }
}
