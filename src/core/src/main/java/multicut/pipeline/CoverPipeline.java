package multicut.pipeline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.budget.BudgetSearch;
import multicut.graph.BitSets;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.CoverageCurve;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.pipeline.check.CoverCheck;
import multicut.question.Conflicts;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import multicut.shortcuts.TieBreak;

/**
 * Answers a question with a budget, in the steps of {@link Pipeline}: formulate, search, lift and
 * check. It throws {@link Exhausted} only if there is too little memory to begin.
 */
public final class CoverPipeline {
  private final Question question;
  private final Budget budget;
  private final double epsilon;
  private final Resources resources;
  private final List<String> warnings = new ArrayList<>();
  private final CoverFormulation formulation;
  private final long highest;

  private CoverPipeline(Question question, Budget budget, Settings settings, Resources resources) {
    this.question = question;
    this.budget = budget;
    this.resources = resources;
    epsilon = settings.epsilon();
    Conflicts.refuseWithBudget(settings.method(), question.joinedOn().isPresent());
    MemoryEstimate memory = MemoryEstimate.ofCover(question.network(), question.rules());
    resources.memory().limitFurtherTo(memory.most());
    resources.memory().lease(memory.least());
    resources.progress().enter("scaling weights");
    formulation = CoverFormulation.of(question, budget, warnings::add);
    highest = formulation.units(budget);
    resources.progress().enter("reducing");
  }

  /** The cut within the budget that separates the most pair weight. */
  public static Coverage solve(
      Question question, Budget budget, Settings settings, Resources resources) {
    return solve(question, budget, settings, resources, Listener.none());
  }

  public static Coverage solve(
      Question question,
      Budget budget,
      Settings settings,
      Resources resources,
      Listener<Coverage> listener) {
    CoverPipeline pipeline = new CoverPipeline(question, budget, settings, resources);
    BudgetSearch search = pipeline.searchFrom(pipeline.highest);
    Ending ending =
        pipeline.run(
            search, () -> listener.improved(() -> pipeline.best(search, Optional.empty())));
    return pipeline.best(search, Optional.of(ending));
  }

  /** The best cuts for the budgets up to this one. */
  public static CoverageCurve curve(
      Question question, Budget budget, Settings settings, Resources resources) {
    return new CoverPipeline(question, budget, settings, resources).all();
  }

  /**
   * Those of the members that a question about people needs to cut off as many. They must weigh 0.
   */
  public static BitSet needed(Question question, BitSet members) {
    CoverFormulation formulation = CoverFormulation.of(question, Budget.UNLIMITED, warning -> {});
    int[] elements = formulation.elements();
    return BitSets.of(
        formulation.liftCut(
            BitSets.matching(elements.length, edge -> members.get(elements[edge])), question));
  }

  /** Only a search that has ended has warnings. */
  private Coverage best(BudgetSearch search, Optional<Ending> ending) {
    List<BitSet> cuts = search.cuts();
    int at = cuts.size() - 1;
    CoverCheck best = check(cuts.get(at));
    // With rounded costs, a cut can fit the instance's budget and miss the real one by a hair.
    while (at > 0 && !budget.buys(best.price())) {
      best = check(cuts.get(--at));
    }
    BigDecimal bound = formulation.separatedAtMost(search.bound(highest));
    if (ending.isEmpty()) {
      return best.within(budget, bound, epsilon, List.of());
    }
    if (question.neighbourhoods().isPresent()) {
      best = withShortDetours(best);
    }
    if (!best.meets(bound, epsilon)) {
      warnings.add(ending.get().uncovered());
    }
    if (question.existing().newIn(best.cut(), best.closed()) == 0
        && best.meets(bound, 0)
        && couldBuyMore(best)) {
      warnings.add(
          "No cut within the budget %s. Check that the budget is in the unit of the weights."
              .formatted(
                  question.people().isPresent()
                      ? "cuts anybody else off"
                      : "separates any further pair"));
    }
    if (question.people().isPresent()) {
      CoverPeople.ringing(question, best.cut(), best.closed()).ifPresent(warnings::add);
    }
    return best.within(budget, bound, epsilon, List.copyOf(warnings));
  }

