package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.cli.question.TerminalWords.Inside;
import multicut.cli.question.TerminalWords.Junctions;
import multicut.cli.question.TerminalWords.Member;
import multicut.files.FileNetwork;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.gis.ZoneLayer;
import multicut.files.open.NetworkFiles;
import multicut.files.trips.TripTable;
import multicut.files.trips.TripTable.Trip;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.question.Corridor;
import picocli.CommandLine.Option;

/** The flags that choose terminals and pairs. */
public final class TerminalFlags {
  /** Where GMNS keeps the zones that its trip table names. */
  private static final String ZONE_ID = "zone_id";

  @Option(
      names = "--pair",
      arity = "2",
      paramLabel = "A B",
      hideParamSyntax = true,
      description = "Separate only these two. Repeat it for more pairs (default: all pairs).")
  List<String> pairEnds = new ArrayList<>();

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description =
          "A trip table, as a row for each pair, a square matrix, OMX or TNTP. Every pair with trips is separated; a budget counts the trips.")
  Optional<Path> tripTable = Optional.empty();

  @Option(
      names = "--zones",
      paramLabel = "FILE",
      description =
          "Named polygons, as GeoJSON, a GeoPackage, a Shapefile or a table with WKT. All are terminals, unless you name some.")
  Optional<Path> zoneFile = Optional.empty();

  @Option(
      names = "--zone-name",
      paramLabel = "COLUMN",
      description = "The polygons' names (default: name, zone, zone_id or id).")
  Optional<String> zoneName = Optional.empty();

  @Option(
      names = "--zone-layer",
      paramLabel = "NAME",
      description = "The polygons' layer, if their file has several.")
  Optional<String> zoneLayer = Optional.empty();

  @Option(
      names = "--terminal-column",
      paramLabel = "COLUMN",
      description = "The nodes with the same value in this column form a terminal.")
  Optional<String> terminalColumn = Optional.empty();

  @Option(
      names = "--beyond",
      paramLabel = "NAME",
      description = "This terminal is everything outside its area.")
  List<String> beyond = new ArrayList<>();

  @Option(
      names = "--margin",
      paramLabel = "NAME=METRES",
      description =
          "Grow this terminal's circles and polygons, or with a negative number shrink them.")
  Map<String, Double> margins = new LinkedHashMap<>();

  List<String> nodeColumns() {
    return Stream.concat(terminalColumn.stream(), tripTable.map(any -> ZONE_ID).stream()).toList();
  }

  boolean choosesAny() {
    return !pairEnds.isEmpty()
        || tripTable.isPresent()
        || zoneFile.isPresent()
        || terminalColumn.isPresent();
  }

  /** With no terminal given in any way, the pairs are those of the network's own trip table. */
  ChosenTerminals choose(FileNetwork file, List<String> typed, Reading reading) throws IOException {
    Map<String, Area.Figure> polygons = polygons(file, reading);
    TerminalWords words = new TerminalWords(file, polygons, reading.notes());
    Map<String, List<Member>> zones = new LinkedHashMap<>();
    for (String word : typed) {
      TerminalWords.Named named = words.parse(word);
      zones.computeIfAbsent(named.name(), absent -> new ArrayList<>()).addAll(named.members());
    }
    if (zones.values().stream()
        .flatMap(List::stream)
        .noneMatch(
            member ->
                member instanceof Inside inside && inside.figure() instanceof Area.PolygonText)) {
      polygons.forEach(
          (name, figure) ->
              zones.computeIfAbsent(name, absent -> new ArrayList<>()).add(new Inside(figure)));
    }
    Optional<Source> table =
        tripTable
            .map(Source::of)
            .or(() -> file.tripTable().filter(own -> typed.isEmpty() && !choosesAny()));
    List<Trip> trips = table.isPresent() ? TripTable.read(table.get(), reading) : List.of();
    if (table.isPresent() && tripTable.isEmpty()) {
      reading
          .notes()
          .accept("No terminal is given, so the pairs are those of " + table.get().place() + ".");
    }
    if (terminalColumn.isPresent()) {
      addColumn(file, terminalColumn.get(), zones);
    } else if (zones.isEmpty()) {
      zones.putAll(zonesNamedBy(trips, file, reading.notes()));
    }
    for (String name : beyond) {
      if (!zones.containsKey(name)) {
        throw BadInput.unknown("terminal for --beyond", name, zones.keySet());
      }
    }
    margins.forEach((name, margin) -> grow(name, margin, zones));
    TerminalList list = new TerminalList(file, reading.notes());

    list.addAll(zones, beyond);
    addPairs(list, trips, words);
    return list.build(table.isPresent());
  }

  /** The two sides of a corridor. Roads that leave the map within it lead outside. */
  static ChosenTerminals sidesOf(Corridor corridor, FileNetwork file, Reading reading) {
    Map<String, List<Member>> sides = new LinkedHashMap<>();
    sides.put(Corridor.INSIDE, List.of(new Inside(corridor.inner())));
    sides.put(Corridor.OUTSIDE, List.of(new Inside(corridor.outer())));
    TerminalList list = new TerminalList(file, reading.notes());
    list.addAll(sides, List.of(Corridor.OUTSIDE));
    return list.build(false);
  }

  private static void grow(String name, double margin, Map<String, List<Member>> zones) {
    List<Member> members = zones.get(name);
    if (members == null) {
      throw BadInput.unknown("terminal for --margin", name, zones.keySet());
    }
    if (members.stream().noneMatch(Inside.class::isInstance)) {
      throw new BadInput(
          "--margin needs a terminal with a polygon or a radius, which " + quote(name) + " lacks.");
    }
    members.replaceAll(
        member ->
            member instanceof Inside own
                ? new Inside(own.figure().grown(margin, quote(name)))
                : member);
  }

  private Map<String, Area.Figure> polygons(FileNetwork file, Reading reading) throws IOException {
    if (zoneFile.isEmpty()) {
      return Map.of();
    }
    file.requireAllPositions("--zones");
    return ZoneLayer.read(
        NetworkFiles.zones(zoneFile.get(), zoneLayer, reading),
        zoneName,
        file.nodes().positions().orElseThrow().geographic(),
        reading);
  }

  private void addPairs(TerminalList list, List<Trip> trips, TerminalWords words) {
    for (int at = 0; at < pairEnds.size(); at += 2) {
      list.pair(
          list.endOfPair(Cells.clean(pairEnds.get(at)), words),
          list.endOfPair(Cells.clean(pairEnds.get(at + 1)), words),
          1);
    }
    for (Trip trip : trips) {
      try {
        int origin = list.endOfPair(trip.origin(), words);
        int destination = list.endOfPair(trip.destination(), words);
        if (origin != destination) {
          list.pair(origin, destination, trip.count());
        }
      } catch (BadInput refused) {
        throw new BadInput(trip.place().get() + ": " + refused.getMessage());
      }
    }
  }

  /**
   * The zones that the trips name, if the nodes' column of zones has all of them. Any other value
   * is no terminal: its nodes would count as one place, and routes could jump between them.
   */
  private static Map<String, List<Member>> zonesNamedBy(
      List<Trip> trips, FileNetwork file, Consumer<String> notes) {
    Optional<String> column = file.nodes().table().find(ZONE_ID);
    if (trips.isEmpty() || column.isEmpty()) {
      return Map.of();
    }
    Map<String, List<Member>> zones = new LinkedHashMap<>();
    addColumn(file, column.get(), zones);
    Set<String> places =
        trips.stream()
            .flatMap(trip -> Stream.of(trip.origin(), trip.destination()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Optional<String> other = places.stream().filter(place -> !zones.containsKey(place)).findFirst();
    notes.accept(
        other
            .map(
                place ->
                    "The trip table's places are taken as nodes, since no node has the zone_id "
                        + quote(place)
                        + ".")
            .orElse("The trip table's places are taken as zones, by the nodes' zone_id."));
    zones.keySet().retainAll(places);
    return other.isEmpty() ? zones : Map.of();
  }

  private static void addColumn(FileNetwork file, String name, Map<String, List<Member>> zones) {
    Column values = file.nodes().table().column(name);
    for (int node = 0; node < file.nodes().count(); node++) {
      if (!values.text(node).isEmpty()) {
        zones
            .computeIfAbsent(Cells.id(values.text(node)), absent -> new ArrayList<>())
            .add(new Junctions(node));
      }
    }
  }
}
