package multicut.files.crs;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Reads a PROJ string. Each word is taken out as it is understood, and none may be left. */
final class ProjString {
  /** These move no point sideways. */
  private static final Set<String> IDLE =
      Set.of(
          "no_defs", "wktext", "type", "title", "vunits", "vto_meter", "geoidgrids", "geoid_crs");

  private static final Set<String> PARAMETERS =
      Set.of("lat_0", "lat_1", "lat_2", "lat_ts", "lon_0", "alpha", "gamma", "k", "x_0", "y_0");

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "k_0",
          "k",
          "no_off",
          "no_uoff",
          "etmerc",
          "tmerc",
          "latlong",
          Grid.UNPROJECTED,
          "latlon",
          Grid.UNPROJECTED,
          "lonlat",
          Grid.UNPROJECTED);

  private static final Map<String, String> CODE_OF_DATUM =
      Map.of(
          "WGS84", "4326",
          "NAD83", "4269",
          "NAD27", "4267",
          "GGRS87", "4121",
          "potsdam", "4314",
          "carthage", "4223",
          "hermannskogel", "4312",
          "ire65", "4299",
          "nzgd49", "4272",
          "OSGB36", "4277");

  /** Those that Proj4J lacks or has wrong, and those that should not wait for it. */
  private static final Map<String, Figure> FIGURES =
      Map.of(
          "WGS84",
          Figure.WGS_84,
          "GRS80",
          Figure.WGS_84,
          "clrk80ign",
          new Figure(6378249.2, 6356515),
          "GSK2011",
          Figure.flattened(6378136.5, 298.2564151),
          "NWL9D",
          Figure.flattened(6378145, 298.25),
          "sphere",
          new Figure(6370997, 6370997),
          "PZ90",
          Figure.flattened(6378136, 298.25784));

  private static final Map<String, Double> METRES =
      Map.ofEntries(
          entry("mm", 0.001),
          entry("cm", 0.01),
          entry("m", 1.0),
          entry("km", 1000.0),
          entry("ft", 0.3048),
          entry("yd", 0.9144),
          entry("mi", 1609.344),
          entry("link", 0.201168),
          entry("ch", 20.1168),
          entry("us-ft", 1200 / 3937.0),
          entry("us-yd", 3600 / 3937.0),
          entry("us-mi", 6336000 / 3937.0),
          entry("ind-yd", 0.91439523));

  private static final Map<String, String> MERIDIANS =
      Map.ofEntries(
          entry("greenwich", "0"),
          entry("athens", "23d42'58.815\"E"),
          entry("bern", "7d26'22.5\"E"),
          entry("bogota", "74d04'51.3\"W"),
          entry("brussels", "4d22'4.71\"E"),
          entry("copenhagen", "12d34'40.35\"E"),
          entry("ferro", "17d40'W"),
          entry("jakarta", "106d48'27.79\"E"),
          entry("lisbon", "9d07'54.862\"W"),
          entry("madrid", "3d41'16.58\"W"),
          entry("oslo", "10d43'22.5\"E"),
          entry("paris", "2d20'14.025\"E"),
          entry("rome", "12d27'8.4\"E"),
          entry("stockholm", "18d3'29.8\"E"));

  private static final String PART = "(\\d+(?:\\.\\d*)?)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile("(?i)(-?)%1$s(?:d(?:%1$s'?)?(?:%1$s\"?)?)?([NESW]?)".formatted(PART));

  /** An entry of a Python dictionary, as older OSMnx writes the system. */
  private static final Pattern ENTRY =
      Pattern.compile("u?['\"](\\w+)['\"]\\s*:\\s*(?:u?['\"]([^'\"]*)['\"]|([^,}\\s]+))\\s*,?");

  private final Map<String, String> words = new TreeMap<>();

  private ProjString(String text) {
    add(text);
  }

  static Conversion read(String text) {
    ProjString string = new ProjString(text.startsWith("{") ? fromDictionary(text) : text);
    // PROJ shifts this datum in another way once there are heights.
    if ("NAD27".equals(string.words.get("datum")) && text.contains("vunits")) {
      throw Unusable.unsupported("heights on the datum NAD27");
    }
    Optional<Catalogue.Entry> initial = string.take("init").map(Conversion::entryOf);
    // PROJ would drop the code's datum shift.
    if (!string.words.isEmpty()
        && !string.words.containsKey("towgs84")
        && !string.words.containsKey("datum")
        && initial.filter(entry -> entry.datum().isShifted()).isPresent()) {
      throw Unusable.wrong("has parameters beside +init, and no +towgs84");
    }
    if (string.words.containsKey("units")) {
      initial.ifPresent(entry -> string.add(entry.projection().replaceAll("\\+to_meter\\S*", "")));
    } else {
      initial.ifPresent(entry -> string.add(entry.projection()));
    }
    Datum datum = string.datum(initial.map(Catalogue.Entry::datum));
    return new Conversion(string.grid(), datum);
  }

  /** For a string that says nothing of its datum. */
  static Grid gridOf(String projection) {
    return new ProjString(projection).grid();
  }

  static boolean describes(String projection, Grid grid) {
    try {
      return gridOf(projection).isNear(grid);
    } catch (Unusable another) {
      return false;
    }
  }

  private static String fromDictionary(String text) {
    return ENTRY
        .matcher(text.replaceAll("^\\{|}$", ""))
        .replaceAll(
            entry -> {
              String value = entry.group(entry.group(2) == null ? 3 : 2);
              return switch (value) {
                case "False" -> "";
                case "True", "None" -> " +$1 ";
                default -> " +$1=" + Matcher.quoteReplacement(value) + " ";
              };
            });
  }

  /** As in PROJ, the first word for a key counts. */
  private void add(String text) {
    for (String word : text.split("[ \t\r\n]", -1)) {
      String[] sides = (word.startsWith("+") ? word.substring(1) : word).split("=", 2);
      if (!word.isEmpty() && !IDLE.contains(sides[0])) {
        words.putIfAbsent(
            SYNONYMS.getOrDefault(sides[0], sides[0]), sides.length > 1 ? sides[1] : "");
      }
    }
  }

  private Optional<String> take(String key) {
    return Optional.ofNullable(words.remove(key));
  }

  private Optional<Double> takeNumber(String key) {
    return take(key).map(ProjString::number);
  }

  private Datum datum(Optional<Datum> initial) {
    Optional<Datum> named =
        take("datum")
            .map(name -> Conversion.entryOf(known(CODE_OF_DATUM, "datum", name)).datum())
            .or(() -> initial);
    Figure figure = figure(named.map(Datum::figure).orElse(Figure.WGS_84));
    double meridian =
        take("pm")
            .map(name -> number(MERIDIANS.getOrDefault(name, name)))
            .orElse(named.map(Datum::meridian).orElse(0.0));
    Optional<Shift> stated =
        take("towgs84")
            .map(list -> Arrays.stream(list.split(",")).mapToDouble(ProjString::number).toArray())
            .map(Shift::everywhere);
    Optional<String> grids = take("nadgrids");
    if (grids.isPresent() && !grids.get().matches("@?null")) {
      throw Unusable.unsupported("the grid '" + grids.get() + "'");
    }
    Datum unshifted = new Datum(figure, meridian, List.of());
    if (grids.isPresent() || (stated.isEmpty() && named.isEmpty())) {
      return unshifted;
    }
    if (stated.isPresent()) {
      return unshifted.with(List.of(stated.get()));
    }
    if (!named.get().isPlacedLike(unshifted)) {
      throw Unusable.unsupported("a datum with another ellipsoid or meridian than its own");
    }
    return unshifted.with(named.get().shifts());
  }

  private Figure figure(Figure otherwise) {
    Figure named = take("ellps").map(ProjString::figureNamed).orElse(otherwise);
    Optional<Double> size = takeNumber("a");
    double major = size.orElse(named.major());
    Figure figure =
        takeNumber("rf")
            .map(inverse -> Figure.flattened(major, inverse))
            .or(() -> takeNumber("f").map(share -> new Figure(major, major * (1 - share))))
            .or(() -> takeNumber("es").map(es -> new Figure(major, major * Math.sqrt(1 - es))))
            .or(() -> takeNumber("b").map(minor -> new Figure(major, minor)))
            .orElseGet(
                () ->
                    size.isPresent() && named.equals(otherwise)
                        ? new Figure(major, major)
                        : new Figure(major, major * named.minor() / named.major()));
    return takeNumber("R").map(radius -> new Figure(radius, radius)).orElse(figure);
  }

  private static Figure figureNamed(String name) {
    if (FIGURES.containsKey(name)) {
      return known(FIGURES, "ellipsoid", name);
    }
    Ellipsoid ellipsoid = new Registry().getEllipsoid(name);
    if (ellipsoid == null) {
      throw Unusable.unsupported("the ellipsoid '" + name + "'");
    }
    return new Figure(ellipsoid.getA(), ellipsoid.getB());
  }

  private Grid grid() {
    String stated = take("proj").orElseThrow(() -> Unusable.wrong("is unknown"));
    String method = SYNONYMS.getOrDefault(stated, stated);
    Map<String, Double> numbers = new HashMap<>();
    for (String name : PARAMETERS) {
      takeNumber(name).ifPresent(value -> numbers.put(name, value));
    }
    takeNumber("R").ifPresent(radius -> numbers.put("R", radius));
    Optional<Double> unit = take("units").map(name -> known(METRES, "unit", name));
    unit = Optional.of(takeNumber("to_meter").orElse(unit.orElse(1.0)));
    switch (method) {
      case Grid.UNPROJECTED -> unit = takeNumber("to_degree");
      case "utm" -> {
        method = "tmerc";
        numbers.putAll(zone());
      }
      case "webmerc" -> {
        method = "merc";
        numbers.put("R", Figure.WGS_84.major());
      }
      case "omerc" -> {
        numbers.put("lon_0", takeNumber("lonc").orElse(0.0));
        take("no_uoff").ifPresent(flag -> numbers.put("no_uoff", 1.0));
      }
      case "krovak" ->
          Map.of(
                  "lat_0",
                  49.5,
                  "lon_0",
                  24 + 50 / 60.0,
                  "k",
                  0.9999,
                  "alpha",
                  Projector.KROVAK_AZIMUTH)
              .forEach(numbers::putIfAbsent);
      case "nzmg" ->
          numbers.putAll(Map.of("lat_0", -41.0, "lon_0", 173.0, "x_0", 2510e3, "y_0", 6023150.0));
      case "lcc" -> {
        if (!numbers.containsKey("lat_2")) {
          if (!numbers.getOrDefault("lat_0", 0.0).equals(numbers.get("lat_1"))) {
            throw Unusable.wrong("needs +lat_2, or a +lat_0 that equals its +lat_1");
          }
          numbers.put("lat_2", numbers.getOrDefault("lat_1", 0.0));
        }
      }
      default -> {}
    }
    String axes = take("axis").orElse("en").replaceFirst("[ud]$", "");
    if (!words.isEmpty()) {
      throw Unusable.unsupported(
          "the parameter '" + words.keySet().iterator().next() + "' for '" + stated + "'");
    }
    return new Grid(method, numbers, unit.orElse(1.0), axes);
  }

  private Map<String, Double> zone() {
    double zone = takeNumber("zone").orElse(0.0);
    if (zone < 1 || zone > 60 || zone % 1 != 0) {
      throw Unusable.wrong("needs a zone from 1 to 60");
    }
    double northing = take("south").isPresent() ? 1e7 : 0;
    return Map.of("lon_0", 6 * zone - 183, "lat_0", 0.0, "k", 0.9996, "x_0", 5e5, "y_0", northing);
  }

  private static <T> T known(Map<String, T> table, String what, String name) {
    T found = table.get(name);
    if (found == null) {
      throw Unusable.unsupported("the " + what + " '" + name + "'");
    }
    return found;
  }

  /** A decimal number, or degrees, minutes and seconds. */
  private static double number(String text) {
    Matcher angle = SEXAGESIMAL.matcher(text);
    if (!angle.matches()) {
      return Wkt.numberOf(text);
    }
    double degrees = 0;
    for (int part = 4; part >= 2; part--) {
      degrees =
          degrees / 60 + (angle.group(part) == null ? 0 : Double.parseDouble(angle.group(part)));
    }
    return !angle.group(1).isEmpty() || angle.group(5).matches("(?i)[SW]") ? -degrees : degrees;
  }
}
