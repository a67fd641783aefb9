package multicut;

import java.util.List;
import java.util.stream.Stream;
import multicut.graph.Memory;
import multicut.model.Answer;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.pipeline.Marking;
import multicut.render.CutMap;
import multicut.render.GeoJson;
import multicut.render.Json;

/** A multicut with no needless edge, and a proven lower bound. Immutable. */
public final class Solution {
  private final Answer answer;

  private final Problem problem;

  Solution(Problem problem, Answer answer) {
    this.problem = problem;
    this.answer = answer;
  }

  /** The numbers of the cut edges, ascending. */
  public int[] cutEdges() {
    return answer.cut().stream().toArray();
  }

  /**
   * With crossings joined, where the cordon meets an edge: x0, y0, x1, y1 and so on, from the
   * edge's start. Empty for an edge that is not cut, or if crossings are ignored.
   */
  public double[] crossingPoints(int edge) {
    return answer.crossingPoints().getOrDefault(edge, new double[0]).clone();
  }

  /**
   * The regions, the cut and the terminals as GeoJSON. A cut edge's feature has its number as
   * {@code edge}.
   *
   * @throws IllegalArgumentException if the problem has no positions
   */
  public String toGeoJson() {
    Geography geography =
        problem
            .geography()
            .orElseThrow(() -> new BadInput("A map needs positions. Give each vertex one."));
    Marking marking = Marking.of(problem.question(), answer.cut(), Memory.unlimited());
    CutMap map =
        new CutMap(
            problem.question(),
            geography,
            marking.drawnOn(geography),
            answer.cut(),
            answer.parts());
    return GeoJson.of(map, false, true, edge -> Json.member("edge", Json.number(edge)));
  }

  /**
   * The exact sum of the cut's weights, rounded to the nearest double. A cordon pays each crossing.
   */
  public double cutWeight() {
    return answer.cutWeight();
  }

  /** No multicut weighs less. Rounded down. */
  public double lowerBound() {
    return answer.lowerBound();
  }

  /** {@code cutWeight / lowerBound - 1}; 0 when both are 0. */
  public double gap() {
    return answer.gap();
  }

  /** Whether the cut is proven to weigh at most (1 + epsilon) times the optimum. */
  public boolean certified() {
    return answer.certified();
  }

  /** The method that was named; under {@code auto}, the one that closed the gap. */
  public String method() {
    return answer.method();
  }

  /** The vertex's part after the cut. Parts are numbered from 0, those with terminals first. */
  public int partOf(int vertex) {
    return answer.parts().of(vertex);
  }

  public int partCount() {
    return answer.parts().count();
  }

  /** Sentences for the user, such as why the cut is not certified. */
  public List<String> warnings() {
    return Stream.concat(problem.warnings().stream(), answer.warnings().stream()).toList();
  }
}
