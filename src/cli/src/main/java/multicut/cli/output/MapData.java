package multicut.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import multicut.cli.question.NetworkQuestion;
import multicut.geometry.Areas;
import multicut.geometry.Overlays;
import multicut.geometry.Regions;
import multicut.model.ChosenCut;
import multicut.model.Existing;
import multicut.render.CutMap;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.PartColours;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Writes what a map shows of one cut, as a {@link MapAnswer} has it. */
final class MapData {

  /** The end of a terminal's name such as Encamp@800. The map shows the radius as an area. */
  private static final Pattern WITH_RADIUS = Pattern.compile("(?<=.)@[0-9.]+$");

  /** A highlight. One whose elements are rows has no lines of its own. */
  private record Layer(
      String kind,
      String caption,
      String colour,
      double width,
      boolean dashed,
      List<long[]> lines) {}

  private record Terminal(String name, int colour, long[] nodes, boolean hasArea) {}

  private record Patch(int colour, List<long[]> rings) {}

  private final NetworkQuestion asked;
  private final List<Highlight> highlights;
  private final CutMap map;
  private final PartColours colours;
  private final MapGrid grid;

  MapData(NetworkQuestion asked, CutMap map) {
    this.asked = asked;
    this.map = map;
    highlights = map.highlights();
    colours = new PartColours(map);
    grid = new MapGrid(asked.file());
  }

  /** For a map that shows one cut after another, and so has no parts. */
  static MapData withNoCut(NetworkQuestion asked) {
    ChosenCut none =
        new ChosenCut(new BitSet(), new BitSet(), Existing.none(), Map.of(), Optional.empty(), 0);
    return new MapData(asked, asked.mapOf(none, List.of()));
  }

  MapGrid grid() {
    return grid;
  }

  /** What the question has settled. The caller adds the {@link #items} and the verdict. */
  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("joined", map.question().joinedOn().isPresent());
    json.addProperty("filters", map.hasFilters());
    json.add(
        "highlights",
        Json.of(
            highlights.stream()
                .filter(own -> !Highlight.SHADES.contains(own.kind()))
                .map(this::layer)
                .toList()));
    json.add("drawn", Json.of(map.outline().stream().flatMap(grid::lines).toList()));
    json.add(
        "shades",
        Json.of(
            Highlight.SHADES.stream()
                .filter(any -> map.question().people().isPresent())
                .map(kind -> layer(new Highlight(kind, new BitSet())))
                .toList()));
    json.add(
        "terminals",
        Json.of(IntStream.range(0, map.names().size()).mapToObj(this::terminal).toList()));
    json.add("exits", Json.of(grid.points(asked.exits())));
    return json;
  }

  /** Links take the colours of their parts only where no region shows those. */
  JsonObject details() {
    Optional<Regions> regions = colours.regions();
    JsonObject json = new JsonObject();
    json.add("regions", patches(regions.map(Regions::polygons).orElse(Map.of()), colours::ofPart));
    json.add("areas", patches(areas(regions), colours::ofTerminal));
    json.add("borders", borders(regions));
    json.add(
        "colours", regions.isEmpty() ? Json.of(grid.links().map(colours::ofEdge).toArray()) : null);
    json.add(
        "weights",
        map.question().rules().cutsEdges()
            ? Json.of(grid.links().mapToObj(asked::weightOf).toList())
            : null);
    return json;
  }

  JsonElement items(IntStream elements, Remarks remarks) {
    return MapRows.of(asked, map, this, elements.toArray(), remarks);
  }

  JsonElement borders() {
    return borders(colours.regions());
  }

  private JsonElement borders(Optional<Regions> regions) {
    return Json.of(
        regions.map(Regions::borders).orElse(List.of()).stream().flatMap(grid::lines).toList());
  }

  /** The name of the highlight that is drawn in place of a cut's member, if any. */
  Optional<String> kindOf(int element) {
    return highlights.stream()
        .filter(own -> areRows(own) && own.elements().get(element))
        .map(own -> own.kind().name())
        .findFirst();
  }

  private Layer layer(Highlight highlight) {
    Highlight.Kind kind = highlight.kind();
    return new Layer(
        kind.name(),
        kind.caption(),
        kind.colour(),
        kind.width(),
        kind.isDashed(),
        areRows(highlight) ? List.of() : linesOf(highlight.elements().stream()));
  }

  private static boolean areRows(Highlight highlight) {
    return highlight.kind().replacesCut() || highlight.kind() == Highlight.Kind.MISSING;
  }

  List<long[]> linesOf(IntStream elements) {
    return elements.mapToObj(this::lineOf).filter(line -> line.length > 0).toList();
  }

  long[] lineOf(int element) {
    int node = element - asked.file().links().count();
    if (node >= 0) {
      return grid.positions().has(node) ? grid.points(node) : grid.points();
    }
    return map.isDrawable(element) ? grid.line(map.course(element)) : grid.points();
  }

  private Terminal terminal(int terminal) {
    return new Terminal(
        WITH_RADIUS.matcher(map.names().get(terminal)).replaceFirst(""),
        colours.ofTerminal(terminal),
        grid.points(map.drawableZone(terminal)),
        map.geography().areasOfTerminal().containsKey(terminal));
  }

  private Map<Integer, Geometry> areas(Optional<Regions> regions) {
    if (map.geography().areasOfTerminal().isEmpty() || !Regions.canDraw(grid.positions())) {
      return Map.of();
    }
    Geometry window =
        regions
            .map(Regions::window)
            .orElseGet(() -> new GeometryFactory().toGeometry(Overlays.extentOf(grid.positions())));
    return Areas.of(map.geography(), map.question().network().terminals()).polygons(window);
  }

  private JsonArray patches(Map<Integer, Geometry> polygons, IntUnaryOperator colour) {
    JsonArray list = new JsonArray();
    polygons.forEach(
        (owner, polygon) ->
            list.add(Json.of(new Patch(colour.applyAsInt(owner), grid.lines(polygon).toList()))));
    return list;
  }
}
