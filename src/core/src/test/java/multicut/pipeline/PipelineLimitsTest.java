package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method and every kind of rule, stopped at many points: by its host and by memory. */
class PipelineLimitsTest {
  private static final int WIDTH = 24;

  private enum Scenario {
    AUTO(Method.AUTO),
    RELAXATION(Method.RELAXATION),
    SCHEME(Method.SCHEME),
    HOMOTOPY(Method.HOMOTOPY),
    ONE_WAY(Method.AUTO),
    SOME_ONE_WAY(Method.AUTO),
    JUNCTIONS(Method.AUTO);

    final Method method;

    Scenario(Method method) {
      this.method = method;
    }

    Question on(int width) {
      Network grid = grid(width);
      boolean arrows = this == ONE_WAY || this == SOME_ONE_WAY;
      Random random = new Random(5);
      BitSet twoWay = new BitSet();
      for (int edge = 0; arrows && edge < grid.edgeCount(); edge++) {
        twoWay.set(edge, this == SOME_ONE_WAY && random.nextInt(4) > 0);
        // Neighbouring streets run in opposite directions.
        if (grid.to()[edge] == grid.from()[edge] + 1
            ? grid.from()[edge] / width % 2 == 0
            : grid.from()[edge] % 2 == 0) {
          int from = grid.from()[edge];
          grid.from()[edge] = grid.to()[edge];
          grid.to()[edge] = from;
        }
      }
      Rules rules =
          new Rules(
              arrows ? Rules.Orientation.NATURAL : Rules.Orientation.UNDIRECTED,
              twoWay,
              this == JUNCTIONS ? Rules.Cuts.BOTH : Rules.Cuts.RELATIONSHIPS,
              grid.weights().of(IntStream.range(0, grid.vertexCount()).toArray()),
              Optional.empty());
      Terminals zones =
          new Terminals(
              grid.terminals().names(), grid.terminals().zones(), Demands.allPairs(3, arrows));
      return new Question(
          grid.withTerminals(zones), rules, Question.Parallels.SUM, Optional.empty(), false);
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

  private static Answer solve(Scenario scenario, int threads, StrictHost host) {
    Settings settings = new Settings(0, scenario.method, Duration.ofDays(1), threads);
    try (Resources resources = new Resources(settings.timeLimit(), threads, host)) {
      return Pipeline.solve(scenario.on(WIDTH), Hints.NONE, settings, resources);
    } finally {
      assertThat(host.charged).as("bytes not given back").isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void cancellingEndsTheRunAtThatCheck(Scenario scenario) {
    StrictHost.assertEndsWhenCancelled(5, host -> solve(scenario, 1, host));
  }

  /** With no time left, all that runs is the passes that make a first cut and check it. */
  @ParameterizedTest
  @EnumSource
  void thePassesThatOutlastTheTimeLimitCanBeCancelled(Scenario scenario) {
    long[] checks = new long[2];
    for (int at = 0; at < checks.length; at++) {
      StrictHost host = new StrictHost();
      Settings settings = new Settings(0, scenario.method, Duration.ofNanos(1), 1);
      try (Resources resources = new Resources(settings.timeLimit(), 1, host)) {
        Pipeline.solve(scenario.on(at == 0 ? WIDTH : 300), Hints.NONE, settings, resources);
      }
      checks[at] = host.checks;
    }
    assertThat(checks[1] - checks[0]).as("checks that a large network adds").isGreaterThan(12);
  }

  @ParameterizedTest
  @EnumSource
  void anyMemoryLimitGivesATrueAnswerOrFailsAtTheStart(Scenario scenario) {
    StrictHost whole = new StrictHost();
    double optimum = solve(scenario, 3, whole).cutWeight();
    MemoryEstimate estimate = MemoryEstimate.of(grid(WIDTH), scenario.on(WIDTH).rules());
    whole.assertCopesWithLessMemory(
        estimate,
        host -> {
          Answer answer = solve(scenario, 3, host);
          assertThat(optimum).isBetween(answer.lowerBound(), answer.cutWeight());
          return answer.warnings();
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"ONE_WAY", "SOME_ONE_WAY", "JUNCTIONS"})
  void theNumberOfThreadsChangesNoCut(Scenario scenario) {
    List<Answer> answers = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Settings settings = new Settings(0.01, scenario.method, Duration.ofDays(1), threads);
      try (Resources resources = new Resources(settings.timeLimit(), threads, Host.NONE)) {
        // Wide enough for rounds of subgraphs.
        answers.add(Pipeline.solve(scenario.on(3 * WIDTH), Hints.NONE, settings, resources));
      }
    }
    assertThat(answers.get(0).certified()).isTrue();
    assertThat(answers.get(1).cut()).isEqualTo(answers.get(0).cut());
    assertThat(answers.get(1).closed()).isEqualTo(answers.get(0).closed());
    assertThat(answers.get(1).lowerBound()).isEqualTo(answers.get(0).lowerBound());
  }

  @Test
  void theStatusShowsTheGapClosing() {
    List<String> gaps = new ArrayList<>();
    Host listener =
        new Host() {
          @Override
          public void checkCancelled() {}

          @Override
          public void report(String status) {
            Arrays.stream(status.split(", gap ")).skip(1).forEach(gaps::add);
          }
        };
    Settings settings = new Settings(0, Method.RELAXATION, Duration.ofDays(1), 1);
    try (Resources resources = new Resources(settings.timeLimit(), 1, listener)) {
      Pipeline.solve(Scenario.ONE_WAY.on(3 * WIDTH), Hints.NONE, settings, resources);
    }

    assertThat(gaps.stream().map(gap -> Double.parseDouble(gap.replace("%", ""))).toList())
        .hasSizeGreaterThan(1)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }
}
