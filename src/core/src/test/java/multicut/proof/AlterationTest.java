package multicut.proof;

import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import multicut.checker.Refusal;
import multicut.model.Budget;
import multicut.model.Method;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.pipeline.TripGrids;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.testing.Coverages;
import multicut.testing.Proofs;
import multicut.testing.RuledQuestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever is done to a proof, the checker refuses it or finds a bound that exhaustive search
 * confirms.
 */
class AlterationTest {
  private static final Settings EXACT = new Settings(0, Method.AUTO, Duration.ofMinutes(1), 1);
  private static final Pattern NUMBER = Pattern.compile("-?\\d+");
  private static final int ALTERATIONS = 40;

  private int accepted;
  private int refused;

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void noBoundPassesTheOptimum(Orientation orientation, Cuts cuts, boolean centroids) {
    forSeeds(
        scaled(200),
        random -> {
          List<Question> twins = twins(random, orientation, cuts, centroids);
          BigDecimal optimum = new RuledQuestions(twins.get(0)).optimum();
          List<String> texts = twins.stream().map(AlterationTest::proofOf).toList();

          forEachAlteration(
              texts, "0", random, bound -> assertThat(bound).isLessThanOrEqualTo(optimum));
        });
    assertThat(List.of(accepted, refused)).allMatch(count -> count > 0);
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void noBoundFallsBelowWhatABudgetSeparates(
      Orientation orientation, Cuts cuts, boolean centroids) {
    forSeeds(
        scaled(200),
        random -> {
          List<Question> twins = twins(random, orientation, cuts, centroids);
          Budget budget = new Budget(random.nextInt(12));
          BigDecimal best = new Coverages(twins.get(0)).best(budget);
          List<String> texts =
              twins.stream()
                  .map(
                      own ->
                          Proofs.checked(
                                  own,
                                  budget,
                                  search(
                                      resources ->
                                          CoverPipeline.solve(own, budget, EXACT, resources)),
                                  0)
                              .text())
                  .toList();

          forEachAlteration(
              texts, "1000", random, bound -> assertThat(bound).isGreaterThanOrEqualTo(best));
        });
    assertThat(List.of(accepted, refused)).allMatch(count -> count > 0);
  }

  @Test
  void noPricesPassTheOptimum() {
    List<String> all = new ArrayList<>();
    forSeeds(
        scaled(100),
        random -> {
          long seed = random.nextLong();
          List<Question> twins =
              Stream.of(1, 3)
                  .map(
                      least -> {
                        Random same = new Random(seed);
                        return CertificateTest.withPairs(
                            30,
                            TripGrids.PLAIN.question(
                                same, 3, 8, any -> least + random.nextLong(4), any -> 1),
                            same);
                      })
                  .toList();
          BigDecimal optimum = new RuledQuestions(twins.get(0)).optimum();
          List<String> texts =
              twins.stream()
                  .map(
                      own ->
                          proofOf(
                              own, Technique.LABELS, Technique.CLIQUES, Technique.GROUP_CLIQUES))
                  .toList();
          all.addAll(texts);
          forEachAlteration(
              texts, "0", random, bound -> assertThat(bound).isLessThanOrEqualTo(optimum));
        });
    assertThat(all).anyMatch(text -> text.contains("priced"));
    assertThat(List.of(accepted, refused)).allMatch(count -> count > 0);
  }

  private static String proofOf(Question question, Technique... off) {
    return Proofs.checked(
            question,
            search(resources -> Pipeline.solve(question, Hints.NONE, EXACT, resources)),
            0,
            off)
        .text();
  }

  /**
   * Two questions that differ only in their weights. The second is dearer, so its proof is a good
   * forgery for the first.
   */
  private static List<Question> twins(
      Random random, Orientation orientation, Cuts cuts, boolean centroids) {
    long seed = random.nextLong();
    return Stream.of(1, 3)
        .map(
            least ->
                RuledQuestions.random(
                        new Random(seed),
                        orientation,
                        cuts,
                        centroids,
                        any -> least + random.nextLong(6))
                    .skippingInseparable(true))
        .toList();
  }

  private static <T> T search(Function<Resources, T> search) {
    try (Resources resources = new Resources(EXACT.timeLimit(), 1, Host.NONE)) {
      return search.apply(resources);
    }
  }

  /**
   * Gives the first question either proof with up to three numbers changed, and a claim that any
   * proof meets.
   */
  private void forEachAlteration(
      List<String> texts, String claim, Random random, Consumer<BigDecimal> check) {
    String question =
        texts.get(0).substring(0, texts.get(0).indexOf("\"bound\"")) + "\"bound\":" + claim + ",";
    for (int round = 0; round < ALTERATIONS; round++) {
      String text = texts.get(round % 2);
      String proof = text.substring(text.indexOf("\"proof\""));
      for (int changes = round / 2 % 4; changes > 0; changes--) {
        proof = altered(proof, random);
      }
      try {
        check.accept(Proofs.check(question + proof).provenBound());
        accepted++;
      } catch (Refusal refusal) {
        refused++;
      }
    }
  }

  private static String altered(String proof, Random random) {
    List<MatchResult> numbers = NUMBER.matcher(proof).results().toList();
    if (numbers.isEmpty()) {
      return proof;
    }
    MatchResult chosen = numbers.get(random.nextInt(numbers.size()));
    long old = Long.parseLong(chosen.group());
    long[] others = {old + 1, old - 1, 2 * old, old / 2, ~old, random.nextInt(10), Long.MAX_VALUE};
    return proof.substring(0, chosen.start())
        + others[random.nextInt(others.length)]
        + proof.substring(chosen.end());
  }
}
