package multicut.neo4j.view;

import com.google.gson.JsonElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Regions;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.CutOff;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.read.MarkedNetwork;
import multicut.neo4j.read.StoredNetwork;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.render.CutMap;
import multicut.render.Features;
import multicut.render.GeoJson;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.Svg;
import multicut.resources.Cancellation;
import multicut.resources.Memory;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;

/** One call of {@code multicut.geojson} or {@code multicut.svg}. */
public final class Maps {
  static final int MAX_FEATURES = 2_000_000;

  /** Memory for a feature's text, in the growing builder and again in the result. */
  private static final long BYTES_PER_FEATURE = 1000;

  private static final long BYTES_PER_CHARACTER = 6;
  private static final long BYTES_PER_POINT = 100;

  /** Memory for an arrowhead or a square of an SVG. */
  private static final long BYTES_PER_MARK = 400;

  private final Call call;
  private final MarkedNetwork marked;
  private final Optional<CutOff> cutOff;
  private final CutMap map;

  private Maps(Call call, MarkedNetwork.SizeGuard guard) {
    this.call = call;
    marked = MarkedNetwork.readToShow(call, true, guard);
    Geography geography = marked.stored().resolved().geography().orElseThrow();
    Network network = marked.network();
    long bends = geography.bendCount();
    call.memory().lease(DrawnNetwork.FOOTPRINT.of(bends, network.edgeCount() + bends));
    cutOff = marked.stored().cutOff(marked.cut(), marked.closed());
    map =
        new CutMap(
            marked.stored().question(),
            geography,
            marked.marking().drawnOn(geography),
            marked.marking().chosen(call.memory()),
            marked.stored().resolved().drawn().map(own -> own.outline().rings()),
            Stream.concat(
                    marked
                        .stored()
                        .impact(marked.cut())
                        .map(own -> new Highlight(Highlight.Kind.TWO_WAY, own.madeTwoWay()))
                        .stream(),
                    cutOff.stream()
                        .flatMap(own -> Highlight.of(own, marked.stored().question()).stream()))
                .toList());
  }

  public static GeoJsonRow geoJson(Call call) {
    Configuration keys = call.keys();
    keys.get(Keys.INCLUDE_PROPERTIES)
        .forEach(name -> call.requireProperty("property in includeProperties", name));
    Maps maps =
        new Maps(call, (read, cut) -> requireFew(keys.get(Keys.INCLUDE_NETWORK) ? read : cut));
    Positions at = maps.map.geography().positions();
    if (IntStream.range(0, at.x().length)
        .anyMatch(v -> Math.abs(at.x()[v]) > 180 || Math.abs(at.y()[v]) > 90)) {
      call.warn(
          "The coordinates are not longitude and latitude, but GeoJSON readers take them as degrees. Set the layer's system in your GIS.");
    }
    int lines =
        keys.get(Keys.INCLUDE_NETWORK)
            ? maps.marked.network().edgeCount()
            : maps.marked.cut().cardinality();
    Memory.Lease text =
        call.memory()
            .lease(
                BYTES_PER_FEATURE * (lines + maps.marked.closed().cardinality())
                    + BYTES_PER_POINT * maps.map.drawn().network().vertexCount());
    if (keys.get(Keys.INCLUDE_REGIONS)) {
      maps.leaseRegions();
    }
    return new GeoJsonRow(
        GeoJson.of(
            Stream.concat(
                maps.cutOff.stream().flatMap(places -> Features.ofPlaces(maps.map, places)),
                Features.of(
                    maps.map,
                    keys.get(Keys.INCLUDE_NETWORK),
                    keys.get(Keys.INCLUDE_REGIONS),
                    edge -> maps.membersOfEdge(edge, text),
                    vertex -> maps.membersOfVertex(vertex, text)))),
        call.warnings().toList());
  }

