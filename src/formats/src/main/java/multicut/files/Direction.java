package multicut.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import multicut.files.columns.Cells;

/** What a one-way column says of a link, in the spellings of OpenStreetMap and of GIS vendors. */
public enum Direction {
  ALONG,
  AGAINST,
  BOTH;

  public static final String SPELLINGS =
      "yes, true, 1, F or FT along the line; -1, reverse, T or TF against it; no, false, 0, 2, B or reversible for both";

  /**
   * Absent for an unknown code. An empty cell, and a list whose members differ, leave both ways
   * open.
   */
  public static Optional<Direction> of(String cell) {
    List<Optional<Direction>> members =
        Cells.members(cell).stream().map(Direction::ofCode).distinct().toList();
    if (members.contains(Optional.<Direction>empty())) {
      return Optional.empty();
    }
    return members.size() == 1 ? members.get(0) : Optional.of(BOTH);
  }

  public static boolean isOneWay(String cell) {
    return of(cell).filter(direction -> direction != BOTH).isPresent();
  }

  private static Optional<Direction> ofCode(String code) {
    return switch (Cells.id(code).toLowerCase(Locale.ROOT)) {
      case "yes", "true", "1", "f", "ft" -> Optional.of(ALONG);
      case "-1", "reverse", "t", "tf" -> Optional.of(AGAINST);
      case "no", "false", "0", "2", "b", "both", "reversible", "alternating", "" ->
          Optional.of(BOTH);
      default -> Optional.empty();
    };
  }
}
