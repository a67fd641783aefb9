package multicut.cli.output;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import multicut.cli.question.NetworkQuestion;
import multicut.files.FileNetwork.Family;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Separation;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.render.Json;
import org.jspecify.annotations.Nullable;

/** A result as JSON, with the columns of the procedures' summary. */
public final class CutJson {
  /** How long each step took. */
  public record Times(Duration reading, Duration computing, Duration writing) {}

  private CutJson() {}

  public static String of(
      NetworkQuestion asked, Result result, Times times, List<String> warnings) {
    Network network = asked.question().network();
    JsonObject json = result.summaryJson();
    json.addProperty("nodeCount", asked.question().nodeCount());
    json.addProperty("relationshipCount", network.edgeCount());
    json.addProperty("terminalCount", network.terminals().count());
    json.addProperty("pairCount", network.terminals().demands().pairCount());
    json.addProperty("preProcessingMillis", times.reading.toMillis());
    json.addProperty("computeMillis", times.computing.toMillis());
    json.addProperty("writeMillis", times.writing.toMillis());
    json.add("warnings", Json.of(warnings));
    json.add("configuration", configuration(asked));
    result.addListTo(json);
    return Json.text(json);
  }

  static JsonObject summary(Answer answer) {
    JsonObject json = weightAndSize(ChosenCut.of(answer));
    json.add("lowerBound", Json.of(answer.lowerBound()));
    json.add("gap", Json.of(answer.gap()));
    json.addProperty("certified", answer.certified());
    json.addProperty("method", answer.method());
    json.addProperty(
        "eulerGenus", answer.eulerGenus().isPresent() ? answer.eulerGenus().getAsInt() : null);
    json.add("drawnWeight", null);
    json.add("drawnRelationships", null);
    Filters.COLUMNS.forEach(name -> json.add(name, null));
    return json;
  }

  static JsonObject summary(Coverage coverage) {
    JsonObject json = weightAndSize(ChosenCut.of(coverage, Optional.empty()));
    add(coverage.separated(), json);
    json.add("upperBound", Json.of(coverage.upperBound()));
    json.add("gap", Json.of(coverage.gap()));
    json.addProperty("certified", coverage.certified());
    json.add("interceptedWeight", null);
    json.add(CutOffTable.COLUMN, null);
    Filters.COLUMNS.forEach(name -> json.add(name, null));
    return json;
  }

  static JsonObject weightAndSize(ChosenCut chosen) {
    JsonObject json = new JsonObject();
    json.add("cutWeight", Json.of(chosen.weight()));
    json.addProperty("cutSize", chosen.size());
    return json;
  }

  static void add(Separation separated, JsonObject json) {
    json.add("separatedWeight", Json.of(separated.weight()));
    json.addProperty("separatedPairCount", separated.pairCount());
    json.add("totalPairWeight", Json.of(separated.totalWeight()));
  }

  static JsonObject row(NetworkQuestion asked, ChosenCut chosen, CutItem item) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", item.kind());
    item.json().forEach(json::add);
    if (item.isLink()) {
      Network network = asked.question().network();
      json.addProperty("sourcePart", partOf(chosen, network.from()[item.index()]));
      json.addProperty("targetPart", partOf(chosen, network.to()[item.index()]));
      double[] all = chosen.crossingPoints().getOrDefault(item.index(), Geography.STRAIGHT);
      double[][] points = new double[all.length / 2][];
      Arrays.setAll(points, at -> Arrays.copyOfRange(all, 2 * at, 2 * at + 2));
      json.add("crossingPoints", Json.of(points));
    }
    return json;
  }

  private static @Nullable Integer partOf(ChosenCut chosen, int node) {
    return chosen.parts().map(parts -> parts.of(node)).filter(part -> part >= 0).orElse(null);
  }

  /** The values in effect of the keys that have flags. */
  private static JsonObject configuration(NetworkQuestion asked) {
    Configuration keys = asked.keys();
    JsonObject json = new JsonObject();
    Keys.all().stream()
        .filter(key -> key.flag().isPresent() || !key.switches().isEmpty())
        .filter(
            key -> asked.file().family() == Family.DATABASE || !Keys.OF_A_DATABASE.contains(key))
        .forEach(key -> json.add(key.name(), Json.of(keys.plain(key).orElse(null))));
    return json;
  }
}
