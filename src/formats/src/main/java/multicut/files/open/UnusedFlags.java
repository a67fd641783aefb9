package multicut.files.open;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.Reading;
import multicut.files.Reading.Mode;
import multicut.files.Reading.Role;
import multicut.model.BadInput;

/**
 * A flag that the format has no use for would be ignored, and the answer be to another question.
 */
record UnusedFlags(Path path, FileNetwork file) {

  static void requireNone(Path path, FileNetwork file, boolean hasLayers, Reading reading) {
    UnusedFlags flags = new UnusedFlags(path, file);
    flags.onlyFor(reading.network() == Mode.RAIL, "--network rail", Family.OPENSTREETMAP);
    flags.onlyFor(reading.network() == Mode.ALL, "--network all", Family.GMNS);
    flags.onlyFor(reading.date().isPresent(), "--date", Family.GTFS);
    flags.onlyFor(!reading.transfers(), "--transfers", Family.GTFS);
    flags.onlyFor(reading.snap().isPresent(), "--snap", Family.LINES);
    flags.onlyFor(reading.nodeFile().isPresent(), "--nodes", Family.TABLES, Family.TNTP);
    flags.onlyFor(
        reading.crs().isPresent(),
        "--crs",
        Family.TABLES,
        Family.TNTP,
        Family.GMNS,
        Family.GRAPHML,
        Family.LINES);
    flags.onlyFor(
        reading.columns().containsKey(Role.ID), "--column id", Family.TABLES, Family.GMNS);
    for (Role end : List.of(Role.SOURCE, Role.TARGET)) {
      flags.onlyFor(
          reading.columns().containsKey(end),
          "--column " + end.name().toLowerCase(Locale.ROOT),
          Family.TABLES,
          Family.GMNS,
          Family.LINES);
    }
    if (reading.layer().isPresent() && !hasLayers) {
      throw flags.refusal("--layer", "GeoPackage, Shapefiles and workbooks");
    }
  }

  private void onlyFor(boolean isGiven, String flag, Family... families) {
    if (isGiven && !List.of(families).contains(file.family())) {
      throw refusal(flag, Stream.of(families).map(Family::label).collect(Collectors.joining(", ")));
    }
  }

  private BadInput refusal(String flag, String formats) {
    return new BadInput(
        "%s is only for %s, and %s is %s.".formatted(flag, formats, path, file.format()));
  }
}
