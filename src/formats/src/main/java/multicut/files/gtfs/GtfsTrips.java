package multicut.files.gtfs;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import multicut.files.Finding.Topic;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.columns.Condition;
import multicut.model.BadInput;
import org.apache.commons.lang3.math.NumberUtils;

/** A feed's trips: the route of each, and how often it runs on the one day that counts. */
final class GtfsTrips {
  static final String ROUTE_TYPE = "route_type";

  private static final String TRIP = "trip_id";
  private static final String ROUTE = "route_id";
  private static final Pattern TIME = Pattern.compile("(\\d{1,3}):(\\d\\d)(?::(\\d\\d))?");

  record Route(String id, String name, String type) {}

  private final Map<String, Route> routeOfTrip = new HashMap<>();
  private final Map<String, String> serviceOfTrip = new HashMap<>();
  private final Set<String> leftOut = new HashSet<>();

  /** For the trips that frequencies.txt repeats. */
  private final Map<String, Long> startsOfTrip = new HashMap<>();

  private final GtfsCalendar calendar;

  /** Absent if every trip counts. */
  private final Optional<LocalDate> date;

  /** A condition on the route's type leaves trips out here, so that they count on no link. */
  GtfsTrips(GtfsFeed feed) throws IOException {
    Attributes routes = feed.optional("routes.txt", ROUTE);
    Map<String, Route> routeOfId = new HashMap<>();
    for (int row = 0; row < routes.rowCount(); row++) {
      Route route = route(routes, row);
      routeOfId.put(route.id, route);
    }
    List<Condition> onTypes =
        feed.reading().where().stream().filter(condition -> condition.isOn(ROUTE_TYPE)).toList();
    onTypes.forEach(condition -> condition.rowsOf(routes));
    Attributes trips = feed.optional("trips.txt", TRIP);
    Column ids = trips.orEmpty(TRIP);
    Column routeIds = trips.orEmpty(ROUTE);
    Column services = trips.orEmpty("service_id");
    for (int row = 0; row < trips.rowCount(); row++) {
      Route route = routeOfId.computeIfAbsent(routeIds.text(row), id -> new Route(id, id, ""));
      if (onTypes.stream().allMatch(condition -> condition.values().contains(route.type))) {
        routeOfTrip.put(ids.text(row), route);
        serviceOfTrip.put(ids.text(row), services.text(row));
      } else {
        leftOut.add(ids.text(row));
      }
    }
    feed.reading().count(Topic.LEFT_OUT, leftOut.size(), "trips of other route types");
    addFrequencies(
        feed.optional("frequencies.txt", TRIP, "start_time", "end_time", "headway_secs"));
    calendar = new GtfsCalendar(feed);
    date = chooseDate(feed);
  }

  boolean isLeftOut(String trip) {
    return leftOut.contains(trip);
  }

  Optional<Route> route(String trip) {
    return Optional.ofNullable(routeOfTrip.get(trip)).filter(route -> !route.id.isEmpty());
  }

  /** How often the trip starts on the day. One whose days are not given may run on any. */
  long runs(String trip) {
    String service = serviceOfTrip.getOrDefault(trip, "");
    return date.isEmpty() || !calendar.knows(service) || calendar.runs(service, date.get())
        ? starts(trip)
        : 0;
  }

  /** A sentence on which trips count. */
  String describeDay() {
    return date.map(
            day ->
                "The trips are those of %s, a %s, in both directions; --date names another day."
                    .formatted(
                        day, day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)))
        .orElse("The feed gives no trip a day, so all trips count, in both directions.");
  }

  private long starts(String trip) {
    return startsOfTrip.getOrDefault(trip, 1L);
  }

  private Optional<LocalDate> chooseDate(GtfsFeed feed) {
    Map<String, Long> tripsOfService = new HashMap<>();
    serviceOfTrip.forEach(
        (trip, service) -> tripsOfService.merge(service, starts(trip), Long::sum));
    Optional<LocalDate> busiest = calendar.busiest(tripsOfService);
    Optional<LocalDate> given = feed.reading().date();
    if (given.isPresent()
        && tripsOfService.keySet().stream()
            .noneMatch(service -> calendar.runs(service, given.get()))) {
      throw new BadInput(
          "%s has no trip on %s. %s"
              .formatted(
                  feed.folder().path(),
                  given.get(),
                  busiest
                      .map(day -> "Give another --date, such as " + day + ".")
                      .orElse("It gives no trip a day, so leave --date out.")));
    }
    if (busiest.isPresent()) {
      feed.reading()
          .count(
              Topic.ASSUMED,
              serviceOfTrip.values().stream().filter(service -> !calendar.knows(service)).count(),
              "trips have a service that is in no calendar, and count on every day");
    }
    return given.or(() -> busiest);
  }

  /** A trip starts once in each headway from the start time on, but not at the end time. */
  private void addFrequencies(Attributes rows) {
    for (int row = 0; row < rows.rowCount(); row++) {
      int headway = GtfsFeed.whole(rows, row, "headway_secs");
      if (headway == 0) {
        throw rows.error(row, "the headway_secs are 0. Give the seconds between two trips.");
      }
      long seconds = Math.max(0, seconds(rows, row, "end_time") - seconds(rows, row, "start_time"));
      startsOfTrip.merge(rows.column(TRIP).text(row), (seconds + headway - 1) / headway, Long::sum);
    }
  }

  private static long seconds(Attributes rows, int row, String name) {
    String text = rows.column(name).text(row);
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw rows.error(
          row, "the " + name + " " + quote(text) + " is no time. Write it like 25:30:00.");
    }
    return 3600 * Long.parseLong(time.group(1))
        + 60 * Long.parseLong(time.group(2))
        + NumberUtils.toLong(time.group(3));
  }

  private static Route route(Attributes routes, int row) {
    String id = routes.column(ROUTE).text(row);
    return new Route(
        id,
        Stream.of("route_short_name", "route_long_name")
            .map(name -> routes.orEmpty(name).text(row))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(id),
        Cells.id(routes.orEmpty(ROUTE_TYPE).text(row)));
  }
}
