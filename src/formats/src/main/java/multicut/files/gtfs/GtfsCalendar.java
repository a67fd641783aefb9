package multicut.files.gtfs;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import org.apache.commons.lang3.ArrayUtils;

/** The days on which each of a feed's services runs. Days are counted from 1970. */
final class GtfsCalendar {
  private static final String SERVICE = "service_id";
  private static final int WEEK = 7;

  /** From the first day to the last, on these days of the week. */
  private record Weekly(int first, int last, Set<DayOfWeek> days) {
    boolean has(int day) {
      return first <= day && day <= last && days.contains(LocalDate.ofEpochDay(day).getDayOfWeek());
    }
  }

  private final Map<String, Weekly> weekly = new HashMap<>();

  /** By service and by day, whether it runs, whatever its week says. */
  private final Map<String, Map<Integer, Boolean>> exceptions = new HashMap<>();

  private final IntSummaryStatistics span = new IntSummaryStatistics();

  GtfsCalendar(GtfsFeed feed) throws IOException {
    Attributes weeks =
        feed.optional(
            "calendar.txt",
            SERVICE,
            "start_date",
            "end_date",
            "monday",
            "tuesday",
            "wednesday",
            "thursday",
            "friday",
            "saturday",
            "sunday");
    for (int row = 0; row < weeks.rowCount(); row++) {
      Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
      for (DayOfWeek day : DayOfWeek.values()) {
        if (weeks.flag(row, day.name().toLowerCase(Locale.ROOT), false)) {
          days.add(day);
        }
      }
      Weekly own = new Weekly(day(weeks, row, "start_date"), day(weeks, row, "end_date"), days);
      Weekly other = weekly.put(weeks.column(SERVICE).text(row), own);
      if (other != null && !other.equals(own)) {
        throw weeks.error(
            row,
            "the service "
                + quote(weeks.column(SERVICE).text(row))
                + " came before. Give each one row.");
      }
    }
    Attributes dates = feed.optional("calendar_dates.txt", SERVICE, "date", "exception_type");
    for (int row = 0; row < dates.rowCount(); row++) {
      exceptions
          .computeIfAbsent(dates.column(SERVICE).text(row), absent -> new HashMap<>())
          .put(day(dates, row, "date"), GtfsFeed.whole(dates, row, "exception_type") == 1);
    }
  }

  boolean isEmpty() {
    return span.getCount() == 0;
  }

  boolean knows(String service) {
    return weekly.containsKey(service) || exceptions.containsKey(service);
  }

  boolean runs(String service, LocalDate date) {
    int day = (int) date.toEpochDay();
    return exceptions.getOrDefault(service, Map.of()).getOrDefault(day, runsWeekly(service, day));
  }

  /** The first day with the most trips, given those of each service. Absent if no day has any. */
  Optional<LocalDate> busiest(Map<String, Long> tripsOfService) {
    if (isEmpty()) {
      return Optional.empty();
    }
    // Feeds end as late as the year 9999, so a service notes only where it starts and stops on each
    // day of the week, and each day then adds the one a week before it.
    int origin = span.getMin();
    long[] trips = new long[span.getMax() - origin + 2 * WEEK];
    weekly.forEach(
        (service, own) -> {
          for (int day = own.first; day < own.first + WEEK; day++) {
            if (own.has(day)) {
              trips[day - origin] += tripsOfService.getOrDefault(service, 0L);
              trips[day + ((own.last - day) / WEEK + 1) * WEEK - origin] -=
                  tripsOfService.getOrDefault(service, 0L);
            }
          }
        });
    for (int day = WEEK; day < trips.length; day++) {
      trips[day] += trips[day - WEEK];
    }
    exceptions.forEach(
        (service, days) ->
            days.forEach(
                (day, runs) -> {
                  if (runs != runsWeekly(service, day)) {
                    trips[day - origin] +=
                        (runs ? 1 : -1) * tripsOfService.getOrDefault(service, 0L);
                  }
                }));
    long most = LongStream.of(trips).max().orElseThrow();
    return most == 0
        ? Optional.empty()
        : Optional.of(LocalDate.ofEpochDay((long) origin + ArrayUtils.indexOf(trips, most)));
  }

  private boolean runsWeekly(String service, int day) {
    Weekly own = weekly.get(service);
    return own != null && own.has(day);
  }

  private int day(Attributes table, int row, String name) {
    String text = table.column(name).text(row);
    int day =
        (int)
            Cells.date(text)
                .orElseThrow(
                    () ->
                        table.error(
                            row,
                            "the "
                                + name
                                + " "
                                + quote(text)
                                + " is no day. Write it like 20260331."))
                .toEpochDay();
    span.accept(day);
    return day;
  }
}
