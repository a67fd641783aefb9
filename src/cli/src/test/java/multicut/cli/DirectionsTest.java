package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import multicut.testing.Cli;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each link runs from a to b, and the weights are powers of two, so a cut's weight tells its links.
 */
class DirectionsTest extends WithSamples {
  private List<Double> thereAndBack(String table, String... flags) {
    samples.write("edges.csv", "u,v," + table.replace("/", "\na,b,"));
    return List.of(
        Cli.weight(folder, "--pair", "a", "b", flags),
        Cli.weight(folder, "--pair", "b", "a", flags));
  }

  @ParameterizedTest
  @CsvSource({"F, 3, 2", "T, 2, 3", "2, 3, 3", "reversible, 3, 3", "yes;no, 3, 3", "FT;1, 3, 2"})
  void aCodeGivesTheDirection(String code, double there, double back) {
    assertThat(thereAndBack("weight,dir/2,B/1," + code, "--one-way-column", "dir"))
        .containsExactly(there, back);
  }

  @Test
  void aColumnThatMayHoldPostgresBooleansIsRefused() {
    samples.write("edges.csv", "u,v,dir\na,b,t\na,b,f\n");

    Cli.run("solve", folder, "a", "b", "--one-way-column", "dir")
        .assertRefused("only t or f", "true and false");
  }

  @Test
  void theWayBackExistsWhereItsWeightIsZeroOrMore() {
    assertThat(thereAndBack("weight,back/1,2/4,-1/-1,8/16,", "--reverse-weight", "back"))
        .containsExactly(21.0, 10.0);
    assertThat(Cli.warnings(folder, "a", "b", "--reverse-weight", "back"))
        .contains("1 links have no 'back'");
    assertThat(Cli.weight(folder, "a", "b", "--reverse-weight", "back")).isEqualTo(31);
    Cli.run("solve", folder, "a", "b", "--reverse-weight", "back", "--weight", "none")
        .assertRefused("--reverse-weight", "--weight");
  }

  @Test
  void aOneWayColumnGoesBeforeTheWeights() {
    assertThat(
            thereAndBack(
                "weight,back,dir/1,2,B/4,8,FT/16,32,TF",
                "--reverse-weight",
                "back",
                "--one-way-column",
                "dir"))
        .containsExactly(5.0, 34.0);
  }
}
