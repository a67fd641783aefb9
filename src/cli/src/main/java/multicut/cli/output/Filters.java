package multicut.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.cli.output.Remarks.Remark;
import multicut.cli.question.NetworkQuestion;
import multicut.files.CopyNames;
import multicut.files.columns.Column;
import multicut.files.columns.Numerals;
import multicut.graph.BitSets;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.Verdict;
import multicut.whatif.Impact;

/** A cut as a plan for neighbourhoods: its bus gates, its two-way streets and its table. */
record Filters(CutResult result, Impact impact) {
  /** The members that it adds to the JSON. */
  static final List<String> COLUMNS =
      List.of("meanDetour", "longestDetour", "madeTwoWay", "neighbourhoods");

  private static final int LISTED = 10;

  /** Absent unless the question has main roads. */
  static Optional<Filters> of(CutResult result) {
    return result.impact().map(impact -> new Filters(result, impact));
  }

  CutResult completed() {
    BitSet busGates = busGates();
    Remarks remarks =
        new Remarks(
            Map.of(),
            new BitSet(),
            List.of(
                new Highlight(
                    Highlight.Kind.BUS_GATE,
                    BitSets.without(
                        busGates, result.remarks().highlighted(Highlight.Kind.NEEDLESS))),
                new Highlight(Highlight.Kind.TWO_WAY, impact.madeTwoWay())));
    Map<Integer, Remark> onFilters = new HashMap<>();
    for (int at = 0; at < impact.rows().size(); at++) {
      Field home = Field.of("neighbourhood", at + 1);
      IntStream.of(impact.rows().get(at).filters())
          .forEach(
              link ->
                  onFilters.put(
                      link,
                      new Remark(
                          List.of(home, Field.of("busGate", busGates.get(link))),
                          busGates.get(link) ? "buses pass" : "")));
    }
    return result.and(
        remarks.and(new Remarks(onFilters, new BitSet(), List.of())),
        verdict(busGates.cardinality()),
        this::addTo,
        impact.warning().stream().toList());
  }

  /** The neighbourhoods with most shortcuts, for the report. */
  List<String> table() {
    String format = "  %9s %8s %8s  %s";
    List<String> lines =
        new ArrayList<>(
            List.of("", format.formatted("shortcuts", "filters", "detour", "neighbourhood")));
    for (int at = 0; at < Math.min(LISTED, impact.rows().size()); at++) {
      Impact.Row row = impact.rows().get(at);
      lines.add(
          format.formatted(
              row.shortcuts(), row.filters().length, length(row.meanDetour()), nameOf(at)));
    }
    if (impact.rows().size() > LISTED) {
      lines.add("  ... and more. --out-neighbourhoods table.csv lists all.");
    }
    return impact.rows().isEmpty() ? List.of() : lines;
  }

  String csv() throws IOException {
    return CutCsv.table(
        List.of(
            "neighbourhood",
            "name",
            "shortcuts",
            "openShortcuts",
            "filters",
            "meanDetour",
            "longestDetour",
            "madeTwoWay"),
        IntStream.range(0, impact.rows().size())
            .mapToObj(at -> fieldsOf(at).stream().map(Field::text).toList()));
  }

  /** Its number, since two may share a name or have none. */
  String nameOf(int row) {
    return (row + 1 + " " + impact.rows().get(row).name()).strip();
  }

  /** In metres if it was measured on the globe. A column's unit is not known. */
  String length(double length) {
    NetworkQuestion asked = result.asked();
    if (Double.isInfinite(length)) {
      return "no way";
    }
    return asked.keys().measuresOnMap() && asked.geography().orElseThrow().positions().geographic()
        ? Math.round(length) + " m"
        : Numerals.plain(new BigDecimal(length, new MathContext(3)).doubleValue());
  }

  private List<Field> fieldsOf(int at) {
    Impact.Row row = impact.rows().get(at);
    return List.of(
        Field.of("neighbourhood", at + 1),
        Field.ofText("name", row.name()),
        Field.of("shortcuts", row.shortcuts()),
        Field.of("openShortcuts", row.openShortcuts()),
        Field.of("filters", row.filters().length),
        Field.of("meanDetour", row.meanDetour()),
        Field.of("longestDetour", row.longestDetour()),
        Field.ofElements(
            "madeTwoWay",
            result.asked(),
            IntStream.of(row.edges()).filter(impact.madeTwoWay()::get).toArray()));
  }

  private BitSet busGates() {
    Optional<Column> bus =
        Optional.ofNullable(result.asked().file().links().table().columns().get(CopyNames.BUS));
    return BitSets.of(
        impact.rows().stream()
            .flatMapToInt(row -> IntStream.of(row.filters()))
            .filter(
                link ->
                    bus.filter(column -> column.text(link).matches("(?i)yes|true|1")).isPresent()));
  }

  private List<String> verdict(int busGates) {
    int all = impact.rows().stream().mapToInt(Impact.Row::shortcuts).sum();
    int open = impact.rows().stream().mapToInt(Impact.Row::openShortcuts).sum();
    List<String> lines = new ArrayList<>();
    lines.add(
        "The filters stop %s of %s in %s%s."
            .formatted(
                Verdict.digits(all - open),
                Verdict.count(all, "shortcut"),
                Verdict.count(impact.rows().size(), "neighbourhood"),
                busGates == 0 ? "" : ", with " + Verdict.count(busGates, "bus gate")));
    lines.add(
        impact
            .warning()
            .orElseGet(
                () ->
                    "Everyone keeps a way to a main road: %s longer on average, and at most %s."
                        .formatted(length(impact.meanDetour()), length(impact.longestDetour()))));
    if (!impact.madeTwoWay().isEmpty()) {
      lines.add(
          "To become two-way: %s, such as %s."
              .formatted(
                  Verdict.count(impact.madeTwoWay().cardinality(), "link"),
                  result
                      .asked()
                      .labelOf(
                          impact.madeTwoWay().stream()
                              .boxed()
                              .min(
                                  Comparator.comparing(
                                      link ->
                                          result
                                              .asked()
                                              .file()
                                              .links()
                                              .names()
                                              .text(link)
                                              .isEmpty()))
                              .orElseThrow())));
    }
    return lines;
  }

  private void addTo(JsonObject json) {
    json.add("meanDetour", Json.of(impact.meanDetour()));
    json.add("longestDetour", Json.of(impact.longestDetour()));
    json.add(
        "madeTwoWay",
        Field.ofElements("madeTwoWay", result.asked(), impact.madeTwoWay().stream().toArray())
            .json());
    JsonArray rows = new JsonArray();
    for (int at = 0; at < impact.rows().size(); at++) {
      JsonObject row = new JsonObject();
      fieldsOf(at).forEach(field -> row.add(field.name(), field.json()));
      rows.add(row);
    }
    json.add("neighbourhoods", rows);
  }
}
