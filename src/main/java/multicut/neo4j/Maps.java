package multicut.neo4j;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Regions;
import multicut.graph.Memory;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.pipeline.Marking;
import multicut.render.CutMap;
import multicut.render.GeoJson;
import multicut.render.Json;
import multicut.render.Svg;
import multicut.render.Verdict;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;

/** One call of {@code multicut.geojson} or {@code multicut.svg}. */
final class Maps {
  static final int MAX_FEATURES = 2_000_000;

  /** Its text, in the builder while that grows and in the result. */
  private static final long BYTES_PER_FEATURE = 1000;

  private static final long BYTES_PER_CHARACTER = 6;
  private static final long BYTES_PER_POINT = 100;

  private final Call call;
  private final MarkedNetwork marked;
  private final CutMap map;

  private Maps(Call call, MarkedNetwork.SizeGuard guard) {
    this.call = call;
    marked = MarkedNetwork.readToShow(call, true, guard);
    Geography geography = marked.stored().geography().orElseThrow();
    Network network = marked.network();
    long bends = geography.bendCount();
    call.memory().lease(DrawnNetwork.FOOTPRINT.of(bends, network.edgeCount() + bends));
    map =
        new CutMap(
            marked.stored().question(),
            geography,
            marked.marking().drawnOn(geography),
            marked.cut(),
            marked.parts());
  }

  static GeoJsonRow geoJson(Call call) {
    PictureKeys keys = call.configuration().picture();
    keys.includeProperties()
        .forEach(name -> call.requireProperty("property in includeProperties", name));
    Maps maps = new Maps(call, (read, cut) -> requireFew(keys.includeNetwork() ? read : cut));
    Positions at = maps.map.geography().positions();
    if (IntStream.range(0, at.x().length)
        .anyMatch(v -> Math.abs(at.x()[v]) > 180 || Math.abs(at.y()[v]) > 90)) {
      call.warnings()
          .add(
              "The coordinates are not longitude and latitude, but GeoJSON readers take them as degrees. Set the layer's system in your GIS.");
    }
    int lines =
        keys.includeNetwork() ? maps.marked.network().edgeCount() : maps.marked.cut().cardinality();
    Memory.Lease text =
        call.memory()
            .lease(
                BYTES_PER_FEATURE * lines
                    + BYTES_PER_POINT * maps.map.drawn().network().vertexCount());
    if (keys.includeRegions()) {
      maps.leaseRegions();
    }
    return new GeoJsonRow(
        GeoJson.of(
            maps.map,
            keys.includeNetwork(),
            keys.includeRegions(),
            edge -> maps.membersOf(edge, text)),
        call.warnings().toList());
  }

  /** Markers carry no bound, so the legend's is proven anew unless the caller gives it. */
  static SvgRow svg(Call call) {
    Maps maps = new Maps(call, MarkedNetwork.SizeGuard.NONE);
    Marking marking = maps.marked.marking();
    OptionalDouble cordon =
        marking.isSeparating()
            ? OptionalDouble.of(marking.cordonWeight(call.memory()))
            : OptionalDouble.empty();
    Optional<Double> given = call.configuration().picture().lowerBound();
    if (given.isPresent()
        && cordon.isPresent()
        && given.get() > cordon.getAsDouble() * (1 + Verdict.ROUNDING)) {
      throw new BadInput(
          "lowerBound is %s, but the marked cut weighs only %s. Give the bound and the keys of the call that set the markers, or leave lowerBound out."
              .formatted(given.get(), cordon.getAsDouble()));
    }
    double bound = given.orElseGet(() -> Solving.lowerBound(call, maps.marked.stored()));
    call.host().report("drawing");
    call.memory().lease(BYTES_PER_POINT * maps.map.drawn().network().edgeCount());
    maps.leaseRegions();
    List<String> verdict =
        Verdict.lines(marking.cut().cardinality(), marking.weight(), cordon, bound);
    return new SvgRow(Svg.of(maps.map, verdict), call.warnings().toList());
  }

  private void leaseRegions() {
    Network drawn = map.drawn().network();
    call.memory().lease(Regions.FOOTPRINT.of(drawn.vertexCount(), drawn.edgeCount()));
  }

  /** The relationship's id, and the properties that the caller asked for. */
  private String membersOf(int edge, Memory.Lease text) {
    call.host().checkCancelled();
    Relationship relationship = marked.stored().entities().relationship(edge);
    StringBuilder members =
        new StringBuilder(Json.member("elementId", Json.text(relationship.getElementId())));
    for (String name : call.configuration().picture().includeProperties()) {
      String member =
          Json.member(
              GeoJson.EDGE_PROPERTIES.contains(name) ? "relationship." + name : name,
              json(Values.property(relationship, name)));
      text.add(BYTES_PER_CHARACTER * member.length());
      members.append(member);
    }
    return members.toString();
  }

  /** A point is a list of its coordinates, and a date or a duration its ISO text. */
  private static String json(@Nullable Object value) {
    List<?> list =
        Values.asList(value instanceof Point point ? point.getCoordinate().getCoordinate() : value);
    if (list != null) {
      return Json.list(list.stream().map(Maps::json));
    }
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    return value instanceof Number number ? Json.number(number) : Json.text(value.toString());
  }

  private static void requireFew(int lines) {
    if (lines > MAX_FEATURES) {
      throw new BadInput(
          "The map would hold more than %d relationships, which is the limit. Leave out includeNetwork, or narrow the network."
              .formatted(MAX_FEATURES));
    }
  }
}
