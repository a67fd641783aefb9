package multicut.files.gtfs;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import multicut.files.Links;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Cells;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;

/** The pairs of stations that follow each other on a trip, from stop_times.txt. */
final class GtfsHops {
  private static final String TRIP = "trip_id";
  private static final String STOP = "stop_id";
  private static final String SEQUENCE = "stop_sequence";

  /** Two stations, in the order of the first trip between them, and what runs there. */
  static final class Hop {
    final int from;
    final int to;
    final Set<GtfsTrips.Route> routes = new HashSet<>();

    /** In both directions, on the day that counts. */
    long passages;

    Hop(int from, int to) {
      this.from = from;
      this.to = to;
    }
  }

  private final Table file;
  private final GtfsStops stops;
  private final GtfsTrips trips;
  private final Map<Long, Hop> hops = new LinkedHashMap<>();

  /** For each trip not yet added, its calls: the sequence number in the high half, and the node. */
  private final Map<String, LongArrayList> pending = new LinkedHashMap<>();

  private final Set<String> added = new HashSet<>();
  private boolean interleaved;

  private GtfsHops(Table file, GtfsStops stops, GtfsTrips trips) {
    this.file = file;
    this.stops = stops;
    this.trips = trips;
  }

  /**
   * Most feeds keep each trip's rows together, and then one trip at a time is held. If a trip comes
   * back, the file is read again and held whole.
   */
  static List<Hop> read(Source source, GtfsStops stops, GtfsTrips trips, Reading reading)
      throws IOException {
    Table file =
        Table.open(
            source, reading, Heading.fixed(TRIP), Heading.fixed(STOP), Heading.fixed(SEQUENCE));
    GtfsHops found = new GtfsHops(file, stops, trips);
    found.scan(true);
    if (found.interleaved) {
      found = new GtfsHops(file, stops, trips);
      found.scan(false);
    }
    return List.copyOf(found.hops.values());
  }

  private void scan(boolean oneTripAtATime) throws IOException {
    int tripColumn = file.column(TRIP);
    int stopColumn = file.column(STOP);
    int sequenceColumn = file.column(SEQUENCE);
    int areaColumn = Math.max(file.column("location_id"), file.column("location_group_id"));
    file.scan(
        row -> {
          String trip = row.cell(tripColumn);
          String stop = row.cell(stopColumn);
          if (stop.isEmpty() && areaColumn >= 0) {
            // Service on demand calls in an area, and has no links.
            return true;
          }
          if (trip.isEmpty()) {
            throw file.error(row.line(), "the column 'trip_id' is empty. Fill it in.");
          }
          if (trips.isLeftOut(trip)) {
            return true;
          }
          if (oneTripAtATime && !pending.containsKey(trip)) {
            addPending();
            interleaved = added.contains(trip);
          }
          int node =
              stops
                  .call(stop)
                  .orElseThrow(
                      () ->
                          file.error(
                              row.line(), "the stop " + quote(stop) + " is not in stops.txt."));
          pending
              .computeIfAbsent(trip, absent -> new LongArrayList())
              .add((long) sequence(row, sequenceColumn) << Integer.SIZE | node);
          return !interleaved;
        });
    addPending();
  }

  private int sequence(Table.Row row, int column) {
    try {
      return Integer.parseInt(Cells.id(row.cell(column)));
    } catch (NumberFormatException other) {
      throw file.error(
          row.line(), "the stop_sequence " + quote(row.cell(column)) + " is no whole number.");
    }
  }

  private void addPending() {
    pending.forEach(
        (trip, calls) -> {
          Arrays.sort(calls.buffer, 0, calls.size());
          for (int next = 1; next < calls.size(); next++) {
            add(trip, (int) calls.get(next - 1), (int) calls.get(next));
          }
          added.add(trip);
        });
    pending.clear();
  }

  private void add(String trip, int from, int to) {
    if (from == to) {
      return;
    }
    long ends = Links.keyOfEnds(from, to);
    Hop hop = hops.computeIfAbsent(ends, absent -> new Hop(from, to));
    hop.passages += trips.runs(trip);
    trips.route(trip).ifPresent(hop.routes::add);
  }
}
