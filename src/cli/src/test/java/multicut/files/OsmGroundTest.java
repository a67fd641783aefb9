package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import multicut.testing.Cli;
import multicut.testing.Extract;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a car or a train can really go. */
class OsmGroundTest extends WithSamples {
  private static final String STREET = "highway=residential";
  private static final String TRACK = "railway=rail";

  /** A street from 1 to 2, and a way beside it that passes the node 3. */
  private Path withSecondWay(String wayTags, String nodeTags) {
    return new Extract()
        .row(1, 0, 0, 200)
        .node(3, 100, 50, nodeTags)
        .way(STREET, 1, 2)
        .way(wayTags, 1, 3, 2)
        .writeTo(samples);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          highway=service                                            | 1-2
          highway=road                                               | 1-2
          highway=service service=emergency_access                   |
          highway=track                                              |
          highway=road motor_vehicle=agricultural;forestry           |
          highway=road motor_vehicle=agricultural;destination        | 1-2
          highway=road access=psv                                    |
          highway=road access=no vehicle=permit                      | 1-2
          highway=road motorcar=bus motor_vehicle=yes                |
          route=ferry                                                | 1-2
          route=ferry foot=yes                                       |
          route=ferry bicycle=yes motorcar=yes                       | 1-2
          route=ferry motor_vehicle=no                               |
          highway=motorway                                           | 1>2
          highway=motorway oneway=reversible                         | 1-2
          highway=road junction=roundabout oneway=false              | 1-2
          highway=road oneway=yes oneway:motor_vehicle=no            | 1-2
          highway=road oneway:motor_vehicle=-1                       | 2>1
          highway=road motor_vehicle:forward=no                      | 2>1
          highway=road motor_vehicle:backward=no                     | 1>2
          highway=road oneway=yes motor_vehicle:forward=no           |
          """)
  void tagsSayWhetherAndWhichWayCarsPass(String tags, String link) {
    assertThat(Samples.links(read(withSecondWay(tags, ""))))
        .isEqualTo(link == null ? List.of("1-2") : List.of("1-2", link));
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=bollard, 1",
    "barrier=bollard bollard=rising, 2",
    "barrier=block motor_vehicle=destination, 2",
    "barrier=gate, 2",
    "barrier=gate locked=yes, 1",
    "barrier=gate access=private, 1",
    "barrier=no access=private, 2",
    "access=private, 2"
  })
  void aBarrierThatClosesAStreetIsNotPaidForAgain(String tags, double weight) {
    assertThat(Cli.weight(withSecondWay(STREET, tags), "1", "2")).isEqualTo(weight);
  }

  @Test
  void aBarrierMakesTwoDeadEndsBetweenTwoWaysAndNoneAtAJunction() {
    Extract town =
        new Extract()
            .row(1, 0, 0, 200, 300)
            .node(4, 100, 0, "barrier=planter")
            .way(STREET, 1, 4)
            .way(STREET, 4, 2);
    Path between = town.writeTo(samples);

    assertThat(Samples.links(read(between))).containsExactly("1-4a", "4b-2");
    assertThat(Cli.weight(between, "4", "ends=1,2")).isEqualTo(2);
    assertThat(Cli.run("info", between).out()).contains("Blocked      1 barriers");

    Path junction = town.way(STREET, 4, 3).writeTo(samples);
    assertThat(Samples.links(read(junction))).containsExactly("1-4", "4-2", "4-3");
    assertThat(notes).anyMatch(note -> note.startsWith("Left out: 1 barriers at junctions"));
  }

  /** The street beside the way has one lane each way. */
  @ParameterizedTest
  @CsvSource({
    "lanes=4;5, 4, 2, 2",
    "lanes=3, 3, 2, 2",
    "lanes:forward=3 lanes:backward=2, 5, 3, 2",
    "lanes=4 lanes:forward=3 lanes:backward=1, 4, 3, 1",
    "lanes:forward=3, 4, 3, 1",
    "lanes=3 oneway=yes, 3, 3, 0",
    "lanes:backward=2 oneway=-1, 2, 0, 2"
  })
  void eachDirectionWeighsItsOwnLanes(String tags, double both, double there, double back) {
    Path town = withSecondWay(STREET + " " + tags, "");

    assertThat(Cli.weight(town, "1", "2", "--weight", "lanes")).isEqualTo(2 + both);
    assertThat(Cli.weight(town, "--pair", "1", "2", "--weight", "lanes", "--one-way"))
        .isEqualTo(1 + there);
    assertThat(
            Cli.weight(town, "--pair", "2", "1", "--weight", "lanes", "--one-way-column", "oneway"))
        .isEqualTo(1 + back);
  }

  @Test
  void tracksThatCrossOnTheFlatDoNotMeet() {
    Extract crossing =
        new Extract()
            .row(1, 0, -100, 100)
            .row(3, 100, 0)
            .row(4, -100, 0)
            .node(5, 0, 0, "railway=railway_crossing")
            .way(TRACK, 1, 5, 2)
            .way(TRACK, 3, 5)
            .way(TRACK, 5, 4);

    assertThat(Samples.links(read(crossing.writeTo(samples), "--network", "rail")))
        .containsExactly("1-2", "3-5", "5-4");
  }

  /** Two tracks pass both stations with no node near them, and a tram line passes too. */
  @Test
  void aStationStandsForAllItsTracks() {
    Path line =
        new Extract()
            .row(1, 5, -2000, 7000)
            .row(3, -5, -2000, 7000)
            .row(5, 20, -2000, 7000)
            .node(8, 0, 10, "railway=station name=West")
            .node(9, 5000, 5, "railway=halt name=East")
            .node(10, 5050, -5, "railway=halt name=East")
            .way(TRACK, 1, 2)
            .way(TRACK, 4, 3)
            .way("railway=tram", 5, 6)
            .writeTo(samples);

    assertThat(
            Cli.solve(line, "West", "East", "--network", "rail").get("cut").findValuesAsText("id"))
        .containsExactly("101", "102");
    assertThat(Cli.weight(line, "West", "East", "--network", "rail", "--weight", "length"))
        .isBetween(9990.0, 10_060.0);
  }

  /** Two streets side by side, joined every 300 m, but for one street alone at each end. */
  private Extract ladder() {
    Extract ladder =
        new Extract().row(1, 0, 0, 300, 600, 900, 1200, 1500).row(12, 50, 300, 600, 900, 1200);
    ladder.way(STREET, 1, 2, 3, 4, 5, 6).way(STREET, 12, 13, 14, 15);
    LongStream.rangeClosed(2, 5).forEach(node -> ladder.way(STREET, node, node + 10));
    return ladder;
  }

  @Test
  void aTownIsAnAreaThatKeepsClearOfTheOtherTerminals() {
    Path towns =
        ladder()
            .node(20, 0, 0, "place=town name=Alt")
            .node(21, 1500, 0, "place=village name=Neu")
            .writeTo(samples);

    assertThat(Cli.weight(towns, "Alt", "Neu")).isEqualTo(2);
    assertThat(Cli.weight(towns, "--pair", "Alt", "Neu")).isEqualTo(2);
    assertThat(Cli.warnings(towns, "Alt", "Neu"))
        .containsPattern("'Alt@(790|800)'")
        .containsPattern("'Neu@(390|400)'");
    assertThat(Cli.warnings(towns, "Alt", "3")).containsPattern("'Alt@4[78]0'");
    assertThat(Cli.warnings(towns, "Alt", "Neu@510")).contains("'Alt@790'");
    assertThat(Cli.weight(towns, "Alt@0", "Neu")).isEqualTo(1);
    assertThat(Cli.warnings(towns, "Alt@0", "Neu"))
        .contains("the one junction that stands for 'Alt'", "'Neu@500'");
  }

  @Test
  void aHamletWithNoJunctionInItsAreaIsTheNearestOne() {
    Path towns = ladder().node(20, -400, 0, "place=hamlet name=Hof").writeTo(samples);

    assertThat(Cli.solve(towns, "Hof", "4").at("/cut/0/source").asText()).isEqualTo("1");
  }

  /**
   * From the centre, roads run east past the ring, west to a missing node, and north and south to
   * their ends.
   */
  private Path star() {
    return new Extract()
        .row(1, 0, 0, 3000, -500)
        .row(4, 500, 0)
        .row(5, -500, 0)
        .row(6, 500, 500)
        .way(STREET, 1, 2)
        .way(STREET + " name=Westweg", 1, 3, 99)
        .way("highway=primary", 1, 4)
        .way(STREET, 1, 5)
        .node(7, 400, -400, "barrier=bollard")
        .way("highway=primary", 1, 7)
        .writeTo(samples);
  }

  @Test
  void aCordonClosesTheRoadsThatLeaveTheMap() {
    Path svg = folder.resolve("cut.svg");
    JsonNode cordon = Cli.solve(star(), "1", "out=1@2000", "--beyond", "out", "--map", svg);

    assertThat(cordon.get("cut").findValuesAsText("target")).containsExactly("2", "3", "4");
    assertThat(cordon.get("warnings").toString())
        .contains("2 links leave the map (1 in the north, 1 in the west)", "Westweg at @9.9955");
    assertThat(Samples.text(svg).split("class=\"exit\"")).hasSize(1 + 2 + 1);
    assertThat(Cli.weight(star(), "1", "out=1@2000", "--beyond", "out", "--join")).isEqualTo(3);
    assertThat(Cli.weight(star(), "1", "out=1@9000", "--beyond", "out")).isEqualTo(2);
    assertThat(Cli.weight(star(), "1", "out=1@9000", "--beyond", "out", "--join", "--map", svg))
        .isEqualTo(2);
  }

  @Test
  void anExitThatAnotherTerminalHoldsStaysOpenWithAWarning() {
    JsonNode cordon = Cli.solve(star(), "in=1,3", "out=1@2000", "--beyond", "out");

    assertThat(cordon.get("cutSize").asInt()).isEqualTo(2);
    assertThat(cordon.get("warnings").toString())
        .contains("From inside 'in', 1 link leaves the map");
    assertThat(Cli.warnings(star(), "1", "2")).contains("2 links leave the map", "outside the map");
    assertThat(Cli.run("info", star()).out()).contains("Map edge     2 links leave the map");
  }

  /** The second street has only one node in the file, which lies in the middle of the first. */
  @Test
  void aRoadMayLeaveTheMapFromTheMiddleOfAStreet() {
    FileNetwork town =
        read(
            new Extract()
                .row(1, 0, 0, 100, 200)
                .way(STREET, 1, 2, 3)
                .way(STREET, 2, 99)
                .writeTo(samples));

    assertThat(Samples.links(town)).containsExactly("1-2", "2-3");
    assertThat(town.exits().stream()).containsExactly(1);
  }

  @Test
  void aStationWithNoTrackOfItsKindServesThoseBesideIt() {
    Path line =
        new Extract()
            .row(1, 5, -2000, 7000)
            .row(3, -5, -2000, 7000)
            .node(8, 0, 10, "railway=station name=West")
            .node(9, 5000, 10, "railway=station name=East")
            .way("railway=subway", 1, 2)
            .way("railway=subway", 3, 4)
            .writeTo(samples);

    assertThat(Cli.weight(line, "West", "East", "--network", "rail")).isEqualTo(2);
  }

  @Test
  void aTownKeepsClearOfWhatIsBeyondARing() {
    Path town = ladder().node(20, 0, 0, "place=town name=Alt").writeTo(samples);

    assertThat(Cli.warnings(town, "Alt", "out=Alt@1010", "--beyond", "out")).contains("'Alt@800'");
  }
}
