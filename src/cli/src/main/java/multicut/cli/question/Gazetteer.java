package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Place;
import multicut.files.columns.Cells;
import multicut.graph.Positions;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;

/** Finds a node or a place by its id or its name. */
public final class Gazetteer {
  /** The column with a server's element ids, where its nodes have ids of their own too. */
  public static final String ELEMENT_ID = "elementId";

  private static final int LISTED = 10;
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final Nodes nodes;
  private final List<Place> places;

  /** In both, the rows are the nodes and then the places. Each is built when it is first needed. */
  private @Nullable TextIndex byId;

  private @Nullable TextIndex byLooseName;
  private @Nullable TextIndex byElementId;

  public Gazetteer(FileNetwork file) {
    nodes = file.nodes();
    places = file.places();
  }

  /** Everything that has a name, but not a platform under its station's. */
  public Stream<Place> named() {
    return IntStream.range(0, rowCount())
        .filter(row -> !name(row).isEmpty())
        .mapToObj(this::place)
        .filter(
            place ->
                !place.kind().equals(Place.PLATFORM)
                    || !nodes.names().text(place.nodes().get(0)).equals(place.name()));
  }

  /** Those whose names hold the text, however it is spelled. */
  public Stream<Place> containing(String text) {
    String wanted = loose(text);
    return named().filter(place -> loose(place.name()).contains(wanted));
  }

  boolean knows(String text) {
    return !matches(text).isEmpty();
  }

  /** Refuses a text that fits nothing, or several places. */
  Place find(String text) {
    List<Place> found = matches(text);
    if (found.isEmpty()) {
      throw unknown(text);
    }
    if (found.size() > 1) {
      throw new BadInput(
          "%d places are named %s: %s%s. Give one's id or point, or all as a zone: NAME=ID,ID."
              .formatted(
                  found.size(),
                  quote(text),
                  found.stream()
                      .limit(LISTED)
                      .map(Gazetteer::describe)
                      .collect(Collectors.joining("; ")),
                  found.size() > LISTED ? "; …" : ""));
    }
    return found.get(0);
  }

  /** The kind, the id and the point, as they can be typed. */
  public static String describe(Place place) {
    return (place.kind() + " " + place.id()).strip()
        + (Double.isNaN(place.x()) ? "" : " at " + asTyped(place.x(), place.y()));
  }

  static String asTyped(double x, double y) {
    return "@" + Positions.describe(x, y).replaceAll("[() ]", "");
  }

  /** A name in lower case, without accents, spaces and punctuation. */
  public static String loose(String name) {
    return name.isEmpty()
        ? ""
        : NO_LETTER
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
  }

  /** By id; else by name as written; else by name however it is spelled. */
  public List<Place> matches(String text) {
    if (byId == null) {
      byId =
          new TextIndex(
              rowCount(), row -> row < nodes.count() ? nodes.ids().text(row) : place(row).id());
    }
    for (String id : List.of(text, Cells.id(text))) {
      int[] rows = byId.rowsWith(id);
      if (rows.length > 0) {
        return List.of(place(rows[0]));
      }
    }
    if (text.contains(":") && nodes.table().columns().containsKey(ELEMENT_ID)) {
      if (byElementId == null) {
        byElementId = new TextIndex(nodes.count(), nodes.table().column(ELEMENT_ID)::text);
      }
      int[] rows = byElementId.rowsWith(text);
      if (rows.length > 0) {
        return List.of(place(rows[0]));
      }
    }
    if (byLooseName == null) {
      byLooseName = new TextIndex(rowCount(), row -> loose(name(row)));
    }
    // Punctuation is dropped from names, but the commas and signs of a terminal's own syntax are
    // not.
    List<Place> alike =
        IntStream.of(byLooseName.rowsWith(loose(text)))
            .mapToObj(this::place)
            .filter(
                place ->
                    text.chars()
                        .filter(sign -> "=@,".indexOf(sign) >= 0)
                        .allMatch(sign -> place.name().indexOf(sign) >= 0))
            .toList();
    List<Place> exact = alike.stream().filter(place -> place.name().equals(text)).toList();
    Set<List<Integer>> seen = new HashSet<>();
    return (exact.isEmpty() ? alike : exact)
        .stream().filter(place -> place.nodes().isEmpty() || seen.add(place.nodes())).toList();
  }

  private BadInput unknown(String text) {
    List<String> names = named().map(Place::name).distinct().toList();
    String wanted = loose(text);
    List<String> holding =
        wanted.isEmpty()
            ? List.of()
            : names.stream().filter(name -> loose(name).contains(wanted)).toList();
    String hint;
    if (text.matches("-?\\d+")) {
      hint = "Only the ends of links are nodes. Give a point as @LON,LAT.";
    } else if (names.isEmpty()) {
      hint =
          "The network has no names. "
              + BadInput.nearest(
                  text, IntStream.range(0, nodes.count()).mapToObj(nodes.ids()::text).toList());
    } else {
      hint = BadInput.nearest(text, holding.isEmpty() ? names : holding);
    }
    return new BadInput("No node or place has the id or name " + quote(text) + ". " + hint);
  }

  private int rowCount() {
    return nodes.count() + places.size();
  }

  private String name(int row) {
    return row < nodes.count() ? nodes.names().text(row) : places.get(row - nodes.count()).name();
  }

  /** A node is a place under its own number. */
  public Place place(int row) {
    if (row >= nodes.count()) {
      return places.get(row - nodes.count());
    }
    Optional<Positions> at = nodes.positions();
    return new Place(
        nodes.ids().text(row),
        name(row),
        "node",
        at.map(own -> own.x()[row]).orElse(Double.NaN),
        at.map(own -> own.y()[row]).orElse(Double.NaN),
        List.of(row),
        0);
  }
}
