package multicut.files.trips;

import com.carrotsearch.hppc.BitMixer;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Numerals;
import multicut.files.decoding.TextFile;
import multicut.files.tables.TableFile;
import multicut.files.tntp.TntpFile;
import multicut.model.BadInput;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import org.jspecify.annotations.Nullable;

/**
 * Trips between places. Zeros and trips within one place are dropped, and the rows of one pair are
 * added up, so that a log of millions of trips takes the memory of its pairs.
 */
public final class TripTable {
  /** Without arrows, two opposite pairs become one. */
  private static final int MOST_PAIRS = 2 * Terminals.MAX_PAIRS;

  /** {@code place} names the pair's first row at the start of a message. */
  public record Trip(String origin, String destination, double count, Supplier<String> place) {}

  private record Ends(String origin, String destination) {
    /** Short numeric ids have hash codes so near each other that the default would collide. */
    @Override
    public int hashCode() {
      return BitMixer.mix32(origin.hashCode()) + destination.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Ends ends
          && origin.equals(ends.origin)
          && destination.equals(ends.destination);
    }
  }

  private final Map<Ends, Trip> trips = new LinkedHashMap<>();
  private boolean hasRows;

  private TripTable() {}

  /**
   * Reads a table with a row for each pair, a square matrix, an OMX file or a TNTP {@code _trips}
   * file.
   */
  public static List<Trip> read(Source source, Reading reading) throws IOException {
    TripTable table = new TripTable();
    String head = TextFile.head(source);
    if (head.startsWith("\u0089HDF")) {
      OmxTrips.read(source, reading, table);
    } else if (Pattern.compile("(?im)^\\h*(<NUMBER OF ZONES>|origin\\h+\\d)")
        .matcher(head)
        .find()) {
      TntpTrips.read(TntpFile.read(source, reading), reading, table);
    } else {
      TableTrips.read(TableFile.of(source, reading, "trips"), reading, table);
    }
    if (!table.hasRows) {
      throw new BadInput(source.place() + " lists no trips.");
    }
    return List.copyOf(table.trips.values());
  }

  /** The count is null for an empty cell. */
  void add(String origin, String destination, @Nullable Number count, Supplier<String> place) {
    hasRows = true;
    if (origin.equals(destination)) {
      return;
    }
    if (count == null) {
      throw new BadInput(place.get() + ": the number of trips is empty. Give 0 to skip the pair.");
    }
    WeightedPairs.requireWeight(count, () -> place.get() + ": the number of trips");
    if (count.doubleValue() == 0) {
      return;
    }
    trips.merge(
        new Ends(origin, destination),
        new Trip(origin, destination, count.doubleValue(), place),
        (first, more) ->
            new Trip(origin, destination, Numerals.sum(first.count, more.count), first.place));
    if (trips.size() > MOST_PAIRS) {
      throw new BadInput(
          "%s: more than %d pairs have trips, which is the limit. Merge zones, or drop the smallest pairs."
              .formatted(place.get(), Terminals.MAX_PAIRS));
    }
  }
}
