package multicut.files.gtfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Finding.Topic;
import multicut.files.LinkKind;
import multicut.files.Links;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.decoding.Folder;
import multicut.files.gtfs.GtfsHops.Hop;
import multicut.files.gtfs.GtfsTrips.Route;
import multicut.model.BadInput;

/**
 * Reads a GTFS feed as stations, with a link wherever two follow each other on a trip, and wherever
 * passengers can transfer between two.
 */
public final class GtfsReader {
  private static final String FORMAT = "GTFS";
  private static final int CREDITED = 3;

  /** The others forbid a transfer, or stay in the vehicle. */
  private static final Set<String> WALKING_TRANSFERS = Set.of("", "0", "1", "2");

  private GtfsReader() {}

  public static FileNetwork read(Folder folder, Reading reading) throws IOException {
    GtfsFeed feed = new GtfsFeed(folder, reading);
    GtfsStops stops = new GtfsStops(folder.required("stops.txt", FORMAT), reading);
    Source times = folder.required("stop_times.txt", FORMAT);
    GtfsTrips trips = new GtfsTrips(feed);
    List<Hop> hops = new ArrayList<>(GtfsHops.read(times, stops, trips, reading));
    if (hops.isEmpty()) {
      throw new BadInput(times.name() + " has no trip that calls at two stations.");
    }
    reading.count(Topic.LEFT_OUT, stops.unservedCount(), "stations that no trip calls at");
    int rides = hops.size();
    hops.addAll(transfers(feed, stops));
    Nodes nodes = stops.nodes();
    Column ids =
        link -> nodes.ids().text(hops.get(link).from) + "-" + nodes.ids().text(hops.get(link).to);
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put(
        "trips", Column.ofNumbers(link -> hops.get(link).passages).withCaveat(trips.describeDay()));
    columns.put("routes", Column.ofNumbers(link -> (long) hops.get(link).routes.size()));
    columns.put(GtfsTrips.ROUTE_TYPE, link -> listed(hops.get(link), Route::type, ";"));
    Links links =
        new Links(
                hops.stream().mapToInt(hop -> hop.from).toArray(),
                hops.stream().mapToInt(hop -> hop.to).toArray(),
                ids,
                link ->
                    link < rides
                        ? listed(hops.get(link), Route::name, ", ")
                        : LinkKind.TRANSFER.label(),
                new Attributes(
                    hops.size(), columns, link -> folder.path() + ", link " + ids.text(link)),
                new double[0][],
                new Directions.Unknown(
                    "A GTFS link stands for both directions. Leave --one-way out."))
            .withKinds(link -> link < rides ? LinkKind.PHYSICAL : LinkKind.TRANSFER);
    return new FileNetwork(
        Family.GTFS,
        FORMAT,
        nodes,
        links.measuredOn(nodes.positions()),
        stops.platforms(),
        Optional.empty(),
        credit(feed));
  }

  /** One for each two stations, in whichever direction and between whichever of their stops. */
  private static Collection<Hop> transfers(GtfsFeed feed, GtfsStops stops) throws IOException {
    if (!feed.reading().transfers()) {
      return List.of();
    }
    Attributes rows = feed.optional("transfers.txt", "transfer_type or from_stop_id");
    Column types = rows.orEmpty("transfer_type");
    Column starts = rows.orEmpty("from_stop_id");
    Column ends = rows.orEmpty("to_stop_id");
    Map<Long, Hop> transfers = new LinkedHashMap<>();
    int unserved = 0;
    for (int row = 0; row < rows.rowCount(); row++) {
      if (!WALKING_TRANSFERS.contains(Cells.id(types.text(row)))) {
        GtfsFeed.whole(rows, row, "transfer_type");
        continue;
      }
      Optional<Integer> from = stops.served(starts.text(row));
      Optional<Integer> to = stops.served(ends.text(row));
      if (from.isEmpty() || to.isEmpty()) {
        unserved++;
      } else if (!from.equals(to)) {
        transfers.putIfAbsent(Links.keyOfEnds(from.get(), to.get()), new Hop(from.get(), to.get()));
      }
    }
    feed.reading().count(Topic.LEFT_OUT, unserved, "transfers at stations that no trip calls at");
    return transfers.values();
  }

  private static String listed(Hop hop, Function<Route, String> field, String separator) {
    return hop.routes.stream()
        .map(field)
        .filter(text -> !text.isEmpty())
        .distinct()
        .sorted()
        .collect(Collectors.joining(separator));
  }

  private static String credit(GtfsFeed feed) throws IOException {
    for (String[] source :
        new String[][] {
          {"attributions.txt", "organization_name"},
          {"feed_info.txt", "feed_publisher_name"},
          {"agency.txt", "agency_name"}
        }) {
      Attributes rows = feed.optional(source[0], source[1]);
      List<String> names =
          IntStream.range(0, rows.rowCount())
              .mapToObj(rows.orEmpty(source[1])::text)
              .filter(name -> !name.isEmpty())
              .distinct()
              .toList();
      if (!names.isEmpty()) {
        return names.stream()
            .limit(CREDITED)
            .collect(
                Collectors.joining(
                    ", ", "Timetable: ", names.size() > CREDITED ? " and others" : ""));
      }
    }
    return "";
  }
}
