package multicut.files.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Finding.Topic;
import multicut.files.Place;
import multicut.files.Reading;
import multicut.files.Reading.Mode;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.lines.Lines;
import multicut.files.lines.Stretches;
import multicut.files.osm.OsmFile.TaggedNode;
import multicut.files.osm.OsmFile.Ways;
import multicut.graph.Positions;
import multicut.model.BadInput;

/** Reads the roads or the railways of an OpenStreetMap extract. Only what is kept takes memory. */
public final class OsmReader {
  public static final String CREDIT =
      "© OpenStreetMap contributors, ODbL (openstreetmap.org/copyright)";

  private OsmReader() {}

  public static FileNetwork read(Extract extract, Reading reading) throws IOException {
    return extract.open(file -> read(extract.name(), file, reading)).amid(() -> Waters.of(extract));
  }

  private static FileNetwork read(String name, OsmFile file, Reading reading) throws IOException {
    Mode mode = reading.network();
    Ways ways = openWays(name, file, reading);
    WayTable table = WayTable.of(name, mode, ways);
    WayPoints points = new WayPoints(ways.list());
    List<TaggedNode> tagged =
        file.nodes(points, tags -> Places.isPlace(tags) || Tagging.isObstacle(tags, mode));
    BitSet obstacles = new BitSet();
    tagged.stream()
        .filter(node -> Tagging.isObstacle(node.tags(), mode))
        .mapToInt(node -> points.of(node.id()))
        .filter(point -> point != Lines.GAP)
        .forEach(obstacles::set);
    WayLines lines = new WayLines(ways.list(), points, obstacles, name, reading);
    ways.list().clear();

    Places places = new Places(tagged, mode);
    BitSet marked = mode == Mode.RAIL ? places.findTracks(lines, table.tags()) : new BitSet();
    marked.or(lines.exits());
    Stretches stretches = Stretches.of(lines.lines(), marked);
    if (stretches.from().length == 0) {
      throw new BadInput(name + " lacks the nodes of its ways. Export it with them.");
    }
    Nodes nodes = nodes(name, stretches, lines);
    return new FileNetwork(
        Family.OPENSTREETMAP,
        file.format(),
        nodes,
        table.links(stretches).measuredOn(nodes.positions()),
        Stream.concat(places.list(stretches::nodeAt).stream(), barriers(stretches, lines, points))
            .toList(),
        Optional.empty(),
        CREDIT);
  }

  private static Ways openWays(String name, OsmFile file, Reading reading) throws IOException {
    Ways ways =
        file.ways((id, tags) -> Tagging.isOfMode(tags, reading.network()), Tagging::isBusRoute);
    // Extracts that were joined end to end repeat the ways on their border.
    LongHashSet seen = new LongHashSet(ways.list().size());
    ways.list().removeIf(way -> !seen.add(way.id()));
    ways.list().removeIf(way -> !Tagging.isOpen(way.tags(), reading.network()));
    reading.count(
        Topic.LEFT_OUT,
        seen.size() - ways.list().size(),
        "roads and ferries that are closed to cars");
    if (ways.list().isEmpty()) {
      throw new BadInput(
          name
              + (reading.network() == Mode.RAIL
                  ? " has no railways."
                  : " has no roads for cars. For railways, give --network rail."));
    }
    return ways;
  }

  private static Nodes nodes(String name, Stretches stretches, WayLines lines) {
    Column ids = lines.ids(stretches.pointOfNode());
    BitSet exits = new BitSet();
    lines.exits().stream().map(stretches::nodeAt).filter(node -> node >= 0).forEach(exits::set);
    return new Nodes(
        ids,
        Column.EMPTY,
        new Attributes(
            stretches.pointOfNode().length, Map.of(), node -> name + ", node " + ids.text(node)),
        Optional.of(stretches.positions()),
        new BitSet(),
        exits);
  }

  /** A barrier's own id stands for both of its dead ends. */
  private static Stream<Place> barriers(Stretches stretches, WayLines lines, WayPoints points) {
    Positions at = stretches.positions();
    return lines.farSides().entrySet().stream()
        .map(
            sides -> {
              int near = stretches.nodeAt(sides.getKey());
              return new Place(
                  Long.toString(points.id(sides.getKey())),
                  "",
                  "barrier",
                  at.x()[near],
                  at.y()[near],
                  List.of(near, stretches.nodeAt(sides.getValue())),
                  0);
            });
  }
}
