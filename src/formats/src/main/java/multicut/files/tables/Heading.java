package multicut.files.tables;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.model.BadInput;

/**
 * The names that a column may have.
 *
 * @param role present if the user can name the column
 * @param chosen whether they did
 */
public record Heading(List<String> names, Optional<Role> role, boolean chosen) {
  /** A column whose name the format prescribes. */
  public static Heading fixed(String... names) {
    return new Heading(List.of(names), Optional.empty(), false);
  }

  /** The user's name for the role, or else the usual ones. */
  public static Heading of(Role role, Reading reading) {
    String given = reading.columns().get(role);
    return new Heading(
        given == null ? usual(role) : List.of(given), Optional.of(role), given != null);
  }

  /** The usual names, in a table that the user's choice of columns is not about. */
  public static Heading usualFor(Role role) {
    return new Heading(usual(role), Optional.empty(), false);
  }

  /** As {@link #of}, where the format has one usual name. */
  public static Heading of(Role role, Reading reading, String usual) {
    return reading.columns().containsKey(role)
        ? of(role, reading)
        : new Heading(List.of(usual), Optional.of(role), false);
  }

  /** Whether the user has said that no column has the role. */
  public boolean isNone() {
    return chosen && names.get(0).equalsIgnoreCase("none");
  }

  /** The names for a source and for a target are in the same order, as partners. */
  private static List<String> usual(Role role) {
    return switch (role) {
      case SOURCE ->
          List.of(
              "source", "from", "u", "from_node_id", "from_node", "from_id", "a_node", "init_node");
      case TARGET ->
          List.of("target", "to", "v", "to_node_id", "to_node", "to_id", "b_node", "term_node");
      case GEOMETRY -> List.of("geometry", "wkt");
      case ID -> List.of("id", "osmid", "node_id");
      case NAME -> List.of("name");
      case X -> List.of("x", "lon", "lng", "longitude", "x_coord");
      case Y -> List.of("y", "lat", "latitude", "y_coord");
      case ORIGIN -> List.of("origin", "source", "from", "o_zone_id", "orig_taz", "o");
      case DESTINATION -> List.of("destination", "target", "to", "d_zone_id", "dest_taz", "d");
      case TRIPS -> List.of("trips", "volume", "total", "flow", "demand", "weight", "count");
    };
  }

  boolean isAmong(List<String> header) {
    return header.stream().anyMatch(cell -> names.stream().anyMatch(cell::equalsIgnoreCase));
  }

  /** The column's name in a table. Refuses a name that the user chose and the table lacks. */
  public Optional<String> in(Attributes table) {
    Optional<String> found = table.find(names.toArray(String[]::new));
    if (found.isEmpty() && chosen) {
      throw BadInput.unknown("column", names.get(0), table.columns().keySet());
    }
    return found;
  }

  /** As {@link #in}, but refuses a table with no such column. */
  public String required(Attributes table) {
    return in(table)
        .orElseThrow(
            () ->
                new BadInput(
                    "There is no column " + quote(names.get(0)) + "." + remedy().orElse("")));
  }

  /** The first of the usual pairs of columns for a link's two ends that the table has. */
  public static Optional<List<String>> usualEnds(Attributes table) {
    return IntStream.range(0, usual(Role.SOURCE).size())
        .mapToObj(
            at ->
                Stream.of(Role.SOURCE, Role.TARGET)
                    .flatMap(role -> table.find(usual(role).get(at)).stream())
                    .toList())
        .filter(found -> found.size() == 2)
        .findFirst();
  }

  /** A sentence on how to name the column, with a space before it. */
  Optional<String> remedy() {
    return role.map(
        own -> " Name the column with --column " + own.name().toLowerCase(Locale.ROOT) + "=NAME.");
  }
}
