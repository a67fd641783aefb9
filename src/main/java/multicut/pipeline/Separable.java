package multicut.pipeline;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;

/**
 * A question without the pairs that no cut can separate: those that infinite weights or meeting
 * zones hold together. Terminals that are held together become one.
 *
 * @param pieces the network that {@link Crossings} leaves, with the same terminals as the question
 * @param warning if any pair was left out
 */
public record Separable(Question question, Network pieces, Optional<String> warning) {
  /** Changes nothing unless the question skips such pairs; {@link Zones} then refuses them. */
  static Separable of(Question question, Crossings crossings) {
    Network pieces = crossings.pieces();
    if (!question.skipsInseparable()) {
      return new Separable(question, pieces, Optional.empty());
    }
    Terminals terminals = pieces.terminals();
    Partition clusters = pieces.clustersWithout(pieces.weights().upTo(Double.MAX_VALUE));
    Partition places = Partition.byValue(terminals.atZones(clusters.parts()), new IntArrayList());
    Network network = question.network();
    return terminals
        .describeJoinedPairs(places.parts())
        .map(
            pairs ->
                new Separable(
                    question.on(network.withTerminals(network.terminals().merged(places))),
                    pieces.withTerminals(terminals.merged(places)),
                    Optional.of("Skipped, as no cut separates them: " + pairs + ".")))
        .orElseGet(() -> new Separable(question, pieces, Optional.empty()));
  }

  /** A warning if some pairs need no cut. A terminal with no edge at all is another matter. */
  Optional<String> apartAlready() {
    Terminals terminals = pieces.terminals();
    Partition components = pieces.clustersWithout(new BitSet());
    int[] componentOf = terminals.atZones(components.parts());
    if (Arrays.stream(componentOf).allMatch(component -> component == componentOf[0])) {
      return Optional.empty();
    }
    BitSet linked = new BitSet();
    Arrays.stream(pieces.from()).forEach(vertex -> linked.set(components.of(vertex)));
    int[] kept =
        IntStream.range(0, componentOf.length)
            .filter(terminal -> linked.get(componentOf[terminal]))
            .toArray();
    Demands demands = terminals.demands().among(kept);
    int[] partOf = Arrays.stream(kept).map(terminal -> componentOf[terminal]).toArray();
    long apart = demands.pairCount() - demands.joinedPairCount(partOf);
    return demands
        .apartPair(partOf)
        .map(
            pair ->
                "Pairs that no route joins even before the cut: %d, such as %s and %s. Check that the network is whole."
                    .formatted(
                        apart,
                        quote(terminals.names().get(kept[pair.first()])),
                        quote(terminals.names().get(kept[pair.second()]))));
  }
}
