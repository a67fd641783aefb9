package multicut.files.crs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The systems, datums and shifts of PROJ's database. WGS 84 itself needs no table. */
final class Catalogue {
  private static final String WGS_84 = "EPSG:4326";
  private static final Map<String, List<String>> TABLES = new ConcurrentHashMap<>();

  /** A system: the words of its PROJ string that are not about the datum, and that datum. */
  record Entry(String projection, Datum datum) {}

  private Catalogue() {}

  /** Files often give an ESRI code as EPSG's, and the reverse. */
  static Optional<Entry> entry(boolean saidToBeEsri, String number) {
    if (number.equals("4326")) {
      return Optional.of(new Entry("+proj=longlat", Datum.WGS_84));
    }
    return row("systems", (saidToBeEsri ? "ESRI:" : "EPSG:") + number)
        .or(() -> row("systems", (saidToBeEsri ? "EPSG:" : "ESRI:") + number))
        .map(system -> new Entry(system[3], datumOf(system)));
  }

  /** The code of a system whose WKT PROJ reads in another way than we do. */
  static Optional<String> disputed(String name, Datum stated) {
    return row("disputed", name)
        .map(system -> system[1])
        .filter(
            code ->
                row("systems", code).filter(own -> datumOf(own).isPlacedLike(stated)).isPresent());
  }

  /**
   * The shifts of the datum of this name, if there is one with this figure and meridian. PROJ picks
   * them by a system's area of use, so a listed system with this grid lends its own.
   */
  static Optional<List<Shift>> shifts(String name, Datum stated, Grid grid) {
    String key = keyOf(name);
    List<String[]> fitting =
        table("datums").stream()
            .map(Catalogue::cells)
            .filter(datum -> unshifted(datum).isPlacedLike(stated))
            .toList();
    // One datum's name may be another's alias in a different spelling.
    return Stream.concat(
            fitting.stream().filter(datum -> namesOf(datum).anyMatch(name::equals)),
            fitting.stream()
                .filter(datum -> namesOf(datum).map(Catalogue::keyOf).anyMatch(key::equals)))
        .flatMap(datum -> systemLike(datum[0], grid).stream())
        .findFirst()
        .map(Catalogue::shiftsOf);
  }

  static boolean isWgs84(String datum) {
    return keyOf(datum).matches("wgs(19)?84|worldgeodeticsystem1984");
  }

  private static Optional<String[]> systemLike(String datum, Grid grid) {
    String cell = "\t" + datum + "\t";
    return table("systems").stream()
        .filter(line -> line.contains(cell))
        .map(Catalogue::cells)
        .filter(system -> ProjString.describes(system[3], grid))
        .findFirst()
        .or(() -> row("systems", datum));
  }

  /** ESRI puts "D_" before a datum's name, and WKT 2 may put "ensemble" after it. */
  private static String keyOf(String name) {
    String key = Wkt.keyOf(name.startsWith("D_") ? name.substring(2) : name);
    return key.endsWith("ensemble") ? key.substring(0, key.length() - "ensemble".length()) : key;
  }

  private static Datum datumOf(String[] system) {
    if (system[1].equals(WGS_84)) {
      return Datum.WGS_84;
    }
    return unshifted(row("datums", system[1]).orElseThrow()).with(shiftsOf(system));
  }

  private static Stream<String> namesOf(String[] datum) {
    return Arrays.stream(datum[3].split("\\|"));
  }

  private static Datum unshifted(String[] datum) {
    double[] axes = numbers(datum[1]);
    return new Datum(new Figure(axes[0], axes[1]), Double.parseDouble(datum[2]), List.of());
  }

  private static List<Shift> shiftsOf(String[] system) {
    return Stream.of(system[2].split(" "))
        .map(number -> cells(table("shifts").get(Integer.parseInt(number))))
        .map(
            shift ->
                new Shift(
                    numbers(shift[0]),
                    Double.parseDouble(shift[1]),
                    numbers(shift[2]),
                    numbers(shift[3]),
                    shift[4].equals("offshore")))
        .toList();
  }

  private static Optional<String[]> row(String table, String code) {
    String start = code + "\t";
    return table(table).stream()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .map(Catalogue::cells);
  }

  private static String[] cells(String line) {
    return line.split("\t", -1);
  }

  private static double[] numbers(String cell) {
    return Arrays.stream(cell.split(" "))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<String> table(String name) {
    return TABLES.computeIfAbsent(name, Catalogue::load);
  }

  private static List<String> load(String name) {
    try (InputStream table = requireNonNull(Catalogue.class.getResourceAsStream(name + ".tsv"))) {
      return new String(table.readAllBytes(), UTF_8).lines().skip(1).toList();
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }
}
