package multicut.proof;

import com.carrotsearch.hppc.LongLongHashMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.model.Budget;
import multicut.model.Decimals;
import multicut.model.Network;
import multicut.model.WeightedPairs;
import multicut.proof.Certificate.Found;
import multicut.resources.Exhausted;
import multicut.resources.Resources;

/**
 * The proof of a statement, in whole units, and the bound that it gives in the user's own.
 *
 * @param units the certificate's members that name the units and the budget, each after a comma
 * @param certifies whether the bound is within epsilon of the cut
 */
record Proven(String units, Step step, BigDecimal bound, boolean certifies) {
  /**
   * Once the cut is certified, the rest of the search's bound gets this much more work, and as much
   * as the proof took so far.
   */
  private static final long WORK_FOR_THE_REST = 20_000_000;

  static Proven ofMulticut(Found found, Statement statement, boolean isDrawn, Resources resources) {
    BigDecimal weight = statement.cutWeight;
    BigDecimal unit = Units.of(statement.costs(), weight, Units.USUAL);

    // No edge needs to count for more than the whole cut.
    long enough = Units.ceiling(weight, unit) + 1;
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(found.epsilon()));
    long certifying = Units.ceiling(weight, unit.multiply(factor));
    long target = Math.min(enough - 1, Units.ceiling(Decimals.of(found.bound()), unit));
    // The search's own subgraph will do, except that it keeps all that a directed rule merged.
    boolean hasSubgraph = !found.idle().isEmpty();
    Consumer<Reducing> narrowing =
        reducing -> {
          if (!hasSubgraph || reducing.instance().isDirected()) {
            reducing.narrow(target, isDrawn && !hasSubgraph);
          }
        };
    Step step =
        orNothing(
            target,
            () -> {
              Remainder problem =
                  statement.problem(
                      unit,
                      enough,
                      new Penalties(statement.demands(), new LongLongHashMap(), enough),
                      Remainder.NO_BUDGET);
              resources
                  .memory()
                  .lease(
                      Shrinking.FOOTPRINT.of(problem.graph())
                          + Remainder.FOOTPRINT.of(problem.graph()));
              return grown(
                      Pieces.ofRoot(problem, narrowing, resources),
                      Math.min(certifying, target),
                      target)
                  .step();
            });
    BigDecimal bound = unit.multiply(BigDecimal.valueOf(step.bound()));
    return new Proven(",\"unit\":" + unit, step, bound, isWithin(weight, bound, factor));
  }

  private static Pieces grown(Pieces proof, long needed, long target) {
    try {
      long work = 0;
      while (proof.bound() < needed && proof.isOpen()) {
        work += proof.refine(needed, /* isInReach= */ true);
      }
      for (long left = work + WORK_FOR_THE_REST;
          left > 0 && proof.bound() < target && proof.isOpen(); ) {
        left -= proof.refine(target, /* isInReach= */ true);
      }
    } catch (Exhausted stopped) {
      // What it has so far is a proof.
    }
    return proof;
  }

  static Proven ofBudget(Found found, Statement statement, Resources resources) {
    Budget given = found.budget().orElseThrow();
    // A budget buys a cut whose decimals round to it.
    BigDecimal budget =
        given.isUnlimited()
            ? statement.totalCost()
            : Decimals.of(given.amount()).max(statement.cutWeight);
    // Rounding may let a budget buy one member more, so costs keep every digit that fits.
    Network network = found.question().network();
    BigDecimal unit =
        Units.of(
            statement.costs(),
            budget,
            Graph.MAX_TOTAL_WEIGHT / (2L + network.vertexCount() + network.edgeCount()));
    WeightedPairs pairs = statement.pairs();
    List<BigDecimal> weights =
        IntStream.range(0, pairs.count()).mapToObj(pairs.weights()::exact).toList();
    BigDecimal total = weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal pairUnit = Units.of(weights.stream(), total, Units.USUAL);
    BigDecimal separated = statement.separatedWeight();
    String units =
        ",\"budget\":%s,\"separatedWeight\":%s,\"unit\":%s,\"pairUnit\":%s"
            .formatted(budget, separated, unit, pairUnit);

    long enough = Units.ceiling(total.subtract(separated), pairUnit) + 1;
    Penalties penalties =
        new Penalties(
            found.question().network().terminals().demands(), new LongLongHashMap(), enough);
    IntStream.range(0, pairs.count())
        .forEach(
            pair ->
                penalties
                    .listed()
                    .addTo(
                        penalties.key(pairs.first(pair), pairs.second(pair)),
                        Units.floor(weights.get(pair), pairUnit, Long.MAX_VALUE)));
    // Weights that are rounded down may join less than the search's bound says.
    long most =
        enough - 1 - weights.stream().filter(own -> own.remainder(pairUnit).signum() > 0).count();
    long target =
        Math.min(most, Units.ceiling(total.subtract(Decimals.of(found.bound())), pairUnit));
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(found.epsilon()));
    long certifying =
        Math.min(target, Units.ceiling(total.subtract(separated.multiply(factor)), pairUnit));
    long left = Units.floor(budget, unit, Long.MAX_VALUE);
    Step step =
        orNothing(
            target,
            () ->
                BudgetProof.of(
                    statement.problem(unit, left + 1, penalties, left),
                    target,
                    certifying,
                    resources));
    BigDecimal bound = total.subtract(pairUnit.multiply(BigDecimal.valueOf(step.bound())));
    return new Proven(units, step, bound, isWithin(bound, separated, factor));
  }

  private static Step orNothing(long target, Supplier<Step> proof) {
    try {
      return target > 0 ? proof.get() : Step.nothing();
    } catch (Exhausted stopped) {
      return Step.nothing();
    }
  }

  private static boolean isWithin(BigDecimal larger, BigDecimal smaller, BigDecimal factor) {
    return larger.compareTo(smaller.multiply(factor)) <= 0;
  }
}
