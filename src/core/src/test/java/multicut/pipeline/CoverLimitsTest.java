package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Method;
import multicut.model.Question;
import multicut.pipeline.check.CoverCheck;
import multicut.resources.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A search with a budget, stopped by its host, by memory, by time and by the final check. */
class CoverLimitsTest {
  private static final Budget BUDGET = new Budget(14);

  private static Question question(TripGrids grids) {
    return grids.question(new Random(1), 7, 9);
  }

  private static Coverage solve(TripGrids grids, int threads, StrictHost host) {
    return solve(grids, new Settings(0, Method.AUTO, Duration.ofMinutes(1), threads), host);
  }

  private static Coverage solve(TripGrids grids, Settings settings, StrictHost host) {
    try (Resources resources = new Resources(settings.timeLimit(), settings.concurrency(), host)) {
      return CoverPipeline.solve(question(grids), BUDGET, settings, resources);
    } finally {
      assertThat(host.charged).as("bytes not given back").isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void cancellingEndsTheRunAtThatCheck(TripGrids grids) {
    StrictHost.assertEndsWhenCancelled(10, host -> solve(grids, 1, host));
  }

  @ParameterizedTest
  @EnumSource
  void anyMemoryLimitGivesATrueAnswerOrFailsAtTheStart(TripGrids grids) {
    StrictHost whole = new StrictHost();
    double best = solve(grids, 3, whole).separated().weight();
    MemoryEstimate estimate =
        MemoryEstimate.ofCover(question(grids).network(), question(grids).rules());
    whole.assertCopesWithLessMemory(
        estimate,
        host -> {
          Coverage answer = solve(grids, 3, host);
          assertThat(best).isBetween(answer.separated().weight(), answer.upperBound());
          return answer.warnings();
        });
  }

  @ParameterizedTest
  @EnumSource
  void withNoTimeTheBoundHoldsAndNothingIsCertified(TripGrids grids) {
    Settings hurried = new Settings(0, Method.AUTO, Duration.ofNanos(1), 1);
    Coverage answer = solve(grids, hurried, new StrictHost());

    assertThat(answer.certified()).isFalse();
    assertThat(answer.warnings()).anyMatch(warning -> warning.contains("time"));
    assertThat(solve(grids, 1, new StrictHost()).separated().weight())
        .isBetween(answer.separated().weight(), answer.upperBound());
  }

  @ParameterizedTest
  @EnumSource
  void theNumberOfThreadsChangesNoCut(TripGrids grids) {
    Coverage alone = solve(grids, 1, new StrictHost());

    assertThat(alone.certified()).isTrue();
    assertThat(solve(grids, 3, new StrictHost())).isEqualTo(alone);
  }

  @Test
  void theFinalCheckRefusesAnOverspentBudgetAndAFalseBound() {
    Question question = question(TripGrids.PLAIN);
    CoverCheck all =
        CoverCheck.of(question, IntStream.range(0, question.network().edgeCount()).toArray());
    BigDecimal tooLow = all.separated().subtract(BigDecimal.ONE);
    double price = all.price().doubleValue();

    assertThat(all.within(new Budget(price), all.separated(), 0, List.of()).certified()).isTrue();
    assertThatThrownBy(() -> all.within(new Budget(price - 1), all.separated(), 0, List.of()))
        .hasMessageContaining("over budget");
    assertThatThrownBy(() -> all.within(new Budget(price), tooLow, 0, List.of()))
        .hasMessageContaining("separates more than its upper bound");
  }
}
