package multicut.source;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.stream.IntStream;
import multicut.geometry.NearestLines;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Lengths;
import multicut.model.Network;
import multicut.model.Question;
import multicut.question.BadKeys;
import multicut.question.Mention;
import multicut.question.Selector;
import multicut.resources.Cancellation;

/**
 * Takes each point among some selectors to the nearest link, or to the nearest node if only nodes
 * are cut.
 */
final class Snapping {
  /** On the globe, a point this near is never too far. One beyond a fifth of it gets a warning. */
  private static final double NEAR_METRES = 250;

  /** Nor is one within this share of the links' mean length. */
  private static final double NEAR_SHARE = 0.25;

  private final Request request;
  private final Network network;
  private final Positions at;
  private final boolean toLinks;
  private final List<Selector.AtPoint> points;
  private final double reach;
  private final NearestLines nearest;

  Snapping(Request request, Question question, Geography map, List<Selector.AtPoint> points) {
    this.request = request;
    this.points = points;
    network = question.network();
    at = map.positions();
    toLinks = question.rules().cutsEdges();
    points.forEach(own -> own.point().requireSystemOf(at, own::place));
    double meanLength =
        IntStream.range(0, network.edgeCount())
            .mapToDouble(edge -> Lengths.between(at, network.from()[edge], network.to()[edge]))
            .average()
            .orElse(0);
    reach = Math.max(at.geographic() ? NEAR_METRES : 0, NEAR_SHARE * meanLength);
    nearest = new NearestLines(at, points.stream().map(Selector.AtPoint::point).toList(), reach);
    for (int row = 0; row < (toLinks ? network.edgeCount() : network.vertexCount()); row++) {
      Cancellation.atStep(row);
      nearest.offer(
          row,
          toLinks
              ? map.course(network, row)
              : new double[] {at.x()[row], at.y()[row], at.x()[row], at.y()[row]});
    }
  }

  /**
   * The edges or the vertices of a point: one, or the directions of one street. Refuses a point
   * that is far or unclear.
   */
  int[] rowsAt(int number) {
    Selector.AtPoint own = points.get(number);
    Mention kind = toLinks ? Mention.LINK : spelling -> "node";
    int[] rows = nearest.to(number);
    if (rows.length == 0) {
      throw new BadKeys(
          "%s is %s, which lies more than %s from every %s. Move it, and check that the longitude, or x, comes first.",
          own.place(), own.point(), Lengths.describe(reach, at), kind);
    }
    Elements elements = toLinks ? request.source().links() : request.source().nodes();
    for (int other : rows) {
      if (other != rows[0] && !(toLinks && areParallel(rows[0], other))) {
        throw new BadKeys(
            "%s is %s, which is as near to the %s %s as to %s. Move it along the one that you mean.",
            own.place(),
            own.point(),
            kind,
            quote(elements.label(rows[0])),
            quote(elements.label(other)));
      }
    }
    if (at.geographic() && nearest.distanceFrom(number) > reach / 5) {
      request
          .warnings()
          .add(
              "%s lies %s from the nearest %s, %s.",
              own.place(),
              Lengths.describe(nearest.distanceFrom(number), at),
              kind,
              quote(elements.label(rows[0])));
    }
    return rows;
  }

  private boolean areParallel(int edge, int other) {
    int[] from = network.from();
    int[] to = network.to();
    return (from[edge] == from[other] && to[edge] == to[other])
        || (from[edge] == to[other] && to[edge] == from[other]);
  }
}
