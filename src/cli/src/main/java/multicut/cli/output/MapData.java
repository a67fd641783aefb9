package multicut.cli.output;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.FileQuestion;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.geometry.Areas;
import multicut.geometry.Overlays;
import multicut.geometry.Regions;
import multicut.graph.Positions;
import multicut.model.ChosenCut;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.render.CutMap;
import multicut.render.Json;
import multicut.render.PartColours;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * What the map's script draws, as members of a JSON object. A line is a list of whole numbers: x
 * and y of its first point, and then the steps to each next one. They count in {@code unit}s from
 * the {@code origin}, which keeps the file small.
 */
final class MapData {
  /** About ten centimetres. */
  private static final double DEGREE_UNIT = 1e-6;

  /** A plane network is scaled to this size, which is the map's width in pixels at zoom 0. */
  private static final double PLANE_SIZE = 256;

  private static final double PLANE_STEPS = 1 << 24;

  private final FileQuestion asked;
  private final ChosenCut chosen;
  private final CutMap map;
  private final PartColours colours;
  private final Positions at;
  private final Envelope extent;
  private final double unit;

  MapData(FileQuestion asked, ChosenCut chosen) {
    this.asked = asked;
    this.chosen = chosen;
    map = asked.mapOf(chosen);
    colours = new PartColours(map);
    at = map.geography().positions().unwrapped();
    extent = Overlays.extentOf(at);
    unit =
        at.geographic()
            ? DEGREE_UNIT
            : Math.max(extent.maxExtent(), Double.MIN_NORMAL) / PLANE_STEPS;
  }

  String members() {
    Optional<Regions> regions = colours.regions();
    int[] links = map.drawableEdges().toArray();
    return Json.member("geographic", String.valueOf(at.geographic()))
        + Json.member(
            "origin",
            at.geographic() ? "[" + extent.getMinX() + "," + extent.getMinY() + "]" : "[0,0]")
        + Json.member("unit", Json.number(at.geographic() ? unit : PLANE_SIZE / PLANE_STEPS))
        + Json.member("joined", String.valueOf(map.question().joinedOn().isPresent()))
        + Json.member("palette", Json.list(PartColours.PALETTE.stream().map(Json::text)))
        + Json.member("lines", each(links, link -> line(map.course(link))))
        + Json.member("colours", each(links, link -> Json.number(colours.ofEdge(link))))
        + Json.member("names", each(links, link -> Json.text(nameOf(link))))
        + Json.member(
            "weights",
            map.question().rules().cutsEdges()
                ? each(links, link -> Json.text(asked.weightOfLink(link)))
                : "null")
        + Json.member(
            "cut",
            Json.list(
                Stream.concat(
                    chosen.cut().stream().mapToObj(this::cutLink),
                    chosen.closed().stream().mapToObj(this::closedNode))))
        + Json.member(
            "terminals",
            each(
                IntStream.range(0, map.question().network().terminals().count()).toArray(),
                this::terminal))
        + Json.member("exits", points(asked.exits()))
        + Json.member(
            "regions",
            Json.list(regions.stream().flatMap(all -> polygons(all.polygons(), colours::ofPart))))
        + Json.member("areas", Json.list(areas(regions)))
        + Json.member(
            "borders",
            Json.list(
                regions.stream().flatMap(all -> all.borders().stream()).flatMap(this::lines)));
  }

  /** Without a name, a link between named nodes goes by those, and any other by its id. */
  private String nameOf(int link) {
    Links links = asked.file().links();
    if (!asked.file().nodes().names().text(links.from()[link]).isEmpty()) {
      return CutReport.describe(asked, link);
    }
    return links.label(link);
  }

  private String cutLink(int link) {
    Question question = map.question();
    boolean drawable = at.has(question.tail(link)) && at.has(question.head(link));
    return Json.object(
        Json.member("name", Json.text(nameOf(link))),
        Json.member("id", Json.text(asked.file().links().ids().text(link))),
        Json.member("weight", Json.text(asked.weightOfLink(link))),
        Json.member("oneWay", String.valueOf(question.rules().isOneWay(link))),
        Json.member(
            "crossings", line(chosen.crossingPoints().getOrDefault(link, Geography.STRAIGHT))),
        Json.member("line", drawable ? line(map.course(link)) : "[]"));
  }

  private String closedNode(int node) {
    FileNetwork.Nodes nodes = asked.file().nodes();
    return Json.object(
        Json.member(
            "name",
            Json.text(
                nodes.names().text(node).isEmpty()
                    ? "node " + nodes.label(node)
                    : nodes.label(node))),
        Json.member("id", Json.text(nodes.ids().text(node))),
        Json.member("weight", Json.text(asked.weightOfNode(node))),
        Json.member("line", at.has(node) ? points(new int[] {node}) : "[]"));
  }

  private String terminal(int terminal) {
    return Json.object(
        Json.member("name", Json.text(map.question().network().terminals().names().get(terminal))),
        Json.member("colour", Json.number(colours.ofTerminal(terminal))),
        Json.member("nodes", points(map.drawableZone(terminal))));
  }

  private Stream<String> areas(Optional<Regions> regions) {
    if (map.geography().areaOfTerminal().isEmpty() || !Regions.canDraw(at)) {
      return Stream.empty();
    }
    Geometry window =
        regions.map(Regions::window).orElseGet(() -> new GeometryFactory().toGeometry(extent));
    return polygons(
        Areas.of(map.geography(), map.question().network().terminals()).polygons(window),
        colours::ofTerminal);
  }

  private Stream<String> polygons(Map<Integer, Geometry> polygons, IntUnaryOperator colour) {
    return polygons.entrySet().stream()
        .map(
            polygon ->
                Json.object(
                    Json.member("colour", Json.number(colour.applyAsInt(polygon.getKey()))),
                    Json.member("rings", Json.list(lines(polygon.getValue())))));
  }

  private Stream<String> lines(Geometry geometry) {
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

  private String points(int[] nodes) {
    return line(
        IntStream.of(nodes)
            .boxed()
            .flatMapToDouble(node -> DoubleStream.of(at.x()[node], at.y()[node]))
            .toArray());
  }

  private String line(double[] points) {
    StringJoiner steps = new StringJoiner(",", "[", "]");
    double middle = extent.centre().x;
    long[] previous = new long[2];
    for (int index = 0; index < points.length; index++) {
      double offset =
          index % 2 == 0
              ? at.unrolled(points[index], middle) - extent.getMinX()
              : points[index] - extent.getMinY();
      long whole = Math.round(offset / unit);
      steps.add(Long.toString(whole - previous[index % 2]));
      previous[index % 2] = whole;
    }
    return steps.toString();
  }

  private static String each(int[] items, IntFunction<String> json) {
    return Json.list(IntStream.of(items).mapToObj(json));
  }
}
