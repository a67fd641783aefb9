package multicut.files;

import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Positions;

/**
 * What a map shows around a network. A line is x0, y0, x1, y1 and so on.
 *
 * @param lakes the rings of all waters and their islands
 * @param rivers the waters that have only a line, and shores that do not close
 * @param leftOut the links that the user's conditions leave out
 */
public record Scenery(List<double[]> lakes, List<double[]> rivers, List<double[]> leftOut) {
  public static final Scenery NONE = new Scenery(List.of(), List.of(), List.of());

  /** With those of the links that have a position. */
  Scenery leavingOut(Links links, Positions at) {
    return new Scenery(
        lakes,
        rivers,
        IntStream.range(0, links.count())
            .filter(link -> at.has(links.from()[link]) && at.has(links.to()[link]))
            .mapToObj(link -> links.course(link, at))
            .toList());
  }
}
