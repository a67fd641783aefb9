package multicut.bench;

import java.util.ArrayList;
import java.util.List;

/** How a solver's gap closes over time. The clock starts with the timeline. */
final class Timeline {
  private record Point(double seconds, double cut, double bound) {}

  private final long start = System.nanoTime();
  private final List<Point> points = new ArrayList<>();
  private double cut = Double.POSITIVE_INFINITY;
  private double bound;

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  double cut() {
    return cut;
  }

  double bound() {
    return bound;
  }

  /** Keeps the lighter cut and the higher bound. */
  void note(double newCut, double newBound) {
    cut = Math.min(cut, newCut);
    bound = Math.max(bound, newBound);
    points.add(new Point(seconds(), cut, bound));
  }

  /** The gap in percent, or a dash if there was no bound yet. */
  String gapAt(double seconds) {
    return points.stream()
        .filter(point -> point.seconds <= seconds && point.bound > 0)
        .reduce((earlier, later) -> later)
        .map(point -> "%.1f".formatted(100 * (point.cut / point.bound - 1)))
        .orElse("-");
  }
}
