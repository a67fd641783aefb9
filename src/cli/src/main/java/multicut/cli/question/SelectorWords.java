package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import multicut.files.FileNetwork;
import multicut.files.Reading;
import multicut.files.columns.Cells;
import multicut.files.columns.Condition;
import multicut.files.open.NetworkFiles;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.question.AreaChoice;
import multicut.question.Location;
import multicut.question.Selector;
import org.jspecify.annotations.Nullable;

/**
 * Reads a selector as people type it: an id, a name, {@code COLUMN=A,B}, a point, a disc, or a file
 * of selectors.
 */
final class SelectorWords {
  private static final Pattern FILE =
      Pattern.compile("(?is).+\\.(csv|tsv|txt|xlsx|geojson|json|gpkg|shp|zip)(\\.gz)?");

  private final FileNetwork network;
  private final Reading reading;
  private final UnaryOperator<String> property;
  private @Nullable TerminalWords places;

  /** {@code property} gives the name under which keys know a column. */
  SelectorWords(FileNetwork network, Reading reading, UnaryOperator<String> property) {
    this.network = network;
    this.reading = reading;
    this.property = property;
  }

  /** A word is a file's name by its ending alone, so that it means the same in every folder. */
  static Optional<Path> fileIn(String word) {
    return Optional.of(word)
        .filter(own -> FILE.matcher(own).matches() && (!isCondition(own) || new File(own).exists()))
        .map(own -> new Origin(own).file());
  }

  /**
   * Selectors that need what the word's own will need of a server, whose network has not been read
   * yet.
   */
  static List<Selector> standIns(String flag, String word) {
    boolean mayBePoint = fileIn(word).isPresent() || TerminalWords.pointIn(word).isPresent();
    return mayBePoint
        ? List.of(
            new Selector.ByName(flag, word), new Selector.AtPoint(flag, new Location(0, 0, false)))
        : TerminalWords.isOnMap(word) ? List.of() : plain(flag, word, UnaryOperator.identity());
  }

  List<Selector> read(String flag, String word) throws IOException {
    boolean geographic = network.nodes().positions().filter(Positions::geographic).isPresent();
    Optional<Path> file = fileIn(word);
    if (file.isPresent()) {
      List<Selector> all = NetworkFiles.selectors(file.get(), geographic, reading);
      if (all.isEmpty()) {
        reading.warn("%s %s picks nothing: the file has no rows.".formatted(flag, word));
      }
      return all;
    }
    if (isCondition(word) || !TerminalWords.isOnMap(word)) {
      return plain(flag, word, property);
    }
    String place = flag + " " + word;
    Optional<double[]> point = TerminalWords.pointIn(word);
    if (point.isPresent()) {
      Geography.requirePosition(point.get()[0], point.get()[1], geographic, () -> place);
      return List.of(
          new Selector.AtPoint(place, new Location(point.get()[0], point.get()[1], geographic)));
    }
    places = places == null ? new TerminalWords(network, Map.of(), reading.notes()) : places;
    if (!(places.member(word) instanceof TerminalWords.Inside inside)) {
      throw new BadInput(
          "%s %s is no area. Give a radius above 0, as in NAME@METRES, or a point as @LON,LAT."
              .formatted(flag, quote(word)));
    }
    return List.of(
        new Selector.InArea(place, new AreaChoice(new Area(inside.figure(), false), geographic)));
  }

  /** Each value of a column is a selector, so that a misspelt one is warned of. */
  private static List<Selector> plain(String flag, String word, UnaryOperator<String> property) {
    if (!isCondition(word)) {
      return List.of(new Selector.ByName(flag, word));
    }
    Condition condition = Condition.parse(flag, word);
    String column = Cells.clean(condition.column());
    return condition.values().stream()
        .<Selector>map(
            value ->
                new Selector.ByProperty(
                    flag + " " + column + "=" + value, property.apply(column), List.of(value)))
        .toList();
  }

  static boolean isCondition(String word) {
    return word.indexOf('=') > 0;
  }
}
