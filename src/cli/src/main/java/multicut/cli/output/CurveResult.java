package multicut.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import multicut.cli.question.FileQuestion;
import multicut.files.Links;
import multicut.files.Numerals;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.CoverageCurve;
import multicut.render.CurveChart;
import multicut.render.Json;
import multicut.render.Verdict;

/** The best cut for each worthwhile budget. The points rise from the budget 0. */
public record CurveResult(FileQuestion asked, CoverageCurve curve) implements Result {
  private static final List<String> COLUMNS =
      List.of(
          "cutWeight",
          "cutSize",
          "separatedWeight",
          "separatedPairCount",
          "totalPairWeight",
          "upperBound",
          "certified");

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
    table.add(layout.formatted("budget", "separated", "share", "upper bound", ""));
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
        "Curve: %s, for a pair weight of %s in all. %s"
            .formatted(
                Verdict.count(curve.points().size(), "budget"),
                Verdict.digits(curve.points().get(0).separated().totalWeight()),
                certified() ? "Certified." : "Not certified.");
    return CutReport.lines(asked, table, List.of(verdict));
  }

  @Override
  public String summaryJson() {
    return Json.member("certified", String.valueOf(certified()));
  }

  @Override
  public String listJson() {
    return Json.member("curve", Json.list(curve.points().stream().map(this::pointJson)));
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
                        String.valueOf(point.cut().cardinality() + point.closed().cardinality()),
                        Numerals.plain(point.separated().weight()),
                        String.valueOf(point.separated().pairCount()),
                        Numerals.plain(point.separated().totalWeight()),
                        Numerals.plain(point.upperBound()),
                        String.valueOf(point.certified()))));
  }

  /** The chart holds nothing of the map, so it needs no credit. */
  @Override
  public String svg(String credit) {
    return CurveChart.of(curve.points(), 560, 340);
  }

  /**
   * The map's {@code cut} lists all that any budget cuts, and each point has its {@code items} as
   * places in that list. Parts differ from point to point, so none is drawn.
   */
  @Override
  public String mapJson() {
    BitSet links = new BitSet();
    BitSet nodes = new BitSet();
    curve.points().forEach(point -> links.or(point.cut()));
    curve.points().forEach(point -> nodes.or(point.closed()));
    int[] allLinks = links.stream().toArray();
    int[] allNodes = nodes.stream().toArray();
    Function<Coverage, IntStream> items =
        point ->
            IntStream.concat(
                point.cut().stream().map(link -> Arrays.binarySearch(allLinks, link)),
                point.closed().stream()
                    .map(node -> allLinks.length + Arrays.binarySearch(allNodes, node)));
    return new MapData(asked, new ChosenCut(links, nodes, Map.of(), Optional.empty(), 0)).members()
        + Json.member("chart", Json.text(CurveChart.of(curve.points(), 332, 250)))
        + Json.member(
            "curve",
            Json.list(curve.points().stream().map(point -> pointOnMap(point, items.apply(point)))));
  }

  private String pointOnMap(Coverage point, IntStream items) {
    return Json.object(
        Json.member("budget", Json.text(Verdict.digits(point.cutWeight()))),
        Json.member("verdict", Json.list(CutReport.verdict(asked, point).stream().map(Json::text))),
        Json.member("items", Json.list(items.mapToObj(Json::number))));
  }

  /** A link goes by its ends too, since the stretches of one OpenStreetMap way share an id. */
  private String pointJson(Coverage point) {
    Links links = asked.file().links();
    IntFunction<String> idOfNode = node -> Json.text(asked.file().nodes().ids().text(node));
    IntFunction<String> ofLink =
        link ->
            Json.object(
                Json.member("id", Json.text(links.ids().text(link))),
                Json.member("source", idOfNode.apply(links.from()[link])),
                Json.member("target", idOfNode.apply(links.to()[link])));
    return Json.object(
        CutJson.summary(point),
        Json.member("relationships", Json.list(point.cut().stream().mapToObj(ofLink))),
        Json.member("nodes", Json.list(point.closed().stream().mapToObj(idOfNode))));
  }
}
