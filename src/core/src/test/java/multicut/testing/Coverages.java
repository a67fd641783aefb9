package multicut.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import multicut.graph.Demands;
import multicut.model.Budget;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;

/**
 * The truth about a small question with a budget: the cheapest way to separate each set of pairs.
 */
public final class Coverages {
  private final Question question;
  private final RuledQuestions rules;
  private final Map<Demands.Pair, BigDecimal> weights = new HashMap<>();

  /** For each set of pairs that some cut leaves joined, the least that such a cut weighs. */
  private final Map<List<Demands.Pair>, BigDecimal> cheapest = new HashMap<>();

  public Coverages(Question question) {
    this.question = question;
    rules = new RuledQuestions(question);
    WeightedPairs pairs = question.network().terminals().weightedPairs();
    for (int pair = 0; pair < pairs.count(); pair++) {
      int a = pairs.first(pair);
      int b = pairs.second(pair);
      weights.merge(
          question.rules().followsArrows() || a < b
              ? new Demands.Pair(a, b)
              : new Demands.Pair(b, a),
          pairs.weights().exact(pair),
          BigDecimal::add);
    }
    search(rules.allowed(), 0, new BitSet());
  }

  /** The question with a random trip table, which has repeats. */
  public static Question withTrips(
      Question question, Random random, Function<Random, Number> weight) {
    Terminals old = question.network().terminals();
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    for (int terminal = 0; terminal < old.count(); terminal++) {
      terminals.add(old.names().get(terminal), old.zones().get(terminal));
    }
    for (int trips = 1 + random.nextInt(9); trips > 0; trips--) {
      int[] pair = RandomInstances.distinct(random, old.count(), 2);
      terminals.pair(pair[0], pair[1], weight.apply(random));
    }
    return question.on(
        question.network().withTerminals(terminals.build(question.rules().followsArrows())));
  }

  /**
   * Decides the elements in order. Once the undecided ones make no difference, cutting none of them
   * is cheapest.
   */
  private void search(BitSet notKept, int next, BitSet cut) {
    List<Demands.Pair> joined = rules.joinedPairs(cut);
    cheapest.merge(joined, rules.weightOf(cut), BigDecimal::min);
    for (int element = notKept.nextSetBit(next);
        element >= 0;
        element = notKept.nextSetBit(element + 1)) {
      BitSet most = (BitSet) notKept.clone();
      most.clear(0, element);
      most.or(cut);
      if (rules.joinedPairs(most).size() == joined.size()) {
        return;
      }
      cut.set(element);
      search(notKept, element + 1, cut);
      cut.clear(element);
    }
  }

  public Question question() {
    return question;
  }

  public RuledQuestions rules() {
    return rules;
  }

  public int pairCount() {
    return weights.size();
  }

  public BigDecimal total() {
    return separatedDespite(List.of());
  }

  public BigDecimal separatedBy(BitSet elements) {
    return separatedDespite(rules.joinedPairs(elements));
  }

  public BigDecimal best(Budget budget) {
    return best(budget::buys);
  }

  public BigDecimal best(Predicate<BigDecimal> isAffordable) {
    return cheapest.entrySet().stream()
        .filter(entry -> isAffordable.test(entry.getValue()))
        .map(entry -> separatedDespite(entry.getKey()))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** In ascending order. The best cut changes only at these. */
  public List<BigDecimal> worthwhilePrices() {
    return cheapest.values().stream().sorted().toList();
  }

  /** Often exactly what a cut weighs, or just less. */
  public Budget someBudget(Random random) {
    List<BigDecimal> prices = new ArrayList<>(worthwhilePrices());
    double price = prices.get(random.nextInt(prices.size())).doubleValue();
    return new Budget(
        switch (random.nextInt(8)) {
          case 0 -> Math.max(0, price - 1);
          case 1, 2, 3 -> price * (0.5 + random.nextDouble());
          case 4 -> random.nextBoolean() ? Double.POSITIVE_INFINITY : 1e300;
          default -> price;
        });
  }

  private BigDecimal separatedDespite(List<Demands.Pair> joined) {
    Set<Demands.Pair> separated = new HashSet<>(weights.keySet());
    joined.forEach(separated::remove);
    return separated.stream().map(weights::get).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
