package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import multicut.files.Finding;
import multicut.files.Reading;
import multicut.files.Reading.Mode;
import multicut.files.Reading.Role;
import multicut.files.columns.Cells;
import multicut.files.columns.Condition;
import multicut.model.BadInput;
import picocli.CommandLine.Option;

/** The flags that say how a file is read, and which of its links count. */
public final class ReadingFlags {
  @Option(
      names = "--network",
      paramLabel = "drive|rail|all",
      description =
          "Which links count: drive or rail in OpenStreetMap, drive or all in GMNS (default: drive).")
  Mode network = Mode.DRIVE;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description =
          "The layer of a GeoPackage, the Shapefile of a folder or the sheet of a workbook, if several could hold the links.")
  Optional<String> layer = Optional.empty();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=A,B",
      description = "Keep only the links with one of these values. Repeat it for more columns.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--crs",
      paramLabel = "SYSTEM",
      description =
          "The coordinates' system, if the file states none or a wrong one: EPSG:25832, wgs-84, WKT, a PROJ string, or cartesian.")
  Optional<String> crs = Optional.empty();

  @Option(
      names = "--snap",
      paramLabel = "METRES",
      description =
          "The end of a line that meets nothing joins another line this near (default: 0.5).")
  Optional<Double> snap = Optional.empty();

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description =
          "The day whose trips a GTFS feed counts (default: the first with the most trips).")
  Optional<String> date = Optional.empty();

  @Option(
      names = "--transfers",
      paramLabel = "all|none",
      description =
          "Whether a GTFS feed's transfers are links, which cannot be cut (default: all).")
  Transfers transfers = Transfers.ALL;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text, such as windows-1251 or Shift_JIS (default: as found).")
  Optional<String> encoding = Optional.empty();

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description =
          "The nodes of a CSV or TNTP network, if they are not beside it under the usual name.")
  Optional<Path> nodeFile = Optional.empty();

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "Name a column. The roles are source, target and geometry for links; id, name, x and y for nodes; origin, destination and trips for a trip table.")
  List<String> columns = new ArrayList<>();

  enum Transfers {
    ALL,
    NONE
  }

  /** For a run that gives a reader's guesses as warnings, and leaves the rest to {@code info}. */
  public Reading reading(Consumer<String> notes) {
    return reading(
        notes,
        finding -> {
          if (finding.isGuess()) {
            notes.accept(finding.text());
          }
        });
  }

  public Reading reading(Consumer<String> notes, Consumer<Finding> findings) {
    if (snap.filter(metres -> !Double.isFinite(metres) || metres < 0).isPresent()) {
      throw new BadInput("--snap is " + snap.get() + ". Give 0 or more metres.");
    }
    return new Reading(
        encoding.map(ReadingFlags::charset),
        network,
        conditions.stream().map(text -> Condition.parse("--where", text)).toList(),
        layer,
        crs,
        snap,
        date.map(ReadingFlags::day),
        transfers == Transfers.ALL,
        roles(),
        nodeFile,
        notes,
        findings);
  }

  private static LocalDate day(String text) {
    return Cells.date(text)
        .orElseThrow(
            () -> new BadInput("--date is " + quote(text) + ". Give a day such as 2026-03-31."));
  }

  private Map<Role, String> roles() {
    List<String> known =
        Stream.of(Role.values()).map(role -> role.name().toLowerCase(Locale.ROOT)).toList();
    Map<Role, String> named = new EnumMap<>(Role.class);
    for (String column : columns) {
      String[] sides = column.split("=", 2);
      if (sides.length < 2 || !known.contains(sides[0])) {
        throw new BadInput(
            "--column is %s. Give ROLE=NAME, with one of the roles %s."
                .formatted(quote(column), String.join(", ", known)));
      }
      named.put(Role.valueOf(sides[0].toUpperCase(Locale.ROOT)), Cells.clean(sides[1]));
    }
    return named;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw BadInput.unknown("encoding", name, Charset.availableCharsets().keySet());
    }
  }
}
