package multicut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A method that is asked for by name does the work, or says why not. */
class NamedMethodTest {
  private static final Options DEFAULTS = Options.defaults().withTimeLimit(Duration.ofSeconds(30));

  /**
   * With two spare vertices at the end. Its terminals are blocks, so a cut right around them is
   * poor.
   */
  private static Problem.Builder grid(int width, long base) {
    Random random = new Random(3);
    Problem.Builder builder = Problem.builder(width * width + 2);
    for (int at = 0; at < width * width; at++) {
      if (at % width + 1 < width) {
        builder.edge(at, at + 1, base + random.nextInt(100));
      }
      if (at + width < width * width) {
        builder.edge(at, at + width, base + random.nextInt(100));
      }
    }
    int side = width / 4;
    int inset = Math.max(1, width / 10);
    int[] corners = {
      inset * width + inset,
      (inset + 1) * width - side - inset,
      (width - side - inset) * width + width / 3
    };
    for (int corner : corners) {
      builder.terminal(
          "t" + corner,
          IntStream.range(0, side * side)
              .map(at -> corner + at / side * width + at % side)
              .toArray());
    }
    return builder;
  }

  private static Problem besideAHeavyPair(int width) {
    int spare = width * width;
    return grid(width, 1)
        .edge(spare, spare + 1, 1_000_000)
        .terminal("a", spare)
        .terminal("b", spare + 1)
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme", "homotopy"})
  void aLightPieceIsSolvedHoweverHeavyTheRest(String method) {
    double optimum = Multicut.solve(grid(30, 1).build(), DEFAULTS.withEpsilon(0)).cutWeight();

    assertThat(
            Multicut.solve(besideAHeavyPair(30), DEFAULTS.withMethod(method)).cutWeight()
                - 1_000_000)
        .isBetween(optimum, 1.01 * optimum);
  }

  @Test
  void aPieceThatTimeLeavesUnsolvedIsWarnedOf() {
    Solution solution =
        Multicut.solve(
            besideAHeavyPair(30), DEFAULTS.withMethod("scheme").withTimeLimit(Duration.ofNanos(1)));

    assertThat(solution.certified()).isTrue();
    assertThat(solution.warnings())
        .anyMatch(
            warning ->
                warning.contains(
                    "time limit passed before method 'scheme' had solved every piece"));
  }

  @Test
  void homotopyKeepsTheLowBitsOfLargeWeights() {
    Problem problem = grid(8, 1L << 45).build();
    Solution solution = Multicut.solve(problem, DEFAULTS.withEpsilon(0).withMethod("homotopy"));

    assertThat(solution.certified()).isTrue();
    assertThat(solution.cutWeight())
        .isEqualTo(Multicut.solve(problem, DEFAULTS.withEpsilon(0)).cutWeight());
  }

  @Test
  void orElseSaysWhichEpsilonItCanReach() {
    Problem problem = grid(8, 1L << 51).build();

    assertThatThrownBy(
            () -> Multicut.solve(problem, DEFAULTS.withEpsilon(0).withMethod("homotopy")))
        .hasMessageContaining("finely enough for epsilon 0.0");
    assertThat(
            Multicut.solve(problem, DEFAULTS.withEpsilon(1e-9).withMethod("homotopy")).certified())
        .isTrue();
  }
}
