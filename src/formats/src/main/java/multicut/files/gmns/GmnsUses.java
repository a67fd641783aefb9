package multicut.files.gmns;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.files.Finding.Topic;
import multicut.files.Reading;
import multicut.files.Reading.Mode;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.decoding.Folder;
import multicut.files.tables.Heading;
import multicut.model.BadInput;

/** Who may use the links of a GMNS network. A use of no known name may be a car's. */
final class GmnsUses {
  private static final String COLUMN = "allowed_uses";

  /** The one-letter names are those of Path4GMNS. */
  private static final Set<String> NO_CAR =
      Set.of(
          "walk",
          "w",
          "p",
          "ped",
          "pedestrian",
          "foot",
          "bike",
          "b",
          "bicycle",
          "bus",
          "transit",
          "tram",
          "rail",
          "railway",
          "ferry",
          "aeroway",
          "truck",
          "none");

  private GmnsUses() {}

  /**
   * The links that are open to cars, with their uses as a list. All links stay if the user asks for
   * all, or chooses by their uses.
   */
  static Attributes forMode(Attributes given, Folder folder, Reading reading) throws IOException {
    if (given.find(COLUMN).isEmpty()) {
      return given;
    }
    Column cells = given.column(COLUMN);
    Column uses = link -> asList(cells.text(link));
    Attributes links = given.with(COLUMN, uses);
    if (reading.network() == Mode.ALL
        || reading.where().stream().anyMatch(condition -> condition.isOn(COLUMN))) {
      return links;
    }
    Set<String> noCar = withGroups(folder, reading);
    int[] open =
        IntStream.range(0, links.rowCount())
            .filter(link -> !onlyAmong(noCar, uses.text(link)))
            .toArray();
    if (open.length == 0 && links.rowCount() > 0) {
      throw new BadInput(
          folder.path() + " has no link whose allowed_uses hold cars. Give --network all.");
    }
    reading.count(
        Topic.LEFT_OUT,
        links.rowCount() - open.length,
        "links whose allowed_uses exclude cars, which --network all keeps");
    return links.at(open);
  }

  /** The uses without cars, and the file's groups of only such uses. */
  private static Set<String> withGroups(Folder folder, Reading reading) throws IOException {
    Set<String> noCar = new HashSet<>(NO_CAR);
    if (folder.hasAny("use_group.csv")) {
      Attributes groups =
          GmnsReader.table(
              folder, "use_group", reading, Heading.fixed("use_group"), Heading.fixed("uses"));
      for (int row = 0; row < groups.rowCount(); row++) {
        String group = groups.column("use_group").text(row).toLowerCase(Locale.ROOT);
        if (onlyAmong(noCar, asList(groups.column("uses").text(row)))) {
          noCar.add(group);
        } else {
          noCar.remove(group);
        }
      }
    }
    return noCar;
  }

  /** The specification separates uses by commas. */
  private static String asList(String cell) {
    return cell.startsWith("[") ? cell : cell.replace(',', ';');
  }

  private static boolean onlyAmong(Set<String> known, String uses) {
    List<String> members = Cells.members(uses.toLowerCase(Locale.ROOT));
    return !members.isEmpty() && known.containsAll(members);
  }
}
