package multicut.bench;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.Network;
import multicut.model.Question;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.resources.Memory;
import multicut.shortcuts.City;

/** A city whose pairs are still to be derived from its main roads. */
public record CityCase(String name, Network network, BitSet mainRoads, double[] lengths) {
  public Question derive() {
    return new City(mainRoads, new BitSet(), Optional.empty(), lengths, new BitSet())
        .shortcutsIn(
            Question.of(network).sparing(mainRoads),
            Configuration.DEFAULT.with(Keys.MAIN_ROADS, List.of()),
            City.Entrance::toString,
            Memory.unlimited());
  }

  /** So many copies side by side. */
  public CityCase times(int copies) {
    int size = network.edgeCount();
    int[] originals = IntStream.range(0, copies * size).map(edge -> edge % size).toArray();
    UnaryOperator<int[]> shifted =
        ends ->
            IntStream.range(0, originals.length)
                .map(edge -> ends[edge % size] + edge / size * network.vertexCount())
                .toArray();
    return new CityCase(
        name,
        new Network(
            copies * network.vertexCount(),
            shifted.apply(network.from()),
            shifted.apply(network.to()),
            network.weights().of(originals),
            network.terminals()),
        BitSets.matching(originals.length, edge -> mainRoads.get(edge % size)),
        IntStream.of(originals).mapToDouble(edge -> lengths[edge]).toArray());
  }
}
