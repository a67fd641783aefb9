package multicut.surface.scheme;

import multicut.surface.Curve;

/** Curves that every cycle of a component meets, so that its portals can lie on them. */
@FunctionalInterface
public interface Skeleton {
  /**
   * One of its curves, moved to a sheet. All lifts of a curve have the same edges and positions.
   */
  Curve lift(int curve, int sheet);
}
