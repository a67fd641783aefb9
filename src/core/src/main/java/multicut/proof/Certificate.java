package multicut.proof;

import com.carrotsearch.hppc.LongLongHashMap;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.model.Answer;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.Decimals;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.WeightedPairs;
import multicut.pipeline.Crossings;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.render.Verdict;
import multicut.resources.Exhausted;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * A question, its cut and the proof of a bound, as one JSON text.
 *
 * @param bound what the proof shows: a lower bound on the cut's weight or, under a budget, an upper
 *     one on what is separated
 * @param certifies whether that is within epsilon of the cut
 * @param warning present if it is weaker than the search's own bound
 * @param routes the question's edges on which the proof rests
 */
public record Certificate(
    String text, double bound, boolean certifies, Optional<String> warning, BitSet routes) {

  /** The checker's own limit. */
  public static final int MOST_BYTES = 500 << 20;

  /** The text while it grows, and its last copy. */
  private static final int BYTES_PER_CHARACTER = 4;

  /** A first guess at the text of a node or a link, so that it is charged before it is written. */
  private static final Footprint TEXT = new Footprint(70, 50);

  /**
   * Once the cut is certified, the rest of the search's bound gets this much more work, and as much
   * as the proof took so far.
   */
  private static final long WORK_FOR_THE_REST = 20_000_000;

  private static final long NODES_FOR_THE_REST = 100;

  /** A bound that differs by a smaller share is the same but for the rounding of weights. */
  private static final double SAME = 1e-6;

  /** The user's ids. */
  public record Ids(IntFunction<String> ofNode, IntFunction<String> ofLink) {
    public static final Ids NUMBERS = new Ids(Integer::toString, Integer::toString);
  }

  /** What a search has found, and how it was asked. {@code bound} is the search's own. */
  public record Found(
      Question question, ChosenCut cut, double bound, Optional<Budget> budget, double epsilon) {
    public static Found of(Question question, Answer answer, double epsilon) {
      return new Found(
          question, ChosenCut.of(answer), answer.lowerBound(), Optional.empty(), epsilon);
    }

    public static Found of(Question question, Budget budget, Coverage coverage, double epsilon) {
      return new Found(
          question,
          ChosenCut.of(coverage, Optional.empty()),
          coverage.upperBound(),
          Optional.of(budget),
          epsilon);
    }
  }

  /** Call it before the search, to refuse early. */
  public static void requirePossible(Question question) {
    if (question.people().isPresent()) {
      throw new BadKeys(
          "A certificate is about pairs, and cannot be combined with %s. Leave one of the two out.",
          Keys.FACILITIES);
    }
  }

  static void requireWithinLimit(long characters) {
    if (characters > MOST_BYTES) {
      throw new BadInput(
          "The certificate would have more than %d MB, which is the limit. Ask without one, or about a smaller network."
              .formatted(MOST_BYTES >> 20));
    }
  }

  /**
   * When time or memory is up, it proves what it can. The resources must be new, since some
   * techniques are switched off.
   */
  public static Certificate of(Found found, Crossings crossings, Ids ids, Resources resources) {
    requirePossible(found.question);
    Stream.of(Technique.PRICES, Technique.DISTRICTS).forEach(resources.techniques()::switchOff);
    resources.progress().enter("proving the bound");
    Network network = crossings.pieces();
    Memory.Lease text =
        resources
            .memory()
            .lease(BYTES_PER_CHARACTER * TEXT.of(network.vertexCount(), network.edgeCount()));
    Statement statement =
        new Statement(found.question, crossings, found.cut, found.budget.isPresent());
    StringBuilder json = new StringBuilder("{\"format\":\"multicut certificate\",\"version\":1,\n");
    statement.appendTo(json, ids);
    text.resize((long) BYTES_PER_CHARACTER * json.length());
    json.append("\"cutWeight\":").append(statement.cutWeight());
    Proven proven =
        found.budget.isPresent()
            ? ofBudget(found, statement, json, resources)
            : ofMulticut(found, statement, json, resources);
    requireWithinLimit((long) json.length() + proven.step.members().length());
    text.add((long) BYTES_PER_CHARACTER * proven.step.members().length());
    json.append(",\"bound\":")
        .append(proven.bound)
        .append(",\n\"proof\":{")
        .append(proven.step.members())
        .append("}}\n");

    double bound =
        found.budget.isPresent() ? Decimals.ceiling(proven.bound) : Decimals.floor(proven.bound);
    boolean isWeaker =
        found.budget.isPresent()
            ? bound > found.bound * (1 + SAME)
            : bound < found.bound * (1 - SAME);
    String warning =
        "The certificate proves the bound %s, which is weaker than the search's %s, and %s the cut.%s"
            .formatted(
                Verdict.digits(bound),
                Verdict.digits(found.bound),
                proven.certifies ? "still certifies" : "does not certify",
                resources.deadline().hasPassed()
                    ? " Its time limit passed."
                    : resources.memory().ranOut() ? " Memory ran short." : "");
    return new Certificate(
        json.toString(),
        bound,
        proven.certifies,
        Optional.of(warning).filter(any -> isWeaker),
        statement.edgesBehind(proven.step.needs()));
  }

  private record Proven(Step step, BigDecimal bound, boolean certifies) {}

  private static Proven ofMulticut(
      Found found, Statement statement, StringBuilder json, Resources resources) {
    BigDecimal weight = statement.cutWeight();
    BigDecimal unit = Units.of(statement.costs(), weight, Units.USUAL);
    json.append(",\"unit\":").append(unit);
    // No edge needs to count for more than the whole cut.
    long enough = Units.ceiling(weight, unit) + 1;
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(found.epsilon));
    long certifying = Units.ceiling(weight, unit.multiply(factor));
    long target = Math.min(enough - 1, Units.ceiling(Decimals.of(found.bound), unit));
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
                      new Pieces(problem, target, 0, resources),
                      Math.min(certifying, target),
                      target)
                  .step();
            });
    BigDecimal bound = unit.multiply(BigDecimal.valueOf(step.bound()));
    return new Proven(step, bound, isWithin(weight, bound, factor));
  }

  private static Pieces grown(Pieces proof, long needed, long target) {
    try {
      long work = 0;
      while (proof.bound() < needed && proof.isOpen()) {
        work += proof.refine(needed);
      }
      for (long left = work + WORK_FOR_THE_REST;
          left > 0 && proof.bound() < target && proof.isOpen(); ) {
        left -= proof.refine(target);
      }
    } catch (Exhausted stopped) {
      // What it has so far is a proof.
    }
    return proof;
  }

  private static Proven ofBudget(
      Found found, Statement statement, StringBuilder json, Resources resources) {
    Budget given = found.budget.orElseThrow();
    // A budget buys a cut whose decimals round to it.
    BigDecimal budget =
        given.isUnlimited()
            ? statement.totalCost()
            : Decimals.of(given.amount()).max(statement.cutWeight());
    // Rounding may let a budget buy one member more, so costs keep every digit that fits.
    Network network = found.question.network();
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
    json.append(
        ",\"budget\":%s,\"separatedWeight\":%s,\"unit\":%s,\"pairUnit\":%s"
            .formatted(budget, separated, unit, pairUnit));

    long enough = Units.ceiling(total.subtract(separated), pairUnit) + 1;
    Penalties penalties =
        new Penalties(
            found.question.network().terminals().demands(), new LongLongHashMap(), enough);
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
    long target = Math.min(most, Units.ceiling(total.subtract(Decimals.of(found.bound)), pairUnit));
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(found.epsilon));
    long certifying =
        Math.min(target, Units.ceiling(total.subtract(separated.multiply(factor)), pairUnit));
    long left = Units.floor(budget, unit, Long.MAX_VALUE);
    Supplier<Remainder> problem = () -> statement.problem(unit, left + 1, penalties, left);
    Step full =
        orNothing(
            target,
            () ->
                BudgetProof.of(
                    problem.get(),
                    target,
                    certifying < target ? NODES_FOR_THE_REST : Long.MAX_VALUE,
                    resources));
    Step step =
        full.bound() >= certifying || certifying == target
            ? full
            : full.orBetter(
                orNothing(
                    certifying,
                    () -> BudgetProof.of(problem.get(), certifying, Long.MAX_VALUE, resources)));
    BigDecimal bound = total.subtract(pairUnit.multiply(BigDecimal.valueOf(step.bound())));
    return new Proven(step, bound, isWithin(bound, separated, factor));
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
