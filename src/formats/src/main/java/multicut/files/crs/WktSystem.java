package multicut.files.crs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a coordinate system from WKT 1, in OGC's or ESRI's dialect, or from WKT 2. */
final class WktSystem {
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };
  private static final double PARIS_IN_GRADS = 2.5969213;

  private WktSystem() {}

  /** Empty for a plane that is nowhere on the Earth. */
  static Optional<Conversion> read(Wkt system) {
    return read(system, Optional.empty());
  }

  private static Optional<Conversion> read(Wkt system, Optional<Shift> bound) {
    return switch (system.keyword()) {
      case "LOCAL_CS", "ENGCRS", "ENGINEERINGCRS" -> Optional.empty();
      case "COMPD_CS", "COMPOUNDCRS", "SOURCECRS" ->
          read(
              system.children().stream()
                  .findFirst()
                  .orElseThrow(() -> Unusable.wrong("is damaged or cut short")),
              bound);
      case "BOUNDCRS" -> read(system.required("SOURCECRS"), Optional.of(boundShift(system)));
      case "PROJCS", "PROJCRS", "PROJECTEDCRS" -> Optional.of(projected(system, bound));
      default -> Optional.of(unprojected(system, bound));
    };
  }

  private static Conversion projected(Wkt system, Optional<Shift> bound) {
    // WKT 1 cannot say that a sphere is projected, so GDAL adds the PROJ string, which then counts.
    Optional<Wkt> extension = system.first("EXTENSION").filter(own -> own.name().equals("PROJ4"));
    if (extension.isPresent()) {
      return ProjString.read(extension.get().value(1));
    }
    Wkt base = system.required(GEOGRAPHIC);
    Grid grid = WktProjection.read(system, degreesIn(base), figure(base));
    return new Conversion(grid, datum(system, base, grid, bound));
  }

  private static Conversion unprojected(Wkt system, Optional<Shift> bound) {
    if (!List.of(GEOGRAPHIC).contains(system.keyword())
        || system.first("DERIVINGCONVERSION", "EXTENSION").isPresent()
        || system
            .first("CS")
            .filter(cs -> !cs.name().equalsIgnoreCase("ellipsoidal"))
            .isPresent()) {
      throw Unusable.unsupported("neither a projection nor plain longitudes and latitudes");
    }
    Grid grid =
        new Grid(Grid.UNPROJECTED, Grid.DEGREES.numbers(), degreesIn(system), axesOf(system));
    return new Conversion(grid, datum(system, system, grid, bound));
  }

  /** Where the first two axes point. Those around a pole both point north or south. */
  static String axesOf(Wkt system) {
    StringBuilder axes = new StringBuilder();
    for (Wkt axis : system.all("AXIS").stream().limit(2).toList()) {
      String direction = Wkt.keyOf(axis.value(1));
      axes.append(direction.matches("east|north|west|south") ? direction.charAt(0) : '?');
    }
    return axes.toString().matches("|nn|ss") ? "en" : axes.toString();
  }

  /** Degrees in the angular unit. Sources round the size of a degree differently. */
  static double degreesIn(double radians) {
    double degrees = Math.toDegrees(radians);
    return Math.abs(degrees - 1) < 1e-8 ? 1 : degrees;
  }

  private static double degreesIn(Wkt geographic) {
    return geographic.unit().map(WktSystem::degreesIn).orElse(1.0);
  }

  private static Wkt datumIn(Wkt geographic) {
    return geographic.required("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
  }

  private static Figure figure(Wkt geographic) {
    Wkt ellipsoid = datumIn(geographic).required("SPHEROID", "ELLIPSOID");
    return Figure.flattened(
        ellipsoid.number(1) * ellipsoid.unit().orElse(1.0), ellipsoid.number(2));
  }

  /** WKT 1 should give it in the system's unit, but mostly has degrees. */
  private static double meridian(Wkt geographic) {
    Optional<Wkt> prime = geographic.first("PRIMEM", "PRIMEMERIDIAN");
    if (prime.isEmpty()) {
      return 0;
    }
    double angle = prime.get().number(1);
    boolean inOwnUnit =
        !geographic.keyword().equals("GEOGCS") || Math.abs(angle - PARIS_IN_GRADS) < 1e-5;
    return angle
        * prime
            .get()
            .unit()
            .map(WktSystem::degreesIn)
            .orElse(inOwnUnit ? degreesIn(geographic) : 1);
  }

  private static Datum datum(Wkt system, Wkt geographic, Grid grid, Optional<Shift> bound) {
    Wkt datum = datumIn(geographic);
    if (datum.first("EXTENSION").isPresent()) {
      throw Unusable.unsupported("a grid for its datum");
    }
    Datum unshifted = new Datum(figure(geographic), meridian(geographic), List.of());
    Optional<Shift> stated = bound.or(() -> datum.first("TOWGS84").map(WktSystem::statedShift));
    if (stated.isPresent() || Catalogue.isWgs84(datum.name())) {
      return unshifted.with(stated.stream().toList());
    }
    Optional<String> disputed = Catalogue.disputed(system.name(), unshifted);
    if (disputed.isPresent()) {
      throw Unusable.wrong("can be read in two ways, and is most likely " + disputed.get());
    }
    Optional<List<Shift>> shifts = Catalogue.shifts(datum.name(), unshifted, grid);
    // An unlisted datum on an old ellipsoid may lie hundreds of metres off, unless it claims no
    // place.
    if (shifts.isEmpty()
        && !unshifted.figure().isNear(Figure.WGS_84)
        && !Wkt.keyOf(datum.name()).matches(".*(unknown|notspecified).*")) {
      throw Unusable.wrong("has the unknown datum '" + datum.name() + "'");
    }
    return shifts.map(unshifted::with).orElse(unshifted);
  }

  private static Shift statedShift(Wkt toWgs84) {
    return Shift.everywhere(
        IntStream.range(0, toWgs84.values().size()).mapToDouble(toWgs84::number).toArray());
  }

  /** An abridged transformation has metres, seconds, and the scale as a factor. */
  private static Shift boundShift(Wkt system) {
    Wkt way = system.required("ABRIDGEDTRANSFORMATION");
    String method = Wkt.keyOf(way.required("METHOD").name());
    boolean endsAtWgs84 =
        read(system.required("TARGETCRS").required(GEOGRAPHIC))
            .filter(Conversion::changesNothing)
            .isPresent();
    if (!endsAtWgs84
        || !method.matches("(geocentrictranslations|positionvector|coordinateframe).*")) {
      throw Unusable.unsupported("the transformation '" + way.name() + "'");
    }
    double turn = method.startsWith("coordinateframe") ? -1 : 1;
    double[] numbers = new double[7];
    for (Wkt parameter : way.all("PARAMETER")) {
      String name = Wkt.keyOf(parameter.name());
      if (name.matches("[xyz]axistranslation")) {
        numbers[name.charAt(0) - 'x'] = parameter.number(1);
      } else if (name.matches("[xyz]axisrotation")) {
        numbers[3 + name.charAt(0) - 'x'] = turn * parameter.number(1);
      } else if (name.equals("scaledifference")) {
        numbers[6] = (parameter.number(1) - 1) * 1e6;
      } else {
        throw Unusable.unsupported("the parameter '" + parameter.name() + "'");
      }
    }
    return Shift.everywhere(numbers);
  }
}
