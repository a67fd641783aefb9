package multicut.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.model.Lengths;
import multicut.question.Location;
import multicut.resources.Cancellation;
import org.locationtech.jts.geom.Envelope;

/** Takes places beside a network, such as homes and hospitals, to its nearest vertices. */
public final class NearestVertices {
  /** For a place that lies outside the network. */
  public static final int NONE = -1;

  /**
   * A place counts if it lies within this of the network's bounding box: in metres, or as a share
   * of a plane's diagonal.
   */
  private static final double MARGIN_METRES = 500;

  private static final double MARGIN_SHARE = 0.05;

  /**
   * The search starts with this share of the margin, and reaches four times as far in each round.
   */
  private static final double FIRST_REACH = 0.125;

  /** A fragment has fewer vertices than this, and under a hundredth of the largest component's. */
  private static final int FRAGMENT = 10;

  private NearestVertices() {}

  /**
   * For each place, its vertex or {@link #NONE}. Of equally near ones it takes the first. It passes
   * over fragments, such as the stub of a private road, which would leave a place with no way in.
   *
   * @param linked the network's components
   */
  public static int[] of(List<Location> places, Positions at, Partition linked) {
    int[] candidates = outsideFragments(linked).filter(at::has).toArray();
    int[] vertices = new int[places.size()];
    Arrays.fill(vertices, NONE);
    if (candidates.length == 0) {
      return vertices;
    }
    double originX = at.x()[candidates[0]];
    double originY = at.y()[candidates[0]];
    Envelope box = new Envelope();
    IntStream.of(candidates)
        .forEach(
            vertex ->
                box.expandToInclude(
                    Lengths.offset(at, originX, originY, at.x()[vertex], at.y()[vertex])));
    double margin =
        at.geographic()
            ? MARGIN_METRES
            : MARGIN_SHARE * Math.max(Double.MIN_NORMAL, box.getDiameter());
    box.expandBy(margin);
    int[] open =
        IntStream.range(0, vertices.length)
            .filter(
                place ->
                    box.contains(
                        Lengths.offset(
                            at, originX, originY, places.get(place).x(), places.get(place).y())))
            .toArray();
    for (double reach = FIRST_REACH * margin;
        open.length > 0 && reach < 8 * box.getDiameter();
        reach *= 4) {
      NearestLines nearest =
          new NearestLines(at, IntStream.of(open).mapToObj(places::get).toList(), reach);
      for (int vertex : candidates) {
        Cancellation.atStep(vertex);
        nearest.offer(
            vertex, new double[] {at.x()[vertex], at.y()[vertex], at.x()[vertex], at.y()[vertex]});
      }
      for (int number = 0; number < open.length; number++) {
        vertices[open[number]] = IntStream.of(nearest.to(number)).findFirst().orElse(NONE);
      }
      open = IntStream.of(open).filter(place -> vertices[place] == NONE).toArray();
    }
    return vertices;
  }

  private static IntStream outsideFragments(Partition linked) {
    int[] size = new int[linked.count()];
    IntStream.of(linked.parts()).forEach(part -> size[part]++);
    int least = Math.max(2, Math.min(FRAGMENT, IntStream.of(size).max().orElse(0) / 100));
    return IntStream.range(0, linked.parts().length)
        .filter(vertex -> size[linked.of(vertex)] >= least);
  }
}
