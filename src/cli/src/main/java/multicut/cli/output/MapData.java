package multicut.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.Links;
import multicut.files.RoadClasses;
import multicut.files.Scenery;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.geometry.Areas;
import multicut.geometry.Overlays;
import multicut.geometry.Regions;
import multicut.graph.Positions;
import multicut.model.ChosenCut;
import multicut.model.Existing;
import multicut.render.CutMap;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.PartColours;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * What the map's script draws, as a JSON object. A line is a list of whole numbers: x and y of its
 * first point, and then the steps to each next one. They count in {@code unit}s from the {@code
 * origin}, which keeps the file small.
 */
final class MapData {
  /** About ten centimetres. */
  private static final double DEGREE_UNIT = 1e-6;

  /** A plane network is scaled to this size, which is the map's width in pixels at zoom 0. */
  private static final double PLANE_SIZE = 256;

  private static final double PLANE_STEPS = 1 << 24;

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

  private record Terminal(String name, int colour, long[] nodes) {}

  private record Patch(int colour, List<long[]> rings) {}

  private final NetworkQuestion asked;
  private final List<Highlight> highlights;
  private final CutMap map;
  private final PartColours colours;
  private final Positions at;
  private final Envelope extent;
  private final double unit;
  private final int[] links;

  MapData(NetworkQuestion asked, CutMap map) {
    this.asked = asked;
    this.map = map;
    highlights = map.highlights();
    links = map.drawableEdges().toArray();
    colours = new PartColours(map);
    at = map.geography().positions().unwrapped();
    extent = Overlays.extentOf(at);
    unit =
        at.geographic()
            ? DEGREE_UNIT
            : Math.max(extent.maxExtent(), Double.MIN_NORMAL) / PLANE_STEPS;
  }

  /** For a map that shows one cut after another, and so has no parts. */
  static MapData withNoCut(NetworkQuestion asked) {
    ChosenCut none =
        new ChosenCut(new BitSet(), new BitSet(), Existing.none(), Map.of(), Optional.empty(), 0);
    return new MapData(asked, asked.mapOf(none, List.of()));
  }

  /** All but the {@link #items} and the verdict. */
  JsonObject json() throws IOException {
    Optional<Regions> regions = colours.regions();
    JsonObject json = new JsonObject();
    json.addProperty("geographic", at.geographic());
    json.add(
        "origin",
        Json.of(at.geographic() ? List.of(extent.getMinX(), extent.getMinY()) : List.of(0, 0)));
    json.addProperty("unit", at.geographic() ? unit : PLANE_SIZE / PLANE_STEPS);
    json.addProperty("joined", map.question().joinedOn().isPresent());
    json.add("palette", Json.of(PartColours.PALETTE));
    json.add("lines", each(links, link -> line(map.course(link))));
    json.add("colours", each(links, colours::ofEdge));
    Column highway = asked.file().links().table().orEmpty("highway");
    int[] ranks =
        IntStream.of(links)
            .map(
                link ->
                    RoadClasses.rankOf(
                        Cells.members(highway.text(link)).stream().findFirst().orElse("")))
            .toArray();
    List<String> names = IntStream.of(links).mapToObj(this::nameOf).toList();
    json.add("ranks", Json.of(ranks));
    json.add("streets", Json.of(streets(ranks, names)));
    json.add("scenery", Json.of(scenery(asked.file().scenery().get())));
    json.add("names", Json.of(names));
    json.add("weights", map.question().rules().cutsEdges() ? each(links, asked::weightOf) : null);
    json.add(
        "highlights",
        Json.of(
            highlights.stream()
                .filter(own -> !Highlight.SHADES.contains(own.kind()))
                .map(this::layer)
                .toList()));
    json.add("drawn", Json.of(map.outline().stream().flatMap(this::lines).toList()));
    int terminals = map.names().size();
    json.addProperty("filters", map.hasFilters());
    json.add(
        "shades",
        Json.of(
            Highlight.SHADES.stream()
                .filter(any -> map.question().people().isPresent())
                .map(kind -> layer(new Highlight(kind, new BitSet())))
                .toList()));
    json.add("terminals", each(IntStream.range(0, terminals).toArray(), this::terminal));
    json.add("exits", Json.of(points(asked.exits())));
    json.add("regions", patches(regions.map(Regions::polygons).orElse(Map.of()), colours::ofPart));
    json.add("areas", patches(areas(regions), colours::ofTerminal));
    json.add("borders", borders(regions));
    return json;
  }

