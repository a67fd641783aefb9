package multicut.cli.output;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.columns.Numerals;
import multicut.graph.BitSets;
import multicut.graph.Partition;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.pipeline.Marking;
import multicut.render.CutMap;
import multicut.render.Features;
import multicut.render.Features.Feature;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.Svg;
import multicut.resources.Memory;
import multicut.whatif.Impact;

/**
 * One cut: a multicut, the best that a budget buys, or one that was given.
 *
 * @param verdict a line on the cut, and then what is proven of it
 * @param impact present if the question has main roads
 * @param people present if it has facilities
 */
public record CutResult(
    NetworkQuestion asked,
    ChosenCut chosen,
    Remarks remarks,
    List<String> verdict,
    JsonObject figures,
    boolean certified,
    List<String> warnings,
    Optional<Impact> impact,
    Optional<CutOffTable> people,
    Optional<String> certificate)
    implements Result {
  CutResult(
      NetworkQuestion asked,
      ChosenCut chosen,
      Remarks remarks,
      List<String> verdict,
      JsonObject figures,
      boolean certified,
      List<String> warnings) {
    this(
        asked,
        chosen,
        remarks,
        verdict,
        figures,
        certified,
        warnings,
        Impact.of(asked.question(), chosen.cut(), asked.source().links()::name, Memory.unlimited()),
        CutOffTable.of(asked, chosen.cut(), chosen.closed()),
        Optional.empty());
  }

  public static CutResult of(NetworkQuestion asked, Answer answer) {
    return Findings.completing(
        new CutResult(
            asked,
            ChosenCut.of(answer),
            Remarks.NONE,
            CutReport.verdict(asked, answer),
            CutJson.summary(answer),
            answer.certified(),
            answer.warnings()));
  }

  public static CutResult of(NetworkQuestion asked, Coverage coverage) {
    return Findings.completing(
        new CutResult(
            asked,
            Marking.chosen(asked.question(), coverage, Memory.unlimited()),
            Remarks.NONE,
            CutReport.verdict(asked, coverage),
            CutJson.summary(coverage),
            coverage.certified(),
            coverage.warnings()));
  }

  /** This result with more to say. */
  CutResult and(
      Remarks more,
      List<String> lines,
      Consumer<JsonObject> addFigures,
      List<String> moreWarnings) {
    JsonObject all = figures.deepCopy();
    addFigures.accept(all);
    return new CutResult(
        asked,
        chosen,
        remarks.and(more),
        Stream.concat(verdict.stream(), lines.stream()).toList(),
        all,
        certified,
        Stream.concat(warnings.stream(), moreWarnings.stream()).distinct().toList(),
        impact,
        people,
        certificate);
  }

  CutResult certifiedIf(boolean holds) {
    return proven(certified && holds, certificate);
  }

  CutResult withCertificate(String text) {
    return proven(certified, Optional.of(text));
  }

  private CutResult proven(boolean isCertified, Optional<String> proof) {
    return new CutResult(
        asked, chosen, remarks, verdict, figures, isCertified, warnings, impact, people, proof);
  }

  BitSet elements() {
    return asked.question().elementsOf(chosen.cut(), chosen.closed());
  }

  /** The cut's links, its nodes, and then the additions. */
  IntStream listed() {
    return IntStream.concat(elements().stream(), remarks.additions().stream());
  }

  CutMap map() {
    return asked.mapOf(chosen, remarks.highlights());
  }

  /**
   * For a table, which has no other place for the gates of a cordon. Several on one link are listed
   * in one cell.
   */
  Stream<CutItem> rows() {
    Remarks gates =
        Remarks.onEach(
            BitSets.of(chosen.crossingPoints().keySet().stream().mapToInt(link -> link)),
            link ->
                new Remarks.Remark(
                    List.of(gateField("gateX", link, 0), gateField("gateY", link, 1)), ""));
    Remarks all = gates.and(remarks);
    return listed().mapToObj(element -> CutItem.of(asked, element, all));
  }

  private Field gateField(String name, int link, int axis) {
    double[] points = requireNonNull(chosen.crossingPoints().get(link));
    return Field.ofText(
        name,
        IntStream.range(0, points.length / 2)
            .mapToObj(at -> Numerals.plain(points[2 * at + axis]))
            .collect(Collectors.joining(";")));
  }

  @Override
  public List<String> report() {
    List<String> body = new ArrayList<>(CutReport.items(this));
    Filters.of(this).ifPresent(filters -> body.addAll(filters.table()));
    people.ifPresent(table -> body.addAll(table.lines()));
    return CutReport.lines(asked, body, verdict);
  }

  @Override
  public JsonObject summaryJson() {
    JsonObject json = figures.deepCopy();
    json.addProperty("partCount", chosen.parts().map(Partition::count).orElse(null));
    return json;
  }

  @Override
  public void addListTo(JsonObject json) {
    json.add("cut", listOf(elements()));
    if (!remarks.additions().isEmpty()) {
      json.add("missing", listOf(remarks.additions()));
    }
  }

  private JsonElement listOf(BitSet elements) {
    return Json.of(
        elements.stream()
            .mapToObj(element -> CutJson.row(asked, chosen, CutItem.of(asked, element, remarks)))
            .toList());
  }

  @Override
  public String csv() throws IOException {
    return CutCsv.of(asked, rows().toList());
  }

  @Override
  public String svg(String credit) {
    return Svg.of(
        map(),
        Stream.concat(verdict.stream(), Stream.of(credit).filter(text -> !text.isEmpty())).toList(),
        node ->
            Optional.of(asked.file().nodes().names().text(node)).filter(name -> !name.isEmpty()),
        asked.exits());
  }

  @Override
  public MapAnswer onMap() {
    MapData data = new MapData(asked, map());
    JsonObject json = data.json();
    json.add("cut", data.items(listed(), remarks));
    json.add("verdict", Json.of(verdict));
    people.ifPresent(table -> json.add(CutOffTable.COLUMN, table.onMap(data)));
    Filters.of(this)
        .ifPresent(
            filters -> json.add("neighbourhoods", NeighbourhoodMap.of(filters, data.grid())));
    return new MapAnswer(json, data::details);
  }

  @Override
  public Stream<Feature> features(boolean withNetwork, boolean withRegions) {
    CutMap map = map();
    IntFunction<Map<String, JsonElement>> properties =
        element -> CutItem.of(asked, element, remarks).jsonWithoutWeight();
    return Stream.of(
            people.stream().flatMap(table -> Features.ofPlaces(map, table.cutOff())),
            Features.of(
                map,
                withNetwork,
                withRegions,
                properties,
                node -> properties.apply(asked.file().links().count() + node)),
            beside(map, "missing", remarks.additions()),
            beside(map, "madeTwoWay", remarks.highlighted(Highlight.Kind.TWO_WAY)))
        .flatMap(features -> features);
  }

  private Stream<Feature> beside(CutMap map, String kind, BitSet elements) {
    return elements.stream()
        .boxed()
        .flatMap(
            element ->
                Features.ofElement(map, kind, element, CutItem.of(asked, element, remarks).json())
                    .stream());
  }
}