  /** Whether the budget might be too small, as one in other units is. */
  private boolean couldBuyMore(CoverCheck best) {
    return budget.amount() > 0
        && !budget.isUnlimited()
        && best.tally().separated().cardinality() < best.tally().weights().count();
  }

  /** A cut that weighs no more, and stops at least the same shortcuts. */
  private CoverCheck withShortDetours(CoverCheck given) {
    Network network = question.network();
    Terminals terminals = network.terminals();
    Question stopped =
        question.on(
            network.withTerminals(
                terminals.apartIn(
                    terminals.atZones(network.clustersWithout(given.cut()).parts()))));
    Formulation<Instance> steps =
        Formulated.forAnyCut(stopped, Crossings.of(stopped, resources.memory()), resources.memory())
            .steps();
    return steps.lossless()
        ? CoverCheck.of(
            question, steps.liftCut(TieBreak.of(stopped, steps.problem(), given.cut(), resources)))
        : given;
  }

  private CoverageCurve all() {
    BudgetSearch search = searchFrom(0);
    Ending ending = run(search, () -> {});
    List<CoverCheck> rows = worthwhile(search.cuts());
    List<BigDecimal> bounds =
        rows.stream()
            .map(row -> Math.min(highest, formulation.units(row.price())))
            .map(units -> formulation.separatedAtMost(search.bound(units)))
            .toList();
    boolean isCertified = ending == Ending.FINISHED;
    for (int at = 0; at < rows.size(); at++) {
      isCertified &= rows.get(at).meets(bounds.get(at), epsilon);
    }
    if (!isCertified) {
      warnings.add(ending.uncovered() + " The curve may lack better cuts between its rows.");
    }
    if (question.people().isPresent()) {
      rows.stream()
          .flatMap(
              row ->
                  CoverPeople.ringing(question, row.cut(), row.closed())
                      .map(
                          warning ->
                              "At a budget of %s: %s"
                                  .formatted(
                                      row.price().stripTrailingZeros().toPlainString(), warning))
                      .stream())
          .findFirst()
          .ifPresent(warnings::add);
    }
    List<Coverage> curve = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      curve.add(rows.get(at).within(budget, bounds.get(at), epsilon, List.copyOf(warnings)));
    }
    return new CoverageCurve(curve, isCertified);
  }

  /** Of the cuts that the budget buys, those that separate more than every cheaper one. */
  private List<CoverCheck> worthwhile(List<BitSet> cuts) {
    List<CoverCheck> checked =
        Stream.concat(Stream.of(formulation.freeEdges(question)), cuts.stream())
            .map(this::check)
            .filter(row -> budget.buys(row.price()))
            .sorted(
                Comparator.comparingDouble((CoverCheck row) -> row.price().doubleValue())
                    .thenComparing(CoverCheck::separated, Comparator.reverseOrder()))
            .toList();
    List<CoverCheck> rows = new ArrayList<>();
    for (CoverCheck row : checked) {
      if (rows.isEmpty()
          || row.separated().doubleValue() > rows.get(rows.size() - 1).separated().doubleValue()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private CoverCheck check(BitSet cut) {
    return CoverCheck.of(question, formulation.liftCut(cut, question));
  }

  private BudgetSearch searchFrom(long lowest) {
    BigDecimal factor =
        BigDecimal.ONE.add(
            BigDecimal.valueOf(Pipeline.aim(epsilon, formulation.pairs().lossless())));
    BigDecimal total = BigDecimal.valueOf(formulation.instance().totalWeight());
    Goal goal =
        joined ->
            total
                .subtract(total.subtract(BigDecimal.valueOf(joined)).multiply(factor))
                .max(BigDecimal.ZERO)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    return formulation.instance().search(lowest, highest, goal, Goal.within(epsilon), resources);
  }

  private Ending run(BudgetSearch search, Runnable onImprovement) {
    boolean finished =
        search.run(Status.of(search, highest, formulation, resources, onImprovement));
    resources.progress().enter("checking");
    return Ending.of(finished, resources);
  }
}
