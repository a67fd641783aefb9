package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GtfsReaderTest extends WithSamples {
  private static final Path FEED = Samples.named("gtfs");
  private static final List<String> LINKS = List.of("A-B 2 2", "B-C 1 1", "A-C 1 1");

  @Test
  void stopsCountAsTheirStationsAndTripsAreCounted() {
    FileNetwork feed = read(FEED);

    assertThat(Samples.links(feed, "trips", "routes")).isEqualTo(LINKS);
    assertThat(Samples.nodes(feed))
        .containsExactly("A Airport (7, 50)", "C Castle (7.01, 50.01)", "B Bank, east (7.01, 50)");
    assertThat(feed.links().names().text(0)).isEqualTo("1, Night line");
    assertThat(feed.attribution()).contains("Town Trams");
  }

  @Test
  void aTripsRowsMayLieApart() throws IOException {
    Path feed = samples.copy("gtfs");
    samples.edit(feed.resolve("stop_times.txt"), "t1,08:05:00,B1,9\n", "");
    samples.edit(feed.resolve("stop_times.txt"), "t3,09:09", "t1,08:05:00,B1,9\nt3,09:09");

    assertThat(Samples.links(read(feed), "trips", "routes")).isEqualTo(LINKS);
  }

  @Test
  void aFeedMayLieInAFolderOfItsArchive() throws IOException {
    Path zip = samples.write("feed.zip", Samples.zip(FEED, "2026/feed/", "__MACOSX/2026/feed/._"));

    assertThat(Samples.links(read(zip), "trips", "routes")).isEqualTo(LINKS);
    Cli.run("info", samples.write("two.zip", Samples.zip(FEED, "bus/", "rail/")))
        .assertRefused("bus/stops.txt", "rail/stops.txt");
  }

  @Test
  void aPlatformAndANameWithACommaAreTerminals() {
    assertThat(
            Cli.solve(FEED, "A2", "bank=Bank, east", "--weight", "trips").get("cutWeight").asInt())
        .isEqualTo(3);
    assertThat(Cli.solve(FEED, "Airport", "Castle", "--weight", "trips").get("cutWeight").asInt())
        .isEqualTo(2);
  }

  @Test
  void faultsAreNamed() throws IOException {
    Cli.run("solve", FEED, "A", "B", "--one-way").assertRefused("both directions");
    Path feed = samples.copy("gtfs");
    samples.edit(feed.resolve("stop_times.txt"), "A2", "Z");
    Cli.run("info", feed).assertRefused("stop_times.txt, line 6", "'Z' is not in stops.txt");
    Files.delete(feed.resolve("stop_times.txt"));
    Cli.run("info", feed).assertRefused("no stop_times.txt");
  }

  private static final String WEEKS =
      "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n";

  /**
   * t1 runs A-B-C on weekdays, t2 B-A on Saturdays, and t3 A-C on one Tuesday. 2 March is a Monday.
   */
  private Path withCalendar() throws IOException {
    samples.copy("gtfs");
    samples.write(
        "gtfs/trips.txt", "route_id,trip_id,service_id\nr1,t1,week\nr2,t2,sat\nr1,t3,fair\n");
    samples.write(
        "gtfs/calendar.txt",
        WEEKS + "week,1,1,1,1,1,0,0,20260301,99991231\nsat,0,0,0,0,0,1,0,20260301,20260314\n");
    return samples
        .write(
            "gtfs/calendar_dates.txt",
            "service_id,date,exception_type\nfair,20260310,1\nfair,20260317,1\nweek,20260310,2\n")
        .getParent();
  }

  @Test
  void tripsCountOnTheFirstBusiestDayOrOnTheOneGiven() throws IOException {
    Path feed = withCalendar();

    assertThat(Samples.links(read(feed), "trips")).containsExactly("A-B 1", "B-C 1", "A-C 1");
    assertThat(Cli.warnings(feed, "A", "B", "--weight", "trips")).contains("2026-03-17, a Tuesday");
    assertThat(Samples.links(read(feed, "--date", "2026-03-10"), "trips"))
        .containsExactly("A-B 0", "B-C 0", "A-C 1");
    assertThat(Samples.links(read(feed, "--date", "20260307"), "trips"))
        .containsExactly("A-B 1", "B-C 0", "A-C 0");
    Cli.run("info", feed, "--date", "2026-03-21")
        .assertRefused("no trip on 2026-03-21", "such as 2026-03-17");
    Cli.run("info", feed, "--date", "3/4/2026").assertRefused("--date is '3/4/2026'");
    Cli.run("info", FEED, "--date", "2026-03-21").assertRefused("leave --date out");
  }

  @Test
  void frequenciesAreExpandedAndDecideTheBusiestDay() throws IOException {
    Path feed = withCalendar();
    samples.write(
        "gtfs/frequencies.txt",
        "trip_id,start_time,end_time,headway_secs\nt2,6:00:00,07:00:00,600\nt2,24:00:00,24:25:00,600\n");

    assertThat(Samples.links(read(feed), "trips")).containsExactly("A-B 9", "B-C 0", "A-C 0");
    assertThat(Cli.warnings(feed, "A", "B", "--weight", "trips")).contains("2026-03-07");
    samples.edit(feed.resolve("frequencies.txt"), "6:00:00", "6 am");
    Cli.run("info", feed).assertRefused("frequencies.txt, line 2", "'6 am' is no time");
  }

  @Test
  void passagesAndRouteIdsAreCountedAndATypeChoosesItsOwnTrips() throws IOException {
    Path feed = samples.copy("gtfs");
    samples.write("gtfs/routes.txt", "route_id,route_short_name,route_type\nr1,1,2\nr2,1,3\n");
    samples.edit(feed.resolve("stop_times.txt"), "t2,25:06:00,A1,3", "t2,25:06:00,B1,3");

    assertThat(Samples.links(read(feed), "trips", "routes")).startsWith("A-B 3 2");
    assertThat(read(feed).links().table().column("route_type").text(0)).isEqualTo("2;3");
    assertThat(Samples.links(read(feed, "--where", "route_type=3"), "trips"))
        .containsExactly("B-A 2");
    Cli.run("info", feed, "--where", "route_type=4")
        .assertRefused("'4'", "Nearest known: '2', '3'");
  }

  @ParameterizedTest
  @CsvSource({"'C,D,2', 1", "'D,A2,', 1", "'C,D,3', 0", "'C,D,4', 0", "'C,F,0', 0"})
  void aTransferJoinsTwoLinesAndIsNeverCut(String transfer, int links) throws IOException {
    Path feed = withDepotLine(transfer);

    assertThat(
            Cli.solve(feed, "B", "E", "--weight", "trips", "--where", "routes=1,2")
                .get("cut")
                .findValuesAsText("id"))
        .isEqualTo(links == 0 ? List.of() : List.of("D-E"));
    assertThat(Cli.weight(feed, "B", "E", "--transfers", "none")).isZero();
  }

  @Test
  void stationsThatATransferJoinsCannotBeSeparated() throws IOException {
    Path feed = withDepotLine("C,D,2\nD,C,2");

    Cli.run("solve", feed, "C", "D").assertRefused("only transfers join", "--transfers none");
    assertThat(Cli.run("info", feed).out())
        .contains("Transfers    1 links", "Left out     1 stations that no trip calls at");
  }

  /** With a line from D to E that shares no station with the others. No trip calls at F. */
  private Path withDepotLine(String transfers) throws IOException {
    Path feed = samples.copy("gtfs");
    samples.edit(
        feed.resolve("stops.txt"), "D,Depot", "E,End,50.03,7.03,\nF,Field,50.04,7.04,\nD,Depot");
    samples.edit(feed.resolve("trips.txt"), "r1,t3", "r1,t4\nr1,t3");
    samples.edit(
        feed.resolve("stop_times.txt"), "t3,09:00", "t4,10:00:00,D,1\nt4,10:05:00,E,2\nt3,09:00");
    samples.write(
        "gtfs/transfers.txt", "from_stop_id,to_stop_id,transfer_type\n" + transfers + "\n");
    return feed;
  }

  @Test
  void aServiceEndsOnItsLastDayAndOneInNoCalendarAlwaysRuns() throws IOException {
    Path feed = withCalendar();
    samples.write("gtfs/calendar_dates.txt", "service_id,date,exception_type\nweek,20260321,1\n");

    assertThat(Cli.warnings(feed, "A", "B", "--weight", "trips"))
        .contains("2026-03-02", "1 trips have a service that is in no calendar");
    assertThat(Samples.links(read(feed), "trips")).containsExactly("A-B 1", "B-C 1", "A-C 1");
  }
}
