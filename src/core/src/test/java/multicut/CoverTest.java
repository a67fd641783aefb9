package multicut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoverTest {
  private static final Options EXACT = Options.defaults().withEpsilon(0);

  /** A hub with edges to x, y and z. The first separates 11, the second 110, and the third 101. */
  private static Problem.Builder star(double toX, double toY, double toZ) {
    return Problem.builder(4)
        .edge(0, 1, toX)
        .edge(0, 2, toY)
        .edge(0, 3, toZ)
        .terminal("x", 1)
        .terminal("y", 2)
        .terminal("z", 3)
        .pair("x", "y", 10)
        .pair("x", "z")
        .pair("y", "z", 60)
        .pair("z", "y", 40);
  }

  @Test
  void theWeightsOfPairsChooseTheCut() {
    Problem.Builder star = star(3, 4, 5);
    IntStream.range(0, 4).forEach(vertex -> star.position(vertex, vertex, vertex * vertex));
    CoverSolution best = Multicut.cover(star.build(), 6, EXACT);

    assertThat(best.cutEdges()).containsExactly(1);
    assertThat(List.of(best.cutWeight(), best.separatedWeight(), best.totalPairWeight()))
        .containsExactly(4.0, 110.0, 111.0);
    assertThat(best.separatedPairCount()).isEqualTo(2);
    assertThat(List.of(best.upperBound(), best.gap())).containsExactly(110.0, 0.0);
    assertThat(best.certified()).isTrue();
    assertThat(best.warnings()).isEmpty();
    assertThat(IntStream.range(0, 4).map(best::partOf)).containsExactly(0, 0, 1, 0);
    assertThat(best.toGeoJson()).contains("\"edge\":1", "\"terminals\":[\"x\",\"z\"]");
  }

  @Test
  void theCurveRisesFromNothingToTheBudget() {
    Problem star = star(3, 4, 5).build();

    assertThat(Multicut.curve(star, 6, EXACT))
        .extracting(
            CoverSolution::cutWeight, CoverSolution::separatedWeight, CoverSolution::partCount)
        .containsExactly(tuple(0.0, 0.0, 1), tuple(3.0, 11.0, 2), tuple(4.0, 110.0, 2));
    assertThat(Multicut.curve(star)).last().returns(111.0, CoverSolution::separatedWeight);
  }

  @Test
  void verticesAreClosedAndArrowsLeaveNoParts() {
    Problem.Builder star = star(3, 4, 5).cut("nodes").vertexWeight(0, 2).orientation("NATURAL");
    CoverSolution best = Multicut.cover(star.twoWay(0).twoWay(1).twoWay(2).build(), 2);

    assertThat(best.closedVertices()).containsExactly(0);
    assertThat(best.separatedPairCount()).isEqualTo(4);
    assertThat(best.hasParts()).isFalse();
  }

  @Test
  void onlyABudgetSkipsInseparablePairsByDefault() {
    Problem.Builder star = star(3, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    CoverSolution best = Multicut.cover(star.build(), 9);

    assertThat(List.of(best.separatedWeight(), best.totalPairWeight()))
        .containsExactly(11.0, 111.0);
    assertThat(best.warnings()).singleElement().asString().contains("'y' and 'z'");
    assertThat(Multicut.curve(star.build())).hasSize(2);
    assertThatIllegalArgumentException().isThrownBy(() -> Multicut.solve(star.build()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multicut.cover(star.refuseInseparablePairs().build(), 9))
        .withMessageContaining("'y' and 'z'");
  }

  @Test
  void badInputIsNamed() {
    Problem star = star(3, 4, 5).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multicut.cover(star, -1))
        .withMessageContaining("budget is -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multicut.curve(star, Double.NaN, EXACT))
        .withMessageContaining("budget is NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multicut.cover(star, 3, EXACT.withMethod("scheme")))
        .withMessageContaining("'scheme'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> star(3, 4, 5).pair("x", "y", -1))
        .withMessageContaining("'x' and 'y' is -1");
  }

  @Test
  void anInterruptCancels() {
    Problem star = star(3, 4, 5).build();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Multicut.cover(star, 4)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  /** Other languages call through reflection, which needs a public class to declare the method. */
  @Test
  void everyPublicMethodOfASolutionIsDeclaredByAPublicClass() {
    assertThat(
            Stream.of(Solution.class, CoverSolution.class)
                .flatMap(type -> Stream.of(type.getMethods())))
        .noneMatch(method -> method.getDeclaringClass() == CutSolution.class);
  }
}
