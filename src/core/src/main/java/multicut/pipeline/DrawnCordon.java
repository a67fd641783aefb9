package multicut.pipeline;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.geometry.Outline;
import multicut.graph.BitSets;
import multicut.model.Area;
import multicut.model.ChosenCut;
import multicut.model.Existing;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.resources.Cancellation;

/**
 * What a planner's own outline crosses and costs.
 *
 * @param crossed the edges and the points at which it crosses them. It pays for each point, and its
 *     weight is infinite if it crosses what cannot be cut
 */
public record DrawnCordon(Outline outline, ChosenCut crossed) {
  public static DrawnCordon of(Area.PolygonText polygon, Question question, Geography map) {
    Outline outline = new Outline(polygon, map.positions(), "The cordon");
    Network network = question.network();
    Map<Integer, double[]> points = new TreeMap<>();
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      Cancellation.atStep(edge);
      double[] own = outline.crossings(map.course(network, edge));
      if (own.length > 0) {
        points.put(edge, own);
      }
    }
    int[] paid =
        points.entrySet().stream()
            .flatMapToInt(own -> IntStream.generate(own::getKey).limit(own.getValue().length / 2))
            .toArray();
    return new DrawnCordon(
        outline,
        new ChosenCut(
            BitSets.of(paid),
            new BitSet(),
            Existing.none(),
            points,
            Optional.empty(),
            Marking.price(question, paid)));
  }
}
