package multicut.pipeline;

import com.carrotsearch.hppc.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Separation;
import multicut.model.Weights;
import multicut.pipeline.check.Service;
import multicut.pipeline.check.Tally;
import multicut.resources.Cancellation;

/** The graph of a question about people, and what the user should hear of them. */
final class CoverPeople {
  /**
   * A facility is ringed if those who still reach it are at most this share of those whom the cut
   * loses.
   */
  private static final double HARDLY_ANYBODY = 0.02;

  private CoverPeople() {}

  /**
   * Vertices keep their numbers, but the first facility stands for them all. Routes may start at a
   * centroid, and enter none that is no facility.
   */
  static DirectedStep.Layout layOut(Question question) {
    Network network = question.network();
    int[] facilities = People.facilitiesOf(network);
    int[] place = IntStream.range(0, network.vertexCount()).toArray();
    Arrays.stream(facilities).forEach(vertex -> place[vertex] = facilities[0]);
    IntPredicate isEntered =
        vertex -> place[vertex] == facilities[0] || !question.rules().isCentroid(vertex);
    IntArrayList from = new IntArrayList(network.edgeCount());
    IntArrayList to = new IntArrayList(network.edgeCount());
    IntArrayList elements = new IntArrayList(network.edgeCount());
    BitSet oneWay = new BitSet();
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      Cancellation.atStep(edge);
      int tail = question.tail(edge);
      int head = question.head(edge);
      boolean isAlong = isEntered.test(head);
      boolean isAgainst = isEntered.test(tail) && !question.rules().isOneWay(edge);
      if (place[tail] != place[head] && (isAlong || isAgainst)) {
        oneWay.set(elements.size(), isAlong != isAgainst);
        from.add(place[isAlong ? tail : head]);
        to.add(place[isAlong ? head : tail]);
        elements.add(edge);
      }
    }
    BitSet closable = question.closableVertices();
    for (int vertex : closable.stream().toArray()) {
      from.add(vertex);
      to.add(vertex);
      elements.add(network.edgeCount() + vertex);
    }
    int[] own = elements.toArray();
    BitSet cuttable = question.elementsOf(question.cuttableEdges(), closable);
    int[] facility = {facilities[0]};
    return new DirectedStep.Layout(
        place.length,
        from.toArray(),
        to.toArray(),
        own,
        question.weightOfElements().of(own),
        BitSets.matching(own.length, edge -> cuttable.get(own[edge])),
        oneWay,
        facility,
        facility);
  }

  /** That often means a broken network, or one that was clipped. */
  static Optional<String> cutOffAlready(Question question) {
    Separation before = Tally.separation(question, new BitSet(), new BitSet());
    return Optional.of(
            "People who reach no facility even before the cut: %s, at %d nodes. They count as cut off. Check that the network is whole%s."
                .formatted(
                    BigDecimal.valueOf(before.weight()).stripTrailingZeros().toPlainString(),
                    before.pairCount(),
                    question.rules().followsArrows()
                        ? ", and that its arrows point the way that traffic goes"
                        : ""))
        .filter(any -> before.pairCount() > 0);
  }

  /**
   * The warning for a cut of which half or more lies around facilities that it leaves on their own.
   */
  static Optional<String> ringing(Question question, BitSet cut, BitSet closed) {
    Network network = question.network();
    Weights population = question.people().orElseThrow().population();
    BitSet lost = Service.cutOff(question, cut, closed);
    BitSet newly =
        BitSets.without(
            lost,
            Service.cutOff(question, question.existing().cut(), question.existing().closed()));
    double few = HARDLY_ANYBODY * newly.stream().mapToDouble(population::get).sum();
    Graph graph = network.topology();
    Partition parts = graph.componentsWithout(network.withEdgesAt(lost, cut));
    BitSet facilities = BitSets.of(People.facilitiesOf(network));
    double[] visitors = new double[parts.count()];
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      visitors[parts.of(vertex)] += facilities.get(vertex) ? 0 : population.get(vertex);
    }
    IntPredicate isRinged = vertex -> !lost.get(vertex) && visitors[parts.of(vertex)] <= few;
    BitSet members = question.membersOf(cut, closed);
    long around =
        question.edgesIn(members).stream()
                .filter(edge -> isRinged.test(graph.from(edge)) || isRinged.test(graph.to(edge)))
                .count()
            + question.verticesIn(members).stream()
                .filter(
                    vertex ->
                        IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
                            .map(graph::head)
                            .anyMatch(isRinged))
                .count();
    return Optional.of(
            "The cut merely rings a facility: members right around one are %d of %d. To find the weak spots farther out, forbid cutting in an area around each facility."
                .formatted(around, members.cardinality()))
        .filter(any -> around > 0 && 2 * around >= members.cardinality());
  }
}
