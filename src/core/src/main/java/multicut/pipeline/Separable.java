package multicut.pipeline;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Terminals;
import multicut.pipeline.check.Routes;
import multicut.question.Keys;

/**
 * A question without the pairs that no cut can separate: those joined by a route on which nothing
 * may be cut, or whose zones meet. If the rules have parts, terminals that are held together become
 * one.
 *
 * @param pieces the network that {@link Crossings} leaves, with the same terminals as the question
 * @param warning if any pair was left out
 */
public record Separable(Question question, Network pieces, Optional<String> warning) {
  /**
   * Drops such pairs if the question says to skip them. Otherwise they stay, and the formulation
   * refuses them.
   */
  public static Separable of(Question question, Crossings crossings) {
    if (!question.skipsInseparable()) {
      return new Separable(question, crossings.pieces(), Optional.empty());
    }
    // The crossings may be those of a question with other weights.
    Network pieces =
        crossings.pieces().withWeights(crossings.ofPieces(question.network().weights()));
    if (!question.rules().hasParts()) {
      return withoutPairs(question, inseparable(question, Terminals.MAX_PAIRS));
    }
    Terminals terminals = pieces.terminals();
    BitSet breakable =
        pieces.withEdgesAt(
            question.closableVertices(),
            question.rules().cutsEdges() ? pieces.weights().upTo(Double.MAX_VALUE) : new BitSet());
    Partition clusters = pieces.clustersWithout(breakable);
    Partition places = Partition.byValue(terminals.atZones(clusters.parts()), new IntArrayList());
    Network network = question.network();
    return terminals
        .describeJoinedPairs(places.parts())
        .map(
            pairs ->
                new Separable(
                    question.on(network.withTerminals(network.terminals().merged(places))),
                    pieces.withTerminals(terminals.merged(places)),
                    Optional.of(skipped(pairs))))
        .orElseGet(() -> new Separable(question, pieces, Optional.empty()));
  }

  /** Whether cutting these pieces and closing these vertices leaves no pair joined. */
  public boolean isSeparatedBy(BitSet cutPieces, BitSet closed) {
    return Routes.joinedPairs(pieces, question.rules(), cutPieces, closed, 0).count() == 0;
  }

  private static Separable withoutPairs(Question question, Routes.Joined inseparable) {
    Network network = question.network();
    Terminals terminals = network.terminals();
    if (inseparable.count() == 0) {
      return new Separable(question, network, Optional.empty());
    }
    Demands demands = terminals.demands();
    Terminals.requireAtMost(
        Terminals.MAX_PAIRS, demands.pairCount(), "pairs to list, of which some are skipped");
    Set<Demands.Pair> dropped = new HashSet<>(inseparable.first());
    int[] ends = demands.listEnds().toArray();
    int[] kept =
        IntStream.range(0, ends.length)
            .filter(at -> !dropped.contains(new Demands.Pair(ends[at & ~1], ends[at | 1])))
            .map(at -> ends[at])
            .toArray();
    Network rest =
        network.withTerminals(
            new Terminals(
                terminals.names(),
                terminals.zones(),
                Demands.of(terminals.count(), demands.isOrdered(), kept)));
    return new Separable(
        question.on(rest),
        rest,
        terminals.describe(inseparable.first(), inseparable.count()).map(Separable::skipped));
  }

  /** How many pairs stay joined when everything is cut that may be. Crossings are ignored. */
  public static long inseparableCount(Question question) {
    return inseparable(question, 0).count();
  }

  /** The pairs that stay joined when everything is cut that may be. Crossings are ignored. */
  static Routes.Joined inseparable(Question question, int most) {
    BitSet cuttable = question.cuttableEdges();
    return cuttable.cardinality() == question.network().edgeCount()
        ? new Routes.Joined(List.of(), 0)
        : Routes.joinedPairs(
            question.network(), question.rules(), cuttable, question.closableVertices(), most);
  }

  /** Refuses the pairs that no cut can separate, under rules that are not plain. */
  static void require(Question question) {
    Routes.Joined joined = inseparable(question, Terminals.NAMED_PAIRS);
    Optional<String> pairs =
        question.network().terminals().describe(joined.first(), joined.count());
    if (pairs.isPresent()) {
      throw new Inseparable(
          question.rules().cutsEdges()
              ? "%s cannot be separated: a route of infinite weights joins each. Give something on it a"
                  + " finite weight, leave the pair out, or %s."
              : "%s cannot be separated: under %3$s, each is joined by a route with no node to close, as when"
                  + " terminals are adjacent. Terminals and nodes of infinite weight are never closed."
                  + " Leave the pair out, %4$s, or %2$s.",
          pairs.get(),
          Keys.SKIP_INSEPARABLE.setTo(true),
          Keys.CUT.is(Cuts.NODES),
          Keys.CUT.setTo(Cuts.BOTH));
    }
  }

  private static String skipped(String pairs) {
    return "Skipped, as no cut separates them: " + pairs + ".";
  }
}
