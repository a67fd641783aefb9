package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.Place;
import multicut.files.columns.Cells;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.Geography;
import org.jspecify.annotations.Nullable;

/**
 * Reads a terminal as people type it: an id, a name, {@code @LON,LAT}, {@code @LON,LAT,METRES} or
 * {@code NAME@METRES}, with or without {@code NAME=} before it; or {@code NAME=ID,ID}.
 */
final class TerminalWords {
  private static final String NUMBER = "\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*";
  private static final Pattern POINT =
      Pattern.compile("@" + NUMBER + "," + NUMBER + "(?:," + NUMBER + ")?");
  private static final Pattern AROUND = Pattern.compile("(.+)@" + NUMBER);

  /** A part of a terminal. */
  sealed interface Member {}

  /**
   * Some nodes. {@code standsFor} names the place that one is the nearest node to, if it is one's.
   */
  record Junctions(List<Integer> nodes, Optional<String> standsFor) implements Member {
    Junctions(int node) {
      this(List.of(node), Optional.empty());
    }
  }

  /**
   * A town, whose size depends on the other terminals.
   *
   * @param largest the area that its kind would give it
   * @param centre what stands for it if its area holds nothing
   */
  record Town(String name, Area.Disc largest, Junctions centre) implements Member {}

  record Inside(Area.Figure figure) implements Member {}

  record Named(String name, List<Member> members) {}

  private final FileNetwork file;
  private final Gazetteer gazetteer;
  private final Map<String, Area.Figure> polygons;
  private final Consumer<String> notes;
  private @Nullable NearestNode nearest;

  /** {@code polygons} are those of {@code --zones}, whose names come before the network's. */
  TerminalWords(FileNetwork file, Map<String, Area.Figure> polygons, Consumer<String> notes) {
    this.file = file;
    gazetteer = new Gazetteer(file);
    this.polygons = polygons;
    this.notes = notes;
  }

  /** Whether the word has the form of a point or a disc. */
  static boolean isOnMap(String word) {
    return word.startsWith("@") || AROUND.matcher(word).matches();
  }

  /** The x and y of a word that is a point and no disc. */
  static Optional<double[]> pointIn(String word) {
    return Optional.of(POINT.matcher(word))
        .filter(point -> point.matches() && point.group(3) == null)
        .map(
            point ->
                new double[] {
                  Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))
                });
  }

  Named parse(String typed) {
    String word = Cells.clean(typed);
    int equals = word.indexOf('=');
    if (equals <= 0 || knows(word)) {
      return new Named(word, List.of(member(word)));
    }
    String rest = Cells.clean(word.substring(equals + 1));
    List<String> members =
        rest.startsWith("@") || knows(rest) ? List.of(rest) : List.of(rest.split(",", -1));
    return new Named(
        Cells.clean(word.substring(0, equals)),
        members.stream().map(Cells::clean).map(this::member).toList());
  }

  /** One member, with no {@code NAME=} before it. */
  Member member(String word) {
    Area.Figure polygon = polygons.get(word);
    if (polygon != null) {
      return new Inside(polygon);
    }
    Matcher point = POINT.matcher(word);
    if (point.matches()) {
      double x = Double.parseDouble(point.group(1));
      double y = Double.parseDouble(point.group(2));
      return point.group(3) == null
          ? new Junctions(nearest().to(x, y, word, notes))
          : disc(x, y, point.group(3), word);
    }
    Matcher around = AROUND.matcher(word);
    if (around.matches() && !knows(word)) {
      String name = Cells.clean(around.group(1));
      Place place = gazetteer.find(name);
      if (Double.parseDouble(around.group(2)) == 0) {
        return place.nodes().size() == 1
            ? new Junctions(place.nodes().get(0))
            : junctionAt(place, name);
      }
      file.requireAllPositions("An area");
      Positions at = file.nodes().positions().orElseThrow();
      return Double.isNaN(place.x())
          ? disc(at.x()[place.nodes().get(0)], at.y()[place.nodes().get(0)], around.group(2), word)
          : disc(place.x(), place.y(), around.group(2), word);
    }
    if (word.startsWith("@") && !knows(word)) {
      throw new BadInput(
          quote(word) + " is no point. Give @LON,LAT or @LON,LAT,METRES, with decimal points.");
    }
    if (!polygons.isEmpty() && !knows(word)) {
      throw BadInput.unknown(
          "zone or place",
          word,
          Stream.concat(polygons.keySet().stream(), gazetteer.named().map(Place::name))
              .distinct()
              .toList());
    }
    Place place = gazetteer.find(word);
    if (!place.nodes().isEmpty()) {
      return new Junctions(place.nodes(), Optional.empty());
    }
    return place.radius() == 0
        ? junctionAt(place, word)
        : new Town(
            word, new Area.Disc(place.x(), place.y(), place.radius()), junctionAt(place, word));
  }

  private Junctions junctionAt(Place place, String name) {
    return new Junctions(
        List.of(nearest().to(place.x(), place.y(), name, notes)), Optional.of(name));
  }

  private boolean knows(String word) {
    return polygons.containsKey(word) || gazetteer.knows(word);
  }

  private Inside disc(double x, double y, String radius, String word) {
    file.requireAllPositions("An area");
    Geography.requirePosition(
        x, y, file.nodes().positions().orElseThrow().geographic(), () -> quote(word));
    if (!Area.Disc.isRadius(Double.parseDouble(radius))) {
      throw new BadInput("The radius of " + quote(word) + " must be above 0.");
    }
    return new Inside(new Area.Disc(x, y, Double.parseDouble(radius)));
  }

  private NearestNode nearest() {
    if (nearest == null) {
      nearest = new NearestNode(file);
    }
    return nearest;
  }
}
