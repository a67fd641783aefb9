package multicut.shortcuts;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.model.Neighbourhoods;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.resources.Memory;

/**
 * Finds the pairs of entrances between which a neighbourhood is a shortcut: they lie at different
 * nodes that main roads join, and the way through is at most the ratio times the way round.
 */
public final class ShortcutPairs {
  /** Each entrance takes a search of its neighbourhood, and may be paired with every other. */
  public static final int MAX_ENTRANCES = 2000;

  /** Memory for a pair while the tables grow, and for an entrance with its name. */
  public static final int BYTES_PER_PAIR = 120;

  private static final int BYTES_PER_ENTRANCE = 400;

  /** Sums of decimal lengths that are equal on paper differ by less than this factor. */
  private static final double ROUNDING = 1 + 1e-12;

  private final Network network;
  private final Neighbourhoods all;
  private final double ratio;
  private final boolean weighsSaving;
  private final Memory.Lease lease;
  private final Partition components;
  private final Ways through;
  private final Ways round;
  private final Terminals.Builder terminals = new Terminals.Builder(vertex -> "an entrance");
  private final Map<String, Integer> namesakes = new HashMap<>();

  ShortcutPairs(Network network, Neighbourhoods all, Configuration keys, Memory memory) {
    this.network = network;
    this.all = all;
    ratio = keys.get(Keys.SHORTCUT_RATIO).doubleValue();
    weighsSaving = keys.get(Keys.WEIGHS_SAVING);
    lease = memory.lease(0);
    components = network.clustersWithout(new BitSet());
    Graph graph = network.topology();
    through = new Ways(graph, all.lengths());
    round = new Ways(graph, all.lengths());
  }

  /** Also fills in {@link Neighbourhoods#shortcutsOn}. Only entrances in a pair are terminals. */
  Terminals find(IntFunction<String> name) {
    int[] ofEntrance = all.ofVertices(network);
    Arrays.setAll(
        ofEntrance,
        vertex -> all.entrances().get(vertex) ? ofEntrance[vertex] : Neighbourhoods.NONE);
    int[][] groups = new Partition(ofEntrance, all.count()).members();
    Stream.of(groups).forEach(entrances -> requireFew(entrances, name));
    terminals.onlyListedPairs();
    for (int[] entrances : groups) {
      for (int at = 0; at < entrances.length; at++) {
        int start = entrances[at];
        pair(
            start,
            Arrays.stream(entrances, at + 1, entrances.length)
                .filter(end -> hasWayRound(start, end))
                .toArray(),
            name);
      }
    }
    return terminals.build();
  }

  private static void requireFew(int[] entrances, IntFunction<String> name) {
    if (entrances.length > MAX_ENTRANCES) {
      throw new BadKeys(
          "The neighbourhood of %s has %d entrances, and the limit is %d. Add the roads that divide it to %s, or choose others with %s.",
          quote(name.apply(entrances[0])),
          entrances.length,
          MAX_ENTRANCES,
          Keys.MAIN_ROADS,
          Keys.NEIGHBOURHOODS);
    }
  }

  private boolean hasWayRound(int start, int end) {
    return all.nodeOf(start) != all.nodeOf(end)
        && components.of(all.nodeOf(start)) == components.of(all.nodeOf(end));
  }

  private void pair(int start, int[] ends, IntFunction<String> name) {
    if (ends.length == 0) {
      return;
    }
    through.search(new int[] {start}, new BitSet());
    // Any end that lies farther round than this is a pair, and only its saving needs the length.
    double enough =
        weighsSaving
            ? Double.POSITIVE_INFINITY
            : IntStream.of(ends).mapToDouble(through::distance).max().orElseThrow();
    IntHashSet open = IntHashSet.from(IntStream.of(ends).map(all::nodeOf).toArray());
    round.search(
        new int[] {all.nodeOf(start)},
        arc -> true,
        node -> (open.remove(node) && open.isEmpty()) || ratio * round.distance(node) >= enough);
    for (int end : ends) {
      double allowed = ratio * round.distance(all.nodeOf(end));
      if (through.distance(end) <= allowed * ROUNDING) {
        lease.add(BYTES_PER_PAIR);
        terminals.pair(
            terminalAt(start, name),
            terminalAt(end, name),
            weighsSaving ? Math.max(0, allowed - through.distance(end)) : 1);
        through.countWayTo(end, all.shortcutsOn());
      }
    }
  }

  private int terminalAt(int entrance, IntFunction<String> name) {
    if (terminals.holding(entrance) < 0) {
      lease.add(BYTES_PER_ENTRANCE);
      String plain = name.apply(entrance);
      String own = plain;
      while (terminals.has(own)) {
        own = plain + " (" + (namesakes.merge(plain, 1, Integer::sum) + 1) + ")";
      }
      terminals.add(own, new int[] {entrance});
    }
    return terminals.holding(entrance);
  }
}
