package multicut.files.trips;

import static multicut.model.BadInput.quote;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.Source;
import multicut.files.columns.Cells;
import multicut.files.columns.Numerals;
import multicut.model.BadInput;

/**
 * Reads an Open Matrix file: HDF5 with its matrices under "data", and its zones' numbers under
 * "lookup".
 */
final class OmxTrips {
  /** A matrix is held whole, which at this size takes 800 MB. */
  private static final int MOST_ZONES = 10_000;

  private OmxTrips() {}

  static void read(Source source, Reading reading, TripTable into) throws IOException {
    try (InputStream bytes = source.open();
        HdfFile file = HdfFile.fromBytes(bytes.readAllBytes())) {
      Dataset matrix =
          choose(file, "data", Role.TRIPS, source, reading)
              .orElseThrow(
                  () ->
                      new BadInput(
                          source.name()
                              + " is HDF5 with no matrix under 'data'. Give an OMX file."));
      String name = source.name() + ", matrix " + quote(matrix.getName());
      int[] shape = matrix.getDimensions();
      if (shape.length != 2 || shape[0] != shape[1] || shape[0] > MOST_ZONES) {
        throw new BadInput(
            "%s has the shape %s. Give a square one of at most %d zones."
                .formatted(name, Arrays.toString(shape), MOST_ZONES));
      }
      List<String> zones =
          zones(choose(file, "lookup", Role.ORIGIN, source, reading), shape[0], source, reading);
      Object cells = matrix.getDataFlat();
      for (int cell = 0; cell < shape[0] * shape[0]; cell++) {
        String origin = zones.get(cell / shape[0]);
        String destination = zones.get(cell % shape[0]);
        into.add(
            origin,
            destination,
            number(Array.get(cells, cell)),
            () -> name + ", from " + origin + " to " + destination);
      }
    } catch (BadInput refused) {
      throw refused;
    } catch (RuntimeException unreadable) {
      // The library reports damage by any kind of exception.
      throw new BadInput(
          source.name() + " is damaged or cut short, or holds no numbers. Export it again.");
    }
  }

  /**
   * The table of a group that the user names, or else its only one. No link to another file is
   * followed.
   */
  private static Optional<Dataset> choose(
      HdfFile file, String group, Role role, Source source, Reading reading) {
    Map<String, Dataset> tables = new TreeMap<>();
    if (file.getChildren().get(group) instanceof Group found) {
      found
          .getChildren()
          .forEach(
              (name, node) -> {
                if (node instanceof Dataset table) {
                  tables.put(name, table);
                }
              });
    }
    String chosen = reading.columns().get(role);
    if (chosen == null ? tables.size() > 1 : !tables.containsKey(chosen)) {
      throw new BadInput(
          "%s has %s under '%s'. Name one with --column %s=NAME: %s."
              .formatted(
                  source.name(),
                  chosen == null ? "several tables" : "no table " + quote(chosen),
                  group,
                  role.name().toLowerCase(Locale.ROOT),
                  String.join(", ", tables.keySet())));
    }
    return chosen == null
        ? tables.values().stream().findFirst()
        : Optional.ofNullable(tables.get(chosen));
  }

  private static List<String> zones(
      Optional<Dataset> lookup, int count, Source source, Reading reading) {
    if (lookup.isEmpty()) {
      reading.assume(source.name() + " has no lookup, so its zones are numbered from 1.");
      return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }
    if (lookup.get().getSize() != count) {
      throw new BadInput(
          "%s: the lookup %s has %d entries for %d zones. Export the file again."
              .formatted(
                  source.name(), quote(lookup.get().getName()), lookup.get().getSize(), count));
    }
    Object ids = lookup.get().getDataFlat();
    return IntStream.range(0, count)
        .mapToObj(zone -> Array.get(ids, zone))
        .map(id -> id instanceof Number own ? Numerals.plain(own) : Cells.clean(id.toString()))
        .map(Cells::id)
        .toList();
  }

  /** A float means its shortest decimal, and not the longer one of the same double. */
  private static Number number(Object cell) {
    return cell instanceof Float single && single != 0
        ? Double.valueOf(single.toString())
        : (Number) cell;
  }
}
