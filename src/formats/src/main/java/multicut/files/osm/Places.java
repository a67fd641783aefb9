package multicut.files.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.files.Place;
import multicut.files.Reading.Mode;
import multicut.files.columns.Cells;
import multicut.files.lines.Lines.Foot;
import multicut.files.lines.NearbyLines;
import multicut.files.osm.OsmFile.TaggedNode;
import multicut.graph.Positions;
import multicut.model.Lengths;

/** The towns and stations of an extract, and what each stands for. */
final class Places {
  /** By kind, about how far the built-up area reaches from its centre, in metres. */
  private static final Map<String, Integer> SETTLEMENTS =
      Map.of(
          "city",
          3000,
          "borough",
          1500,
          "town",
          1000,
          "suburb",
          800,
          "village",
          500,
          "quarter",
          400,
          "neighbourhood",
          300,
          "hamlet",
          200);

  /** By kind, how far a track may lie from a station's node, in metres. */
  private static final Map<String, Integer> STATIONS =
      Map.of("station", 150, "halt", 50, "tram_stop", 30);

  /** Stops of one name this near are one station, as a tram's two directions are. */
  private static final double ONE_STATION_METRES = 300;

  /** A track's own node this near to its spot beside a station serves as that spot. */
  private static final double SAME_SPOT_METRES = 1;

  /** A track beside a station, and whether it is of the kind that the station serves. */
  private record Call(int station, Foot foot, boolean fits) {}

  private static final Comparator<Call> BEST_FIRST =
      Comparator.comparing((Call call) -> !call.fits)
          .thenComparingDouble(call -> call.foot.distance());

  private final List<TaggedNode> named;

  /** By the number of a named node, the first of the nodes that make up its place. */
  private final int[] leader;

  /** By point, the station whose track it lies on. */
  private final Map<Integer, Integer> stationOfPoint = new TreeMap<>();

  /**
   * Where a town and a station share a name, it means the station on rails and the town on roads.
   */
  Places(List<TaggedNode> tagged, Mode mode) {
    LongHashSet seen = new LongHashSet();
    List<TaggedNode> all =
        tagged.stream().filter(node -> isPlace(node.tags()) && seen.add(node.id())).toList();
    Predicate<TaggedNode> fitsMode = node -> isStation(node.tags()) == (mode == Mode.RAIL);
    Set<String> taken =
        all.stream().filter(fitsMode).map(Places::nameOf).collect(Collectors.toSet());
    named = all.stream().filter(fitsMode.or(node -> !taken.contains(nameOf(node)))).toList();
    leader = IntStream.range(0, named.size()).toArray();
  }

  static boolean isPlace(Tags node) {
    return node.has(TagKey.NAME)
        && (isStation(node) || SETTLEMENTS.containsKey(node.get(TagKey.PLACE)));
  }

  /** Gives each station a point on every track beside it, and returns all those points. */
  BitSet findTracks(WayLines ways, List<Tags> tagsOfLine) {
    int[] stations =
        IntStream.range(0, named.size()).filter(at -> isStation(named.get(at).tags())).toArray();
    joinNamesakes(stations);
    Positions spots =
        new Positions(
            IntStream.of(stations).mapToDouble(at -> named.get(at).x()).toArray(),
            IntStream.of(stations).mapToDouble(at -> named.get(at).y()).toArray(),
            true);
    Map<List<Integer>, Call> nearest = new LinkedHashMap<>();
    new NearbyLines(spots, Collections.max(STATIONS.values()))
        .visit(
            ways.lines(),
            (spot, foot) -> {
              Tags station = named.get(stations[spot]).tags();
              if (foot.distance() <= STATIONS.getOrDefault(station.get(TagKey.RAILWAY), 0)) {
                int own = leader[stations[spot]];
                boolean fits =
                    fits(station, tagsOfLine.get(foot.line()))
                        || foot.distance() <= SAME_SPOT_METRES;
                nearest.merge(
                    List.of(own, foot.line()),
                    new Call(own, foot, fits),
                    BinaryOperator.minBy(BEST_FIRST));
              }
            });
    // A station that seems to serve none of the tracks beside it is taken to serve all.
    Set<Integer> served =
        nearest.values().stream().filter(Call::fits).map(Call::station).collect(Collectors.toSet());
    nearest.values().removeIf(call -> !call.fits && served.contains(call.station));
    BitSet points = new BitSet();
    // The nearest first, so that a point between two stations goes to the nearer.
    for (Call call : nearest.values().stream().sorted(BEST_FIRST).toList()) {
      int point = ways.lines().pointAt(call.foot, SAME_SPOT_METRES);
      ways.name(point, named.get(call.station).id() + "t" + point);
      stationOfPoint.putIfAbsent(point, call.station);
      points.set(point);
    }
    ways.lines().insertNewPoints();
    return points;
  }

  List<Place> list(IntUnaryOperator nodeOfPoint) {
    Map<Integer, List<Integer>> nodes = new HashMap<>();
    stationOfPoint.forEach(
        (point, station) ->
            nodes
                .computeIfAbsent(station, absent -> new ArrayList<>())
                .add(nodeOfPoint.applyAsInt(point)));
    return IntStream.range(0, named.size())
        .mapToObj(
            at -> {
              TaggedNode node = named.get(at);
              boolean isStation = isStation(node.tags());
              String kind = node.tags().get(isStation ? TagKey.RAILWAY : TagKey.PLACE);
              return new Place(
                  Long.toString(node.id()),
                  // The others keep their ids, but the name means one place.
                  leader[at] == at ? nameOf(node) : "",
                  kind.replace('_', ' '),
                  node.x(),
                  node.y(),
                  nodes.getOrDefault(leader[at], List.of()),
                  isStation ? 0 : SETTLEMENTS.getOrDefault(kind, 0));
            })
        .toList();
  }

  private void joinNamesakes(int[] stations) {
    Map<String, List<Integer>> leadersOfName = new HashMap<>();
    for (int at : stations) {
      TaggedNode own = named.get(at);
      List<Integer> leaders =
          leadersOfName.computeIfAbsent(nameOf(own), absent -> new ArrayList<>());
      leaders.stream()
          .filter(
              other ->
                  Lengths.metres(own.x(), own.y(), named.get(other).x(), named.get(other).y())
                      <= ONE_STATION_METRES)
          .findFirst()
          .ifPresentOrElse(other -> leader[at] = other, () -> leaders.add(at));
    }
  }

  /** A tram that passes a railway station, or a subway below it, does not call there. */
  private static boolean fits(Tags station, Tags track) {
    boolean isTramStop = station.is(TagKey.RAILWAY, "tram_stop");
    boolean isSubway = station.is(TagKey.STATION, "subway");
    return switch (track.get(TagKey.RAILWAY)) {
      case "tram" -> isTramStop;
      case "subway" -> isSubway;
      case "light_rail" -> !isSubway;
      default -> !isTramStop && !isSubway;
    };
  }

  private static boolean isStation(Tags node) {
    return STATIONS.containsKey(node.get(TagKey.RAILWAY));
  }

  private static String nameOf(TaggedNode node) {
    return Cells.clean(node.tags().get(TagKey.NAME));
  }
}