  /**
   * Markers store no bound, so unless the caller gives one for the legend, {@code proveBound}
   * solves the network again. The bound is an upper one under a budget, and else a lower one.
   */
  public static SvgRow svg(Call call, ToDoubleBiFunction<Call, StoredNetwork> proveBound) {
    Maps maps = new Maps(call, MarkedNetwork.SizeGuard.NONE);
    DoubleSupplier proven = () -> proveBound.applyAsDouble(call, maps.marked.stored());
    List<String> verdict = MapVerdict.lines(call, maps.marked, maps.map, proven);
    call.host().report("drawing");
    call.memory().lease(BYTES_PER_POINT * maps.map.drawn().network().edgeCount());
    if (!maps.marked.rules().isPlain()) {
      call.memory().lease(BYTES_PER_MARK * maps.marked.size());
    }
    if (maps.marked.rules().hasParts()) {
      maps.leaseRegions();
    }
    return new SvgRow(
        Svg.of(maps.map, verdict, maps.marked.stored().source().nodes()::name, maps.exits()),
        call.warnings().toList());
  }

  private int[] exits() {
    Optional<String> name = call.keys().find(Keys.EXIT_LABEL);
    if (name.isEmpty()) {
      return new int[0];
    }
    Label label = Label.label(name.get());
    int[] exits =
        IntStream.range(0, marked.network().vertexCount())
            .peek(Cancellation::atStep)
            .filter(
                vertex ->
                    map.geography().positions().has(vertex)
                        && marked.stored().node(vertex).hasLabel(label))
            .toArray();
    if (exits.length == 0) {
      call.warn("No node on the map has the exitLabel " + BadInput.quote(name.get()) + ".");
    }
    call.memory().lease(BYTES_PER_MARK * exits.length);
    return exits;
  }

  private void leaseRegions() {
    Network drawn = map.drawn().network();
    call.memory().lease(Regions.FOOTPRINT.of(drawn.vertexCount(), drawn.edgeCount()));
  }

  private Map<String, JsonElement> membersOfEdge(int edge, Memory.Lease text) {
    return membersOf(
        marked.stored().entities().relationship(edge),
        name -> Features.isTakenOnEdges(name, marked.rules()) ? "relationship." + name : name,
        text);
  }

  private Map<String, JsonElement> membersOfVertex(int vertex, Memory.Lease text) {
    return membersOf(
        marked.stored().node(vertex),
        name -> Features.isTakenOnVertices(name) ? "node." + name : name,
        text);
  }

  /**
   * The JSON members for an entity's id and names, and for the properties that the caller asked
   * for.
   */
  private Map<String, JsonElement> membersOf(
      Entity entity, UnaryOperator<String> memberName, Memory.Lease text) {
    call.host().checkCancelled();
    Map<String, JsonElement> members = new LinkedHashMap<>();
    members.put("elementId", Json.of(entity.getElementId()));
    BiConsumer<String, JsonElement> add =
        (name, value) -> {
          text.add(
              BYTES_PER_CHARACTER
                  * (Json.text(Json.of(name)).length() + Json.text(value).length()));
          members.put(name, value);
        };
    CypherValues.nameOf(entity).ifPresent(name -> add.accept("name", Json.of(name)));
    if (entity instanceof Relationship link) {
      CypherValues.nameOf(link.getStartNode())
          .ifPresent(name -> add.accept("sourceName", Json.of(name)));
      CypherValues.nameOf(link.getEndNode())
          .ifPresent(name -> add.accept("targetName", Json.of(name)));
    }
    for (String name : call.keys().get(Keys.INCLUDE_PROPERTIES)) {
      add.accept(memberName.apply(name), json(CypherValues.property(entity, name)));
    }
    return members;
  }

  /**
   * A property value as JSON. A point becomes a list of coordinates, and a date or duration ISO
   * text.
   */
  private static JsonElement json(@Nullable Object value) {
    if (value instanceof Point point) {
      return json(CypherValues.widened(point.getCoordinate().getCoordinate()));
    }
    if (value instanceof List<?> list) {
      return Json.of(list.stream().map(Maps::json).toList());
    }
    boolean isPlain = value == null || value instanceof Boolean || value instanceof Number;
    return Json.of(isPlain ? value : String.valueOf(value));
  }

  private static void requireFew(int lines) {
    if (lines > MAX_FEATURES) {
      throw new BadInput(
          "The map would hold more than %d relationships, which is the limit. Leave out includeNetwork, or narrow the network."
              .formatted(MAX_FEATURES));
    }
  }
}
