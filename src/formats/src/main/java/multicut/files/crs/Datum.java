package multicut.files.crs;

import java.util.List;

/**
 * What longitudes and latitudes are measured on.
 *
 * @param meridian the longitude from Greenwich at which its own longitudes start
 * @param shifts the ways to WGS 84, in PROJ's order; none if positions stay as they are
 */
record Datum(Figure figure, double meridian, List<Shift> shifts) {
  static final Datum WGS_84 = new Datum(Figure.WGS_84, 0, List.of());

  /** Whether the two have the same ellipsoid and meridian, but for rounding. */
  boolean isPlacedLike(Datum other) {
    return figure.isNear(other.figure) && Math.abs(meridian - other.meridian) < 1e-5;
  }

  boolean isShifted() {
    return !shifts.stream().allMatch(shift -> shift.isIdle(figure));
  }

  Datum with(List<Shift> others) {
    return new Datum(figure, meridian, others);
  }
}
