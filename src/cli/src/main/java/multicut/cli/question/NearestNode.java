package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.function.Consumer;
import multicut.files.FileNetwork;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Lengths;
import org.locationtech.jts.geom.Envelope;

/** Snaps a point to the network, among the nodes that have a link. */
final class NearestNode {
  /** A point farther from the network than this share of its diameter is refused. */
  private static final double FAR = 0.1;

  /** But a point this near never is. */
  private static final double NEAR_METRES = 1000;

  /** A longer way to the node is mentioned. */
  private static final double MENTIONED_METRES = 250;

  private final Positions at;
  private final int[] candidates;
  private final double farthest;
  private final Envelope extent = new Envelope();

  NearestNode(FileNetwork file) {
    at =
        file.nodes()
            .positions()
            .orElseThrow(
                () -> new BadInput("A point needs coordinates, and this network has none."));
    candidates = file.links().ends().stream().filter(at::has).toArray();
    Positions flat = at.unwrapped();
    for (int node : candidates) {
      extent.expandToInclude(flat.x()[node], flat.y()[node]);
    }
    double diameter = Math.hypot(extent.getWidth() * at.aspect(), extent.getHeight());
    farthest =
        at.geographic()
            ? Math.max(NEAR_METRES, FAR * diameter * Lengths.METRES_PER_DEGREE)
            : FAR * diameter;
  }

  /** Refuses a point far from the network. {@code name} is the point as the user gave it. */
  int to(double x, double y, String name, Consumer<String> notes) {
    int nearest = nearest(x, y);
    double distance = distance(nearest, x, y);
    if (distance > farthest) {
      throw new BadInput(
          "%s lies %s from the network, which spans %s to %s.%s"
              .formatted(
                  quote(name),
                  Lengths.describe(distance, at),
                  Positions.describe(extent.getMinX(), extent.getMinY()),
                  Positions.describe(extent.getMaxX(), extent.getMaxY()),
                  distance(nearest(y, x), y, x) <= farthest
                      ? " Swap its numbers: the longitude, or x, comes first."
                      : ""));
    }
    if (at.geographic() && distance > MENTIONED_METRES) {
      notes.accept(
          "The node nearest to "
              + quote(name)
              + " is "
              + Lengths.describe(distance, at)
              + " away.");
    }
    return nearest;
  }

  private int nearest(double x, double y) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int node : candidates) {
      // The difference in y alone rules out most nodes, with no trigonometry.
      if (Math.abs(at.y()[node] - y) * (at.geographic() ? Lengths.METRES_PER_DEGREE : 1) < least) {
        double distance = distance(node, x, y);
        nearest = distance < least ? node : nearest;
        least = Math.min(least, distance);
      }
    }
    if (nearest < 0) {
      throw new BadInput("No link's end has a position near " + Positions.describe(x, y) + ".");
    }
    return nearest;
  }

  private double distance(int node, double x, double y) {
    return Lengths.between(at, at.x()[node], at.y()[node], x, y);
  }
}
