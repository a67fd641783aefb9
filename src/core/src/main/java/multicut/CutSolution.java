package multicut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Partition;
import multicut.model.BadInput;
import multicut.model.ChosenCut;
import multicut.model.CutOff;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.pipeline.Marking;
import multicut.render.CutMap;
import multicut.render.Features;
import multicut.render.GeoJson;
import multicut.render.Json;
import multicut.resources.Memory;
import multicut.whatif.Impact;
import multicut.whatif.Interception;
import multicut.whatif.Isolation;
import org.jspecify.annotations.Nullable;

/** What every solution says of its cut, whichever question it answers. */
abstract sealed class CutSolution permits Solution, CoverSolution, Verification {
  private final Problem problem;
  private final ChosenCut chosen;
  private final List<String> warnings;

  /** Found on first use, since it takes a search from each origin. */
  private volatile @Nullable Interception interception;

  CutSolution(Problem problem, ChosenCut chosen, List<String> warnings) {
    this.problem = problem;
    this.chosen = chosen;
    this.warnings = warnings;
  }

  /** The numbers of the cut edges, ascending, with those that were cut already. */
  public int[] cutEdges() {
    return chosen.cut().stream().toArray();
  }

  /** The closed vertices, ascending, with those that were closed already. */
  public int[] closedVertices() {
    return chosen.closed().stream().toArray();
  }

  /** The cut edges that were not {@linkplain Problem.Builder#existing cut already}. */
  public int[] newEdges() {
    return BitSets.without(chosen.cut(), problem.question().existing().cut()).stream().toArray();
  }

  /** The closed vertices that were not closed already. */
  public int[] newVertices() {
    return BitSets.without(chosen.closed(), problem.question().existing().closed()).stream()
        .toArray();
  }

  /**
   * The weight of the pairs whose cheapest route passes the cut. Of several cheapest routes, each
   * must.
   *
   * @throws IllegalArgumentException if the problem has no {@linkplain Problem.Builder#routeCost
   *     route costs}
   */
  public double interceptedWeight() {
    return interception().weight();
  }

  /**
   * The part of {@link #interceptedWeight} whose route passes this edge. A route may pass several.
   */
  public double interceptedAtEdge(int edge) {
    return interception().weightAt(edge);
  }

  /** The same for a closed vertex. */
  public double interceptedAtVertex(int vertex) {
    return interception().weightAt(problem.question().network().edgeCount() + vertex);
  }

  /**
   * With {@link Shortcuts}, how much farther the neighbourhoods' vertices are from a main road, on
   * average.
   */
  public double meanDetour() {
    return impact().meanDetour();
  }

  /** Infinite if a given cut leaves a vertex with no way to a main road. */
  public double longestDetour() {
    return impact().longestDetour();
  }

  /** With {@link Shortcuts}, the one-way edges that must become two-way. None is needless. */
  public int[] madeTwoWay() {
    return impact().madeTwoWay().stream().toArray();
  }

  /**
   * With {@linkplain Problem.Builder#facilities facilities}, the vertices that reach none,
   * ascending. Closed ones are among them.
   */
  public int[] cutOffVertices() {
    return cutOff()
        .orElseThrow(() -> new BadInput("Only a problem with facilities cuts people off."))
        .vertices()
        .sorted()
        .toArray();
  }

  private Optional<CutOff> cutOff() {
    return Isolation.of(
        problem.question(),
        chosen.cut(),
        chosen.closed(),
        Isolation.Naming.NUMBERS,
        Memory.unlimited());
  }

  private Impact impact() {
    return Impact.of(problem.question(), chosen.cut(), edge -> Optional.empty(), Memory.unlimited())
        .orElseThrow(() -> new BadInput("Only a problem that stops Shortcuts has detours."));
  }

  private Interception interception() {
    Interception known = interception;
    if (known == null) {
      Question question = problem.question();
      known =
          Interception.of(
              question,
              problem.routeCosts(),
              question.elementsOf(chosen.cut(), chosen.closed()),
              Memory.unlimited());
      interception = known;
    }
    return known;
  }

  /**
   * The cut, the terminals and, if there are {@linkplain #hasParts parts}, their regions as
   * GeoJSON. A cut edge's feature has its number as {@code edge}, and a closed vertex's as {@code
   * vertex}.
   *
   * @throws IllegalArgumentException if the problem has no positions
   */
  public String toGeoJson() {
    Geography geography =
        problem
            .geography()
            .orElseThrow(() -> new BadInput("A map needs positions. Give each vertex one."));
    Marking marking =
        Marking.of(problem.question(), chosen.cut(), chosen.closed(), Memory.unlimited());
    CutMap map =
        new CutMap(
            problem.question(),
            geography,
            marking.drawnOn(geography),
            new ChosenCut(
                chosen.cut(),
                chosen.closed(),
                chosen.existing(),
                chosen.crossingPoints(),
                partsIfAny(),
                chosen.weight()));
    boolean hasRegions =
        hasParts()
            && problem.question().neighbourhoods().isEmpty()
            && problem.question().people().isEmpty();
    return GeoJson.of(
        Stream.concat(
            cutOff().stream().flatMap(places -> Features.ofPlaces(map, places)),
            Features.of(
                map,
                false,
                hasRegions,
                edge -> Map.of("edge", Json.of(edge)),
                vertex -> Map.of("vertex", Json.of(vertex)))));
  }

  /**
   * The exact sum of the cut's weights, rounded to the nearest double. A cordon pays each crossing.
   */
  public double cutWeight() {
    return chosen.weight();
  }

  /** Whether the cut leaves parts. It does unless the problem has an orientation or centroids. */
  public boolean hasParts() {
    return problem.question().rules().hasParts();
  }

  /**
   * The connected part that holds the vertex after the cut. Parts are numbered from 0, those with
   * terminals first. A closed vertex is in none, and gives -1.
   *
   * @throws IllegalStateException unless the solution {@link #hasParts}
   */
  public int partOf(int vertex) {
    return parts().of(vertex);
  }

  /**
   * The number of parts. Closed vertices do not count.
   *
   * @throws IllegalStateException unless the solution {@link #hasParts}
   */
  public int partCount() {
    return parts().count();
  }

  /** Sentences for the user, such as why the cut is not certified. */
  public List<String> warnings() {
    return Stream.concat(problem.warnings().stream(), warnings.stream()).toList();
  }

  private Partition parts() {
    return partsIfAny()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "With an orientation or centroids a cut leaves no parts. Ask hasParts() first."));
  }

  Optional<Partition> partsIfAny() {
    return chosen.parts();
  }
}
