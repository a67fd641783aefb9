package multicut.question;

import java.util.function.Supplier;
import multicut.graph.Positions;
import multicut.model.BadInput;

/** A point on the map, in two dimensions. If it is geographic, x is the longitude. */
public record Location(double x, double y, boolean geographic) {
  /** Refuses a point in another coordinate system than the nodes. {@code place} names the point. */
  public void requireSystemOf(Positions nodes, Supplier<String> place) {
    if (geographic != nodes.geographic()) {
      throw new BadInput(
          place.get()
              + (geographic
                  ? " is WGS-84, but the nodes' positions are Cartesian. Use one system; if xProperty and"
                      + " yProperty are longitude and latitude, set crs to 'wgs-84'."
                  : " is Cartesian, but the nodes' positions are WGS-84. Give point({longitude: …, latitude: …})."));
    }
  }

  @Override
  public String toString() {
    return "the point " + Positions.describe(x, y);
  }
}
