package multicut.files.gtfs;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import multicut.files.Coordinates;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Place;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;
import multicut.files.tables.TablePositions;
import multicut.graph.Positions;

/**
 * A feed's stops. Each counts as its parent station, and a station becomes a node when a trip calls
 * there.
 */
final class GtfsStops {
  private static final String ID = "stop_id";

  private final Attributes rows;
  private final Column ids;
  private final Column parents;
  private final Map<String, Integer> rowOfStop = new HashMap<>();
  private final Map<String, Integer> nodeOfStation = new HashMap<>();
  private final Map<String, Integer> nodeOfStop = new LinkedHashMap<>();
  private final List<String> stations = new ArrayList<>();

  /** The station's own row, or else that of its first stop: some feeds list no stations. */
  private final IntArrayList rowOfNode = new IntArrayList();

  GtfsStops(Source file, Reading reading) throws IOException {
    rows = Table.open(file, reading, Heading.fixed(ID)).rows();
    ids = rows.column(ID);
    parents = rows.orEmpty("parent_station");
    for (int row = 0; row < rows.rowCount(); row++) {
      rowOfStop.putIfAbsent(rows.required(row, ID, ids), row);
    }
  }

  /** The node of a stop that a trip calls at; empty if stops.txt lacks the stop. */
  OptionalInt call(String stop) {
    Integer known = nodeOfStop.get(stop);
    if (known != null) {
      return OptionalInt.of(known);
    }
    Integer row = rowOfStop.get(stop);
    if (row == null) {
      return OptionalInt.empty();
    }
    String station = stationOf(stop);
    int node = nodeOfStation.computeIfAbsent(station, absent -> stations.size());
    if (node == stations.size()) {
      stations.add(station);
      rowOfNode.add(rowOfStop.getOrDefault(station, row));
    }
    nodeOfStop.put(stop, node);
    return OptionalInt.of(node);
  }

  /** The node of a station, or of any of its stops; empty if no trip calls there. */
  Optional<Integer> served(String stop) {
    return Optional.ofNullable(nodeOfStation.get(stationOf(stop)));
  }

  private String stationOf(String stop) {
    Integer row = rowOfStop.get(stop);
    String parent = row == null ? "" : parents.text(row);
    // A data frame writes this column as decimals, because it has empty cells.
    return parent.isEmpty() ? stop : rowOfStop.containsKey(parent) ? parent : Cells.id(parent);
  }

  /** The stations that no trip calls at. */
  long unservedCount() {
    return rowOfStop.keySet().stream()
        .filter(stop -> served(stop).isEmpty() && stationOf(stop).equals(stop))
        .count();
  }

  Nodes nodes() {
    Attributes table = rows.at(rowOfNode.toArray());
    double[] x = TablePositions.coordinates(table, table.find("stop_lon"));
    double[] y = TablePositions.coordinates(table, table.find("stop_lat"));
    Optional<Positions> positions =
        Arrays.stream(x).allMatch(Double::isNaN)
            ? Optional.empty()
            : Optional.of(Coordinates.DEGREES.positions(x, y, table.place()));
    return new Nodes(stations::get, table.orEmpty("stop_name"), table, positions);
  }

  /** The stops that count as a station of another id. */
  List<Place> platforms() {
    Column names = rows.orEmpty("stop_name");
    return nodeOfStop.entrySet().stream()
        .filter(stop -> !stations.get(stop.getValue()).equals(stop.getKey()))
        .map(
            stop ->
                new Place(
                    stop.getKey(),
                    names.text(requireNonNull(rowOfStop.get(stop.getKey()))),
                    Place.PLATFORM,
                    Double.NaN,
                    Double.NaN,
                    List.of(stop.getValue()),
                    0))
        .toList();
  }
}
