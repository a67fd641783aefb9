package multicut.whatif;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.model.CutOff;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Weights;
import multicut.pipeline.check.Service;
import multicut.resources.Memory;

/** Finds and names the places that a cut leaves with no way to a facility. */
public final class Isolation {
  /** A place is named for at most this many nodes or streets. */
  private static final int NAMED = 3;

  /** What a node or a link is called, if anything, and the id by which a node goes otherwise. */
  public record Naming(
      IntFunction<Optional<String>> ofVertex,
      IntFunction<Optional<String>> ofEdge,
      IntFunction<String> idOfVertex) {
    public static final Naming NUMBERS =
        new Naming(any -> Optional.empty(), any -> Optional.empty(), String::valueOf);
  }

  private final Graph graph;
  private final Weights population;
  private final Naming naming;

  /** For each vertex, the nearest one with a name, or −1. */
  private final int[] nearestNamed;

  private Isolation(Question question, Naming naming) {
    graph = question.network().topology();
    population = question.people().orElseThrow().population();
    this.naming = naming;
    int[] named =
        IntStream.range(0, graph.vertexCount())
            .filter(vertex -> naming.ofVertex.apply(vertex).isPresent())
            .toArray();
    nearestNamed = new int[graph.vertexCount()];
    Arrays.fill(nearestNamed, -1);
    IntStream.of(named).forEach(vertex -> nearestNamed[vertex] = vertex);
    graph.spreadLabels(nearestNamed, named);
  }

  /** Absent unless the question is about people. The cut holds what exists. */
  public static Optional<CutOff> of(
      Question question, BitSet cut, BitSet closed, Naming naming, Memory memory) {
    Network network = question.network();
    return question
        .people()
        .map(
            any ->
                memory
                    .lease(2 * Footprint.GRAPH.of(network.vertexCount(), network.edgeCount()))
                    .during(() -> new Isolation(question, naming).places(question, cut, closed)));
  }

  private CutOff places(Question question, BitSet cut, BitSet closed) {
    BitSet before =
        Service.cutOff(question, question.existing().cut(), question.existing().closed());
    BitSet newly = BitSets.without(Service.cutOff(question, cut, closed), before);
    Partition groups =
        graph.componentsWithout(
            BitSets.matching(
                graph.edgeCount(),
                edge -> !newly.get(graph.from(edge)) || !newly.get(graph.to(edge))));
    Stream<CutOff.Place> apart =
        newly.stream()
            .boxed()
            .collect(Collectors.groupingBy(groups::of, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(own -> place(own.stream().mapToInt(Integer::intValue).toArray(), newly, false))
            .sorted(Comparator.comparingDouble(place -> -place.people()));
    return new CutOff(
        Stream.concat(
                apart,
                Stream.of(before)
                    .filter(any -> !before.isEmpty())
                    .map(all -> place(all.stream().toArray(), all, true)))
            .toList());
  }

  /** No edge joins the vertices to others among {@code lost}. */
  private CutOff.Place place(int[] vertices, BitSet lost, boolean already) {
    int[] edges =
        IntStream.of(vertices)
            .flatMap(vertex -> IntStream.range(graph.firstArc(vertex), graph.endArc(vertex)))
            .filter(arc -> arc < graph.twin(arc) && lost.get(graph.head(arc)))
            .map(graph::edge)
            .toArray();
    return new CutOff.Place(
        nameOf(vertices), population.roundedSum(IntStream.of(vertices)), vertices, edges, already);
  }

  /**
   * Its named nodes to which most people are nearest, or else the streets at which most live, or
   * else its largest node.
   */
  private String nameOf(int[] vertices) {
    Map<String, Double> nodes = new TreeMap<>();
    Map<String, Double> streets = new TreeMap<>();
    for (int vertex : vertices) {
      Optional.of(nearestNamed[vertex])
          .filter(named -> Arrays.binarySearch(vertices, named) >= 0)
          .flatMap(naming.ofVertex::apply)
          .ifPresent(name -> nodes.merge(name, population.get(vertex), Double::sum));
      for (int arc = graph.firstArc(vertex); nodes.isEmpty() && arc < graph.endArc(vertex); arc++) {
        naming
            .ofEdge
            .apply(graph.edge(arc))
            .ifPresent(name -> streets.merge(name, population.get(vertex), Double::sum));
      }
    }
    Map<String, Double> named = nodes.isEmpty() ? streets : nodes;
    if (named.isEmpty()) {
      int largest =
          IntStream.of(vertices)
              .reduce((a, b) -> population.get(b) > population.get(a) ? b : a)
              .orElseThrow();
      return (vertices.length == 1 ? "node " : "around node ") + naming.idOfVertex.apply(largest);
    }
    return named.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(NAMED)
        .map(Map.Entry::getKey)
        .collect(
            Collectors.joining(
                ", ", "", named.size() > NAMED ? " and " + (named.size() - NAMED) + " more" : ""));
  }
}
