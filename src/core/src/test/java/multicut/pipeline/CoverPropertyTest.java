package multicut.pipeline;

import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Decimals;
import multicut.model.Method;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.pipeline.check.CoverCheck;
import multicut.proof.Certificate;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.Coverages;
import multicut.testing.Proofs;
import multicut.testing.RandomInstances;
import multicut.testing.RuledQuestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Budgets and curves against exhaustive search, under every combination of the rules. */
class CoverPropertyTest {
  private static final String COMBINATIONS = RuledQuestions.COMBINATIONS;

  /** Weights that the solver's integers hold in their exact proportions. */
  private static final List<Function<Random, Number>> TAME =
      List.of(
          random -> 1L,
          random -> random.nextLong(10),
          random -> 1 + random.nextLong(1000),
          random -> random.nextInt(30) / 10.0,
          random -> (1L << 45) + random.nextLong(5));

  private static final List<Function<Random, Number>> WILD =
      List.of(
          Random::nextDouble,
          RandomInstances::wideWeight,
          random -> (1L << 61) + random.nextLong(5000),
          random -> Math.scalb(random.nextDouble(), random.nextInt(-999, 40)));

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(COMBINATIONS)
  void nothingIsBoughtThatWhatExistsWouldDo(Orientation orientation, Cuts cuts, boolean centroids) {
    forSeeds(
        200,
        random -> {
          Question question = RuledQuestions.withSomeExisting(random, orientation, cuts, centroids);
          RuledQuestions truth = new RuledQuestions(question);
          Coverage answer = solve(question, new Budget(random.nextInt(4)), 0);
          int[] added =
              truth.elementsOf(answer.cut(), answer.closed()).stream()
                  .filter(own -> !question.exists(own))
                  .toArray();

          assertThat(answer.size()).isEqualTo(added.length);
          for (int spared : added) {
            int[] rest = IntStream.of(added).filter(own -> own != spared).toArray();
            assertThat(CoverCheck.of(question, rest).separated().doubleValue())
                .isLessThan(answer.separated().weight());
          }
        });
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(COMBINATIONS)
  void cutAndBoundBracketTheBest(Orientation orientation, Cuts cuts, boolean centroids) {
    AtomicInteger partial = new AtomicInteger();
    forSeeds(
        scaled(200),
        random -> {
          boolean tame = random.nextInt(4) > 0;
          Coverages truth = mostlyWithAChoice(random, orientation, cuts, centroids, tame);
          Question question = truth.question();
          Budget budget = truth.someBudget(random);
          double epsilon = random.nextInt(4) == 0 ? 0.3 : 0;
          if (truth.rules().hasInseparablePair() && !question.skipsInseparable()) {
            assertThatThrownBy(() -> solve(question, budget, epsilon))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("cannot be separated");
            return;
          }
          Coverage answer = solve(question, budget, epsilon);

          assertHolds(truth, answer, budget, epsilon);
          assertThat(answer.certified() || !tame).isTrue();
          Certificate certificate = Proofs.checked(question, budget, answer, epsilon);
          assertThat(Proofs.boundOf(certificate)).isGreaterThanOrEqualTo(truth.best(budget));
          // A proof rounds the weights of pairs to 36 bits.
          assertThat(certificate.warning().filter(any -> tame && truth.total().doubleValue() < 1e9))
              .isEmpty();
          assertThat(answer.warnings().stream().anyMatch(text -> text.startsWith("No budget")))
              .isEqualTo(truth.rules().hasInseparablePair());
          assertThat(answer.warnings().stream().anyMatch(text -> text.contains("too many digits")))
              .isEqualTo(!answer.certified());
          boolean isPartial =
              answer.cutWeight() > 0
                  && answer.separated().weight() < truth.best(Budget.UNLIMITED).doubleValue();
          partial.addAndGet(isPartial ? 1 : 0);
        });
    assertThat(partial.get()).isPositive();
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(COMBINATIONS)
  void theCurveRisesAndMissesNoBudget(Orientation orientation, Cuts cuts, boolean centroids) {
    forSeeds(
        scaled(60),
        random -> {
          boolean tame = random.nextInt(4) > 0;
          Coverages truth = mostlyWithAChoice(random, orientation, cuts, centroids, tame);
          Question question = truth.question();
          if (!question.skipsInseparable()) {
            return;
          }
          Budget top = random.nextBoolean() ? Budget.UNLIMITED : truth.someBudget(random);
          double epsilon = random.nextInt(4) == 0 ? 0.3 : 0;
          List<Coverage> curve;
          try (Resources resources = resources()) {
            curve = CoverPipeline.curve(question, top, settings(epsilon), resources).points();
          }

          assertThat(curve.get(0).cutWeight()).isZero();
          for (int at = 0; at < curve.size(); at++) {
            Coverage row = curve.get(at);
            BigDecimal weight = truth.rules().weightOf(elements(truth, row));
            assertThat(top.buys(weight)).isTrue();
            assertCutHolds(truth, row);
            assertThat(Decimals.of(row.upperBound()))
                .isGreaterThanOrEqualTo(truth.best(price -> price.compareTo(weight) <= 0));
            assertThat(row.certified() || !tame).isTrue();
            if (at > 0) {
              assertThat(row.cutWeight()).isGreaterThan(curve.get(at - 1).cutWeight());
              assertThat(row.separated().weight())
                  .isGreaterThan(curve.get(at - 1).separated().weight());
            }
          }
          for (BigDecimal price : tame ? truth.worthwhilePrices() : List.<BigDecimal>of()) {
            double offered =
                curve.stream()
                    .filter(row -> row.cutWeight() <= price.doubleValue())
                    .mapToDouble(row -> row.separated().weight())
                    .max()
                    .orElseThrow();
            double best = truth.best(other -> other.compareTo(price) <= 0).doubleValue();
            assertThat(!top.buys(price) || best <= offered * (1 + epsilon) * (1 + 1e-14)).isTrue();
          }
        });
  }

  /** Exhaustive search cannot reach the size at which such weights drive loads far below zero. */
  @Test
  void weightsFarApartKeepTheSearchForRoutesInRange() {
    forSeeds(
        IntStream.concat(IntStream.range(0, 30), IntStream.of(142, 624)),
        random -> {
          Question question =
              TripGrids.PLAIN.question(
                  random, 5, 5, RandomInstances::wideWeight, own -> own.nextInt(6) == 0 ? 1 : 1e14);
          assertThat(solve(question, new Budget(random.nextDouble(2, 10)), 0.01).certified())
              .isTrue();
        });
  }

  private static void assertHolds(Coverages truth, Coverage answer, Budget budget, double epsilon) {
    assertCutHolds(truth, answer);
    assertThat(budget.buys(truth.rules().weightOf(elements(truth, answer)))).isTrue();
    assertThat(answer.cutWeight()).isLessThanOrEqualTo(budget.amount());
    assertThat(Decimals.of(answer.upperBound())).isGreaterThanOrEqualTo(truth.best(budget));
    if (answer.certified()) {
      assertThat(answer.upperBound())
          .isLessThanOrEqualTo(answer.separated().weight() * (1 + epsilon) * (1 + 2e-9));
    }
  }

  private static void assertCutHolds(Coverages truth, Coverage answer) {
    BitSet cut = elements(truth, answer);
    int joined = truth.rules().joinedPairs(cut).size();
    assertThat(answer.separated().weight()).isEqualTo(truth.separatedBy(cut).doubleValue());
    assertThat(answer.separated().pairCount()).isEqualTo(truth.pairCount() - joined);
    assertThat(answer.separated().totalWeight()).isEqualTo(truth.total().doubleValue());
    double weight = truth.rules().weightOf(cut).doubleValue();
    assertThat(answer.cutWeight()).isEqualTo(weight);
    assertThat(cut.stream())
        .as("needless")
        .noneMatch(
            spared -> {
              BitSet rest = (BitSet) cut.clone();
              rest.clear(spared);
              return truth.separatedBy(rest).compareTo(truth.separatedBy(cut)) == 0;
            });
  }

  private static BitSet elements(Coverages truth, Coverage answer) {
    return truth.rules().elementsOf(answer.cut(), answer.closed());
  }

  /** Few random questions leave a budget anything to choose, so most draws wait for one. */
  private static Coverages mostlyWithAChoice(
      Random random, Orientation orientation, Cuts cuts, boolean centroids, boolean tame) {
    int outcomes = random.nextInt(4) == 0 ? 1 : 4;
    return Stream.generate(() -> random(random, orientation, cuts, centroids, tame))
        .map(Coverages::new)
        .filter(truth -> truth.worthwhilePrices().size() >= outcomes)
        .findFirst()
        .orElseThrow();
  }

  private static Question random(
      Random random, Orientation orientation, Cuts cuts, boolean centroids, boolean tame) {
    Function<Random, Number> finite = draw(random, tame || random.nextBoolean() ? TAME : WILD);
    Function<Random, Number> cost =
        random.nextInt(5) > 0
            ? finite
            : own -> own.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : finite.apply(own);
    Question question = RuledQuestions.random(random, orientation, cuts, centroids, cost);
    return random.nextInt(8) == 0
        ? question
        : Coverages.withTrips(
            question, random, draw(random, tame || random.nextBoolean() ? TAME : WILD));
  }

  private static Function<Random, Number> draw(Random random, List<Function<Random, Number>> from) {
    return from.get(random.nextInt(from.size()));
  }

  private static Coverage solve(Question question, Budget budget, double epsilon) {
    try (Resources resources = resources()) {
      return CoverPipeline.solve(question, budget, settings(epsilon), resources);
    }
  }

  private static Settings settings(double epsilon) {
    return new Settings(epsilon, Method.AUTO, Duration.ofMinutes(1), 1);
  }

  private static Resources resources() {
    return new Resources(Duration.ofMinutes(1), 1, Host.NONE);
  }
}
