package multicut.shortcuts;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.graph.Footprint;
import multicut.model.Geography;
import multicut.model.Lengths;
import multicut.model.Neighbourhoods;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.resources.Cancellation;
import multicut.resources.Memory;

/**
 * What is known of a network's streets, from which the pairs of a question follow.
 *
 * @param noShortcuts edges such as driveways, which count as if they were not there
 * @param wanted if given, only the neighbourhoods with one of these edges are kept
 * @param lengths finite, and 0 or more
 */
public record City(
    BitSet mainRoads,
    BitSet noShortcuts,
    Optional<BitSet> wanted,
    double[] lengths,
    BitSet oneWay) {
  /** Memory for the divided network, its searches and its tables. */
  public static final Footprint FOOTPRINT = new Footprint(80, 160);

  /** The end of a local edge at a node, and an edge of the main road there. */
  public record Entrance(int edge, int node, int mainRoad) {}

  /** The lengths of the edges on the map: in metres, or on a plane in its unit. */
  public static double[] lengthsOn(Geography map, Network network) {
    return IntStream.range(0, network.edgeCount())
        .peek(Cancellation::atStep)
        .mapToDouble(edge -> Lengths.along(map.course(network, edge), map.positions()))
        .toArray();
  }

  /**
   * The question of stopping every shortcut. Edges keep their numbers.
   *
   * @param streets has no terminals, and its main roads cannot be cut
   */
  public Question shortcutsIn(
      Question streets, Configuration keys, Function<Entrance, String> name, Memory memory) {
    if (mainRoads.isEmpty()) {
      throw new BadKeys(
          "%s picks no %s of the network, so there is no main road to cut through to. Check its values.",
          Keys.MAIN_ROADS, Mention.LINK);
    }
    memory.lease(FOOTPRINT.of(streets.network().vertexCount(), streets.network().edgeCount()));
    Division division = new Division(streets, this);
    Neighbourhoods all = division.neighbourhoods();
    Terminals pairs =
        new ShortcutPairs(division.network(), all, keys, memory)
            .find(vertex -> name.apply(division.entranceAt(vertex)));
    return new Question(
        division.network().withTerminals(pairs),
        streets.rules(),
        streets.parallels(),
        Optional.empty(),
        streets.skipsInseparable(),
        streets.streets(),
        streets.existing(),
        Optional.of(all),
        Optional.empty());
  }
}
