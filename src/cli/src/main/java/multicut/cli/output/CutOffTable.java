package multicut.cli.output;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.FileNetwork;
import multicut.files.columns.Column;
import multicut.files.columns.Numerals;
import multicut.model.CutOff;
import multicut.model.Weights;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.Verdict;

/** The places that a cut leaves with no way to a facility, in each form of output. */
public record CutOffTable(NetworkQuestion asked, CutOff cutOff) {
  /** The member that it adds to the JSON. */
  static final String COLUMN = "cutOff";

  private static final int LISTED = 10;

  private record Entry(String name, double people, List<String> nodeIds, boolean already) {}

  /** What people.js draws. A line of one point is a node. */
  private record OnMap(
      String name, String people, String colour, boolean already, List<long[]> lines) {}

  /** Absent unless the question has facilities. */
  static Optional<CutOffTable> of(NetworkQuestion asked, BitSet cut, BitSet closed) {
    return asked.cutOff(cut, closed).map(found -> new CutOffTable(asked, found));
  }

  CutResult addTo(CutResult result) {
    Remarks shaded = new Remarks(Map.of(), new BitSet(), Highlight.of(cutOff, asked.question()));
    return result.and(shaded, List.of(), json -> json.add(COLUMN, json()), List.of());
  }

  /** The places with most people, for the report. */
  List<String> lines() {
    String format = "  %10s %7s  %s";
    List<String> lines =
        new ArrayList<>(List.of("", format.formatted("people", "nodes", "cut off")));
    cutOff.places().stream()
        .limit(LISTED)
        .forEach(
            place ->
                lines.add(
                    format.formatted(
                        Verdict.digits(place.people()), place.vertices().length, labelOf(place))));
    if (cutOff.places().size() > LISTED) {
      lines.add("  ... and more. --out-people people.csv lists all.");
    }
    return cutOff.places().isEmpty() ? List.of() : lines;
  }

  /** A row for each node. */
  String csv() throws IOException {
    FileNetwork.Nodes nodes = asked.file().nodes();
    Weights population = asked.question().people().orElseThrow().population();
    List<List<String>> rows = new ArrayList<>();
    for (int at = 0; at < cutOff.places().size(); at++) {
      CutOff.Place place = cutOff.places().get(at);
      for (int node : place.vertices()) {
        rows.add(
            List.of(
                nodes.ids().text(node),
                nodes.names().text(node),
                Numerals.plain(population.asGiven(node)),
                String.valueOf(at + 1),
                place.name(),
                String.valueOf(place.already()),
                CutCsv.pointOf(asked.file(), node)));
      }
    }
    return CutCsv.table(
        List.of("id", "name", "people", "place", "placeName", "already", "geometry"),
        rows.stream());
  }

  JsonElement onMap(MapData data) {
    return Json.of(
        cutOff.places().stream()
            .map(
                place ->
                    new OnMap(
                        labelOf(place),
                        Verdict.digits(place.people()),
                        Highlight.Kind.shadeOf(place).colour(),
                        place.already(),
                        data.linesOf(Highlight.elementsOf(place, asked.question()))))
            .toList());
  }

  private JsonElement json() {
    Column ids = asked.file().nodes().ids();
    return Json.of(
        cutOff.places().stream()
            .map(
                place ->
                    new Entry(
                        place.name(),
                        place.people(),
                        IntStream.of(place.vertices()).mapToObj(ids::text).toList(),
                        place.already()))
            .toList());
  }

  private static String labelOf(CutOff.Place place) {
    return (place.already() ? "even before the cut: " : "") + place.name();
  }
}
