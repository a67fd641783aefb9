package multicut.cli.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.Links;
import multicut.files.columns.Column;
import multicut.files.columns.Numerals;
import multicut.model.Coverage;
import multicut.model.CoverageCurve;
import multicut.model.Question;
import multicut.render.CurveChart;
import multicut.render.Features.Feature;
import multicut.render.Json;
import multicut.render.Verdict;
import org.jspecify.annotations.Nullable;

/** The best cut for each worthwhile budget. The points rise from the budget 0. */
public record CurveResult(NetworkQuestion asked, CoverageCurve curve) implements Result {
  private static final List<String> COLUMNS =
      List.of(
          "cutWeight",
          "cutSize",
          "separatedWeight",
          "separatedPairCount",
          "totalPairWeight",
          "upperBound",
          "certified");

  /** A link goes by its ends too, since the stretches of one OpenStreetMap way share an id. */
  private record CutLink(String id, String source, String target) {}

  private record PointOnMap(
      String budget, List<String> verdict, int[] items, @Nullable JsonElement cutOff) {}

  @Override
  public boolean certified() {
    return curve.certified();
  }

  @Override
  public List<String> warnings() {
    return curve.warnings();
  }

  @Override
  public List<String> report() {
    String layout = "%12s %16s %7s %16s%s";
    List<String> table = new ArrayList<>();
    table.add(
        layout.formatted(
            "budget", isAboutPeople() ? "cut off" : "separated", "share", "upper bound", ""));
    for (Coverage point : curve.points()) {
      table.add(
          layout.formatted(
              Verdict.digits(point.cutWeight()),
              Verdict.digits(point.separated().weight()),
              Verdict.share(point.separated()),
              Verdict.upperBound(point.separated().weight(), point.upperBound()),
              point.certified() ? "" : "  not certified"));
    }
    String verdict =
        (isAboutPeople()
                ? "Curve: %s, for %s people in all. %s"
                : "Curve: %s, for a pair weight of %s in all. %s")
            .formatted(
                Verdict.count(curve.points().size(), "budget"),
                Verdict.digits(curve.points().get(0).separated().totalWeight()),
                certified() ? "Certified." : "Not certified.");
    return CutReport.lines(asked, table, List.of(verdict));
  }

  @Override
  public JsonObject summaryJson() {
    JsonObject json = new JsonObject();
    json.addProperty("certified", certified());
    return json;
  }

  @Override
  public void addListTo(JsonObject json) {
    json.add("curve", Json.of(curve.points().stream().map(this::pointJson).toList()));
  }

  @Override
  public String csv() throws IOException {
    return CutCsv.table(
        COLUMNS,
        curve.points().stream()
            .map(
                point ->
                    List.of(
                        Numerals.plain(point.cutWeight()),
                        String.valueOf(point.size()),
                        Numerals.plain(point.separated().weight()),
                        String.valueOf(point.separated().pairCount()),
                        Numerals.plain(point.separated().totalWeight()),
                        Numerals.plain(point.upperBound()),
                        String.valueOf(point.certified()))));
  }

  /** The chart holds nothing of the map, so it needs no credit. */
  @Override
  public String svg(String credit) {
    return CurveChart.of(curve.points(), isAboutPeople(), 560, 340);
  }

  /**
   * The map's {@code cut} lists all that any budget cuts, and each point has its {@code items} as
   * places in that list. Parts differ from point to point, so none is drawn.
   */
  @Override
  public MapAnswer onMap() {
    Question question = asked.question();
    int[] all =
        curve.points().stream()
            .flatMapToInt(point -> question.elementsOf(point.cut(), point.closed()).stream())
            .distinct()
            .sorted()
            .toArray();
    MapData data = MapData.withNoCut(asked);
    Function<Coverage, PointOnMap> onMap =
        point ->
            new PointOnMap(
                Verdict.digits(point.cutWeight()),
                CutReport.verdict(asked, point),
                question.elementsOf(point.cut(), point.closed()).stream()
                    .map(element -> Arrays.binarySearch(all, element))
                    .toArray(),
                CutOffTable.of(asked, point.cut(), point.closed())
                    .map(table -> table.onMap(data))
                    .orElse(null));
    JsonObject json = data.json();
    json.add("cut", data.items(IntStream.of(all), Remarks.NONE));
    json.addProperty("chart", CurveChart.of(curve.points(), isAboutPeople(), 332, 250));
    json.add("curve", Json.of(curve.points().stream().map(onMap).toList()));
    return new MapAnswer(json, data::details);
  }

  /** {@link OutputFlags#requirePossible} refuses these for a curve. */
  @Override
  public Stream<Feature> features(boolean withNetwork, boolean withRegions) {
    throw new IllegalStateException("A curve has no features");
  }

  private boolean isAboutPeople() {
    return asked.question().people().isPresent();
  }

  private JsonObject pointJson(Coverage point) {
    Links links = asked.file().links();
    Column nodeIds = asked.file().nodes().ids();
    IntFunction<CutLink> ofLink =
        link ->
            new CutLink(
                links.ids().text(link),
                nodeIds.text(links.from()[link]),
                nodeIds.text(links.to()[link]));
    JsonObject json = CutJson.summary(point);
    json.add("relationships", Json.of(point.cut().stream().mapToObj(ofLink).toList()));
    json.add("nodes", Json.of(point.closed().stream().mapToObj(nodeIds::text).toList()));
    return json;
  }
}
