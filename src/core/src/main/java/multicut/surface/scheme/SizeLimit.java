package multicut.surface.scheme;

import multicut.surface.CrossMetricSurface;

/** The largest surfaces that a method takes. Each hole counts as a terminal. */
public record SizeLimit(int genusPlusTerminals, int terminalsInThePlane) {
  public boolean admits(CrossMetricSurface surface) {
    return surface.eulerGenus() + surface.boundaries().length
        <= (surface.eulerGenus() == 0 ? terminalsInThePlane : genusPlusTerminals);
  }

  public String describe() {
    return "g + t up to "
        + genusPlusTerminals
        + (terminalsInThePlane > genusPlusTerminals
            ? ", or t up to " + terminalsInThePlane + " in the plane"
            : "");
  }
}