  /** The places of the links that go by a name of their own, the highest rank first. */
  private List<Integer> streets(int[] ranks, List<String> names) {
    Column own = asked.file().links().names();
    return IntStream.range(0, links.length)
        .filter(place -> names.get(place).equals(own.text(links[place])))
        .boxed()
        .sorted(Comparator.comparingInt(place -> -ranks[place]))
        .toList();
  }

  private Map<String, List<long[]>> scenery(Scenery around) {
    Function<List<double[]>, List<long[]>> drawn = all -> all.stream().map(this::line).toList();
    return new TreeMap<>(
        Map.of(
            "lakes",
            drawn.apply(around.lakes()),
            "rivers",
            drawn.apply(around.rivers()),
            "leftOut",
            drawn.apply(around.leftOut())));
  }

  /** A link's place among the lines; negative if it has none. */
  int placeOf(int link) {
    return Arrays.binarySearch(links, link);
  }

  JsonElement items(IntStream elements, Remarks remarks) {
    return MapRows.of(asked, map, this, elements.toArray(), remarks);
  }

  JsonElement borders() {
    return borders(colours.regions());
  }

  private JsonElement borders(Optional<Regions> regions) {
    return Json.of(
        regions.map(Regions::borders).orElse(List.of()).stream().flatMap(this::lines).toList());
  }

  /** Without a name, a link between named nodes goes by those, and any other by its id. */
  private String nameOf(int link) {
    Links all = asked.file().links();
    if (!asked.file().nodes().names().text(all.from()[link]).isEmpty()) {
      return CutReport.describe(asked, link);
    }
    return all.label(link);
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
      return at.has(node) ? points(node) : points();
    }
    return map.isDrawable(element) ? line(map.course(element)) : points();
  }

  private Terminal terminal(int terminal) {
    Matcher sized = WITH_RADIUS.matcher(map.question().network().terminals().names().get(terminal));
    return new Terminal(
        sized.replaceFirst(""), colours.ofTerminal(terminal), points(map.drawableZone(terminal)));
  }

  private Map<Integer, Geometry> areas(Optional<Regions> regions) {
    if (map.geography().areasOfTerminal().isEmpty() || !Regions.canDraw(at)) {
      return Map.of();
    }
    Geometry window =
        regions.map(Regions::window).orElseGet(() -> new GeometryFactory().toGeometry(extent));
    return Areas.of(map.geography(), map.question().network().terminals()).polygons(window);
  }

  private JsonArray patches(Map<Integer, Geometry> polygons, IntUnaryOperator colour) {
    JsonArray list = new JsonArray();
    polygons.forEach(
        (owner, polygon) ->
            list.add(Json.of(new Patch(colour.applyAsInt(owner), lines(polygon).toList()))));
    return list;
  }

  private Stream<long[]> lines(Geometry geometry) {
    Geometry all = LinearComponentExtracter.getGeometry(geometry);
    return IntStream.range(0, all.getNumGeometries())
        .mapToObj(all::getGeometryN)
        .filter(part -> !part.isEmpty())
        .map(
            part ->
                line(
                    Stream.of(part.getCoordinates())
                        .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                        .toArray()));
  }

  private long[] points(int... nodes) {
    return line(
        IntStream.of(nodes)
            .boxed()
            .flatMapToDouble(node -> DoubleStream.of(at.x()[node], at.y()[node]))
            .toArray());
  }

  long[] line(double[] points) {
    long[] steps = new long[points.length];
    double middle = extent.centre().x;
    long[] previous = new long[2];
    for (int index = 0; index < points.length; index++) {
      double offset =
          index % 2 == 0
              ? at.unrolled(points[index], middle) - extent.getMinX()
              : points[index] - extent.getMinY();
      long whole = Math.round(offset / unit);
      steps[index] = whole - previous[index % 2];
      previous[index % 2] = whole;
    }
    return steps;
  }

  private static JsonArray each(int[] items, IntFunction<?> value) {
    JsonArray list = new JsonArray(items.length);
    IntStream.of(items).forEach(item -> list.add(Json.of(value.apply(item))));
    return list;
  }
}
