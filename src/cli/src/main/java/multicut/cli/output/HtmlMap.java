package multicut.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import multicut.cli.question.NetworkQuestion;
import multicut.render.Json;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.StringSubstitutor;

/**
 * One HTML page with the mapping library, the map's script and the data. Its content security
 * policy lets only those two scripts run, and lets a saved page request nothing but the tiles.
 *
 * @param credit may be empty
 * @param inputs the files that were read
 */
public record HtmlMap(
    String title, String credit, Optional<String> tiles, String tileOrigin, List<Path> inputs) {

  /**
   * What a page adds to the map that all share.
   *
   * @param connects what its script may call, as a content security policy names it
   */
  public record Purpose(String markup, String style, String script, String connects) {}

  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

  /** Each may use, as it loads, what those before it declare. */
  private static final String SCRIPTS =
      "data view scene legend network-layer base-map street-names terminals cut choices neighbourhoods people map";

  /** The page of {@code --map}. */
  String saved(NetworkQuestion asked, Result result, List<String> warnings) throws IOException {
    MapAnswer answer = result.onMap();
    JsonObject data = new JsonObject();
    data.add("network", BaseMap.of(asked.file()));
    data.add("answer", answer.cut());
    data.add("details", answer.details().get());
    data.add("warnings", Json.of(warnings.stream().map(this::withoutFolders).toList()));
    return page(new Purpose("", "", scripts(HtmlMap.class, "saved"), "'none'"), data);
  }

  /** The data must have the {@code network}. */
  public String page(Purpose purpose, JsonObject data) throws IOException {
    String library =
        "/*\n"
            + resource(LEAFLET + "LICENSE")
            + "*/\n"
            + resource(LEAFLET + "dist/leaflet.js").replaceFirst("//# sourceMappingURL=.*", "");
    String script = scripts(HtmlMap.class, SCRIPTS) + purpose.script;
    data.addProperty("title", title);
    data.addProperty("credit", credit);
    data.addProperty("tiles", tiles.orElse(null));
    Map<String, String> values =
        Map.of(
            "scriptHashes",
            hash(library) + " " + hash(script),
            "tileOrigin",
            tileOrigin,
            "connects",
            purpose.connects,
            "style",
            resource(LEAFLET + "dist/leaflet.css") + resource("map.css") + purpose.style,
            "markup",
            purpose.markup,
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

  /** A map is passed on, and must not tell where its maker keeps their files. */
  private String withoutFolders(String warning) {
    return inputs.stream()
        .map(Path::getParent)
        .filter(Objects::nonNull)
        .map(folder -> folder + File.separator)
        .filter(folder -> folder.length() > 2)
        // A folder goes before any that holds it.
        .sorted(Comparator.reverseOrder())
        .reduce(warning, (text, folder) -> text.replace(folder, ""));
  }

  /** Joins the scripts of these names, which lie beside a class. */
  public static String scripts(Class<?> beside, String names) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String name : names.split(" ", -1)) {
      all.append(resource(beside, name + ".js"));
    }
    return all.toString();
  }

  /** A browser hashes a script after it has turned its line ends into line feeds. */
  public static String resource(Class<?> beside, String name) throws IOException {
    try (InputStream file = beside.getResourceAsStream(name)) {
      return new String(requireNonNull(file, name).readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String resource(String name) throws IOException {
    return resource(HtmlMap.class, name);
  }

  private static String hash(String script) {
    return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(script)) + "'";
  }
}
