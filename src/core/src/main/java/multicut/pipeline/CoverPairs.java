package multicut.pipeline;

import static multicut.model.BadInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.budget.trips.Trips;
import multicut.graph.Partition;
import multicut.model.BadInput;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.pipeline.check.ApartAlready;
import multicut.pipeline.check.Routes;
import multicut.pipeline.check.Tally;
import multicut.question.Keys;

/**
 * The pairs of a question with a budget, and what the user should hear of them.
 *
 * @param separable the listed pairs that some cut separates, whatever it costs
 */
record CoverPairs(WeightedPairs listed, BitSet separable, List<String> warnings) {
  /** Refuses an infinite weight, and inseparable pairs unless the question skips them. */
  static CoverPairs of(Question question) {
    Terminals terminals = question.network().terminals();
    WeightedPairs listed = terminals.weightedPairs();
    Tally most = Tally.of(question, question.cuttableEdges(), question.closableVertices());
    requireFinite(listed, terminals);
    List<String> warnings = new ArrayList<>();
    if (most.separated().cardinality() < listed.count()) {
      Routes.Joined joined = Separable.inseparable(question, Terminals.NAMED_PAIRS);
      String pairs = terminals.describe(joined.first(), joined.count()).orElseThrow();
      if (!question.skipsInseparable()) {
        throw new Inseparable(
            "%s cannot be separated: each is joined by a route on which nothing may be cut. Leave the pair out, or %s.",
            pairs, Keys.SKIP_INSEPARABLE.setTo(true));
      }
      warnings.add("No budget separates " + pairs + ". Their weight counts in the total.");
    }
    ApartAlready.warning(question.network(), question.rules())
        .ifPresent(apart -> warnings.add(apart + " They count as separated."));
    return new CoverPairs(listed, most.separated(), warnings);
  }

  /** Of the instance's places. The inseparable pairs weigh nothing in the scale. */
  Trips trips(Scale scale, DirectedStep.Layout layout, Partition places, boolean ordered) {
    long[] keys = new long[listed.count()];
    Arrays.setAll(keys, pair -> listed.key(pair, ordered));
    return Trips.of(
        places.count(),
        Arrays.stream(keys)
            .mapToInt(key -> places.of(layout.source()[(int) (key >> 32)]))
            .toArray(),
        Arrays.stream(keys).mapToInt(key -> places.of(layout.sink()[(int) key])).toArray(),
        scale.integers(),
        layout.oneWay().isEmpty());
  }

  private static void requireFinite(WeightedPairs pairs, Terminals terminals) {
    IntStream.range(0, pairs.count())
        .filter(pairs.weights()::isInfinite)
        .findFirst()
        .ifPresent(
            pair -> {
              throw new BadInput(
                  "The weight of the pair %s and %s is Infinity. With a budget, give each pair a finite weight."
                      .formatted(
                          quote(terminals.names().get(pairs.first(pair))),
                          quote(terminals.names().get(pairs.second(pair)))));
            });
  }
}
