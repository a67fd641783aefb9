package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import multicut.graph.Budget;
import multicut.graph.Host;
import multicut.model.Answer;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method, stopped at many points: by its host and by memory. */
class BudgetedPipelineTest {
  private static final int WIDTH = 24;

  /** Lends up to a limit, throws at one check, and insists on the calling thread. */
  private static final class Strict implements Host {
    private final Thread caller = Thread.currentThread();
    long limit = Long.MAX_VALUE;
    long failingCheck = -1;
    long checks;
    long charged;
    long peak;

    @Override
    public void checkCancelled() {
      assertThat(Thread.currentThread()).isSameAs(caller);
      if (checks++ == failingCheck) {
        throw new CancellationException();
      }
    }

    @Override
    public boolean charge(long bytes) {
      assertThat(Thread.currentThread()).isSameAs(caller);
      boolean fits = charged + bytes <= limit;
      charged += fits ? bytes : 0;
      peak = Math.max(peak, charged);
      return fits;
    }

    @Override
    public void refund(long bytes) {
      charged -= bytes;
    }
  }

  private static Network grid(int width) {
    int[] darts = Drawings.grid(width, width, Gluing.PLANE).vertexOfDart();
    Weights.Builder weights = new Weights.Builder();
    new Random(3).longs(darts.length / 2, 1, 100).forEach(weight -> weights.add(weight, () -> ""));
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    for (int corner : new int[] {3 * width + 2, 3 * width + 14, 14 * width + 8}) {
      terminals.add(
          "t" + corner,
          IntStream.range(0, 49).map(at -> corner + at / 7 * width + at % 7).toArray());
    }
    return new Network(
        width * width,
        IntStream.range(0, darts.length / 2).map(edge -> darts[2 * edge]).toArray(),
        IntStream.range(0, darts.length / 2).map(edge -> darts[2 * edge + 1]).toArray(),
        weights.build(),
        terminals.build());
  }

  private static Answer solve(Method method, int threads, Strict host) {
    Settings settings = new Settings(0, method, Duration.ofDays(1), threads);
    try (Budget budget = new Budget(settings.timeLimit(), threads, host)) {
      return Pipeline.solve(Question.of(grid(WIDTH)), Hints.NONE, settings, budget);
    } finally {
      assertThat(host.charged).as("bytes not given back").isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void cancellingEndsTheRunAtThatCheck(Method method) {
    Strict whole = new Strict();
    solve(method, 1, whole);
    for (long check = 0; check < whole.checks; check += 1 + check / 2) {
      Strict host = new Strict();
      host.failingCheck = check;

      assertThatThrownBy(() -> solve(method, 1, host)).isInstanceOf(CancellationException.class);
      assertThat(host.checks).isEqualTo(check + 1);
    }
  }

  /** With no time left, all that runs is the passes that make a first cut and check it. */
  @ParameterizedTest
  @EnumSource
  void thePassesThatOutlastTheTimeLimitCanBeCancelled(Method method) {
    long[] checks = new long[2];
    for (int at = 0; at < checks.length; at++) {
      Strict host = new Strict();
      Settings settings = new Settings(0, method, Duration.ofNanos(1), 1);
      try (Budget budget = new Budget(settings.timeLimit(), 1, host)) {
        Pipeline.solve(Question.of(grid(at == 0 ? WIDTH : 300)), Hints.NONE, settings, budget);
      }
      checks[at] = host.checks;
    }
    assertThat(checks[1] - checks[0]).as("checks that a large network adds").isGreaterThan(12);
  }

  @ParameterizedTest
  @EnumSource
  void anyMemoryLimitGivesATrueAnswerOrFailsAtTheStart(Method method) {
    Strict whole = new Strict();
    double optimum = solve(method, 3, whole).cutWeight();
    MemoryEstimate estimate = MemoryEstimate.of(grid(WIDTH));
    assertThat(whole.peak).isBetween(estimate.least(), estimate.most());
    int cutShort = 0;
    for (long limit = whole.peak; limit > 0; limit = limit * 9 / 10) {
      Strict host = new Strict();
      host.limit = limit;
      try {
        Answer answer = solve(method, 3, host);
        assertThat(optimum).isBetween(answer.lowerBound(), answer.cutWeight());
        cutShort += answer.warnings().toString().contains("Memory ran short") ? 1 : 0;
      } catch (Budget.Exhausted tooLittle) {
        assertThat(limit).isLessThan(4 * estimate.least());
      }
    }
    assertThat(cutShort).isPositive();
  }
}
