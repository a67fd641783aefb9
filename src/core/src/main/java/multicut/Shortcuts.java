package multicut;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Streets;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.resources.Memory;
import multicut.shortcuts.City;

/**
 * Asks for low-traffic neighbourhoods: the pairs are then the shortcuts between main roads, and the
 * cut edges are filters. Give it to {@link Problem.Builder#stop}. It is immutable.
 */
public final class Shortcuts {
  private final BitSet mainRoads;
  private final BitSet ignored;
  private final Optional<BitSet> wanted;
  private final Optional<double[]> lengths;
  private final Configuration keys;

  private Shortcuts(
      BitSet mainRoads,
      BitSet ignored,
      Optional<BitSet> wanted,
      Optional<double[]> lengths,
      Configuration keys) {
    this.mainRoads = mainRoads;
    this.ignored = ignored;
    this.wanted = wanted;
    this.lengths = lengths;
    this.keys = keys;
  }

  /** The shortcuts between these edges, which are never cut. */
  public static Shortcuts between(int... mainRoads) {
    return new Shortcuts(
        setOf(mainRoads),
        new BitSet(),
        Optional.empty(),
        Optional.empty(),
        Configuration.DEFAULT.with(Keys.MAIN_ROADS, List.of()));
  }

  /** One length for each edge. The default is the length on the map. */
  public Shortcuts withLengths(double... ofEdge) {
    for (int edge = 0; edge < ofEdge.length; edge++) {
      if (!Double.isFinite(ofEdge[edge]) || ofEdge[edge] < 0) {
        throw new BadInput(
            "The length of edge "
                + edge
                + " is "
                + ofEdge[edge]
                + ". Give a finite one, 0 or more.");
      }
    }
    return new Shortcuts(mainRoads, ignored, wanted, Optional.of(ofEdge.clone()), keys);
  }

  /**
   * A way through is a shortcut if it is at most this many times the way round. The default is 1.5.
   */
  public Shortcuts withRatio(double ratio) {
    return new Shortcuts(
        mainRoads, ignored, wanted, lengths, keys.reading(Keys.SHORTCUT_RATIO, "The ratio", ratio));
  }

  /** Under a budget, a shortcut weighs the length that it saves, and not 1. */
  public Shortcuts weighedBySaving() {
    return new Shortcuts(mainRoads, ignored, wanted, lengths, keys.with(Keys.WEIGHS_SAVING, true));
  }

  /** These edges, such as driveways, carry no shortcut and are never cut. */
  public Shortcuts ignoring(int... edges) {
    return new Shortcuts(mainRoads, setOf(edges), wanted, lengths, keys);
  }

  /** Keeps only the neighbourhoods with one of these edges. */
  public Shortcuts inNeighbourhoodsOf(int... edges) {
    return new Shortcuts(mainRoads, ignored, Optional.of(setOf(edges)), lengths, keys);
  }

  Question in(Question streets, Optional<Geography> map, BitSet oneWay) {
    Network network = streets.network();
    if (network.terminals().count() > 0) {
      throw new BadInput(
          "Shortcuts take the place of terminals and pairs. Leave one of the two out.");
    }
    BitSet main = whole(streets, mainRoads);
    BitSet aside = whole(streets, ignored);
    if (main.intersects(streets.existing().cut())) {
      throw new BadInput("A main road is never cut, so it cannot be among the existing edges.");
    }
    double[] each =
        lengths
            .or(() -> map.map(own -> City.lengthsOn(own, network)))
            .filter(own -> own.length == network.edgeCount())
            .orElseThrow(
                () ->
                    new BadInput(
                        "Shortcuts need lengths. Give one for each edge, or give each vertex a position."));
    return new City(main, aside, wanted.map(edges -> whole(streets, edges)), each, oneWay)
        .shortcutsIn(
            streets.sparing(BitSets.without(BitSets.union(main, aside), streets.existing().cut())),
            keys,
            entrance -> "edge " + entrance.edge() + " at vertex " + entrance.node(),
            Memory.unlimited());
  }

  private static BitSet whole(Question streets, BitSet edges) {
    if (edges.length() > streets.network().edgeCount()) {
      throw noEdge(edges.length() - 1);
    }
    return Streets.whole(streets, edges, Memory.unlimited(), edge -> {});
  }

  private static BitSet setOf(int[] edges) {
    IntStream.of(edges)
        .filter(edge -> edge < 0)
        .findFirst()
        .ifPresent(
            edge -> {
              throw noEdge(edge);
            });
    return BitSets.of(edges);
  }

  private static BadInput noEdge(int edge) {
    return new BadInput("There is no edge " + edge + ". Give edges of the problem.");
  }
}
