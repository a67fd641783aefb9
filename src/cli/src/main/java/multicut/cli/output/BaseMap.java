package multicut.cli.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.files.RoadClasses;
import multicut.files.Scenery;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.graph.Positions;
import multicut.render.Json;
import multicut.render.PartColours;

/** What the map shows of a network, whatever the question: the type Network of data.js. */
public final class BaseMap {

  /** With more named nodes, their dots would hide the links. */
  private static final int MOST_STOPS = 3000;

  private BaseMap() {}

  public static JsonObject of(FileNetwork file) throws IOException {
    MapGrid grid = new MapGrid(file);
    Links all = file.links();
    int[] links = grid.links().toArray();
    Column highway = all.table().orEmpty("highway");
    int[] ranks =
        grid.links()
            .map(
                link ->
                    RoadClasses.rankOf(
                        Cells.members(highway.text(link)).stream().findFirst().orElse("")))
            .toArray();
    List<String> names = grid.links().mapToObj(link -> nameOf(link, file)).toList();
    List<Integer> streets =
        IntStream.range(0, links.length)
            .filter(place -> names.get(place).equals(all.names().text(links[place])))
            .boxed()
            .sorted(Comparator.comparingInt(place -> -ranks[place]))
            .toList();
    Positions at = file.nodes().positions().orElseThrow();
    Scenery around = file.scenery().get();

    JsonObject json = grid.json();
    json.add("palette", Json.of(PartColours.PALETTE));
    json.add("lines", lines(grid.links().mapToObj(link -> all.course(link, at)), grid));
    json.add("ranks", Json.of(ranks));
    json.add("names", Json.of(names));
    json.add("streets", Json.of(streets));
    int[] stops = stopsOf(file);
    json.add("stops", Json.of(grid.points(stops)));
    json.add("stopNames", Json.of(IntStream.of(stops).mapToObj(file.nodes()::label).toList()));
    json.add("lakes", lines(around.lakes().stream(), grid));
    json.add("rivers", lines(around.rivers().stream(), grid));
    json.add("leftOut", lines(around.leftOut().stream(), grid));
    return json;
  }

  /** The stations, towns and centroids among the links' ends. */
  private static int[] stopsOf(FileNetwork file) {
    FileNetwork.Nodes nodes = file.nodes();
    int[] all =
        file.links().ends().stream()
            .filter(nodes.positions().orElseThrow()::has)
            .filter(nodes::isPlace)
            .toArray();
    return all.length <= MOST_STOPS ? all : new int[0];
  }

  private static JsonElement lines(Stream<double[]> courses, MapGrid grid) {
    return Json.of(courses.map(grid::line).toList());
  }

  /** A link from a place also goes by those. */
  private static String nameOf(int link, FileNetwork file) {
    Links all = file.links();
    if (!file.nodes().isPlace(all.from()[link])) {
      return all.label(link);
    }
    // A file that marks no link as two-way may just list them in any direction.
    BitSet twoWay = all.directions().twoWay();
    boolean isOneWay = !twoWay.isEmpty() && !twoWay.get(link);
    return all.label(link)
        + ": "
        + file.nodes().label(all.from()[link])
        + (isOneWay ? " → " : " – ")
        + file.nodes().label(all.to()[link]);
  }
}
