package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import multicut.model.Terminals;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each table holds 11 trips at x, 110 at y and 101 at z, whose roads weigh 3, 4 and 5. */
class TripFormatsTest extends WithSamples {
  private JsonNode withBudget(int budget, Path trips, Object... flags) {
    return Cli.solve(samples.star(), "--pairs", trips, "--budget", budget, flags);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",x,y,z/x,5,10,1/y,0,0,59.5/z,0,40.5,0",
        ",,zone,x,y,z/,,x,5,10,1/,,y,0,0,59.5/,,z,0,40.5,0",
        "Trips in May//from \\ to;z;x;y/x;1;;10/y;59,5;;/z;;;40,5",
        "Sum of trips,Column Labels,,,/Row Labels,x,y,z,Grand Total/x,,10,1,11/y,,,59.5,59.5/z,,40.5,,40.5/Grand Total,,50.5,60.5,111"
      })
  void aSquareMatrixIsATripTable(String matrix) {
    Path file = samples.write("od.csv", matrix.replace('/', '\n'));

    assertThat(withBudget(4, file).get("separatedWeight").asDouble()).isEqualTo(110);
    assertThat(withBudget(3, file).get("totalPairWeight").asDouble()).isEqualTo(111);
  }

  @Test
  void emptyCellsAreZerosWhereMostAreEmpty() {
    Path file = samples.write("od.csv", "o,d,trips\nx,y,\nx,z,\ny,z,7\n");

    assertThat(withBudget(4, file).get("warnings").toString()).contains("2 rows of", "counts as 0");
  }

  @Test
  void aMatrixHasItsOriginsInItsRows() {
    samples.write("edges.csv", "u,v,weight\na,b,1\nb,a,2\n");

    assertThat(
            Cli.weight(
                folder, "--one-way", "--pairs", samples.write("od.csv", ",a,b\na,0,0\nb,3,0\n")))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,10/y,z,5          | no header with 'origin' & '10' has a column and no row
          ,x,y,z/x,0,1,2/y,1,0,2 | 'z' has a column and no row
          ,x,y/x,0,many/y,1,0   | line 2, column 'y' & 'many' is no number
          ,x,y/x,0,-1/y,1,0     | line 2, column 'y' & is -1
          o,d,trips/x,y,/y,z,1  | line 2 & is empty
          """)
  void aTableThatIsNeitherIsRefused(String table, String words) {
    Cli.run("solve", samples.star(), "--pairs", samples.write("od.csv", table.replace('/', '\n')))
        .assertRefused(words.split(" & "));
  }

  @Test
  void omxHasSeveralMatricesAndNamesItsZones() throws IOException {
    Path omx = Samples.named("trips.omx");

    assertThat(withBudget(4, omx, "--column", "trips=am").get("separatedWeight").asDouble())
        .isEqualTo(110.1);
    assertThat(withBudget(4, omx, "--column", "trips=pm").get("totalPairWeight").asDouble())
        .isEqualTo(5);
    Cli.run("solve", samples.star(), "--pairs", omx).assertRefused("--column trips=NAME: am, pm");
    Cli.run(
            "solve",
            samples.star(),
            "--pairs",
            samples.write("half.omx", Arrays.copyOf(Files.readAllBytes(omx), 900)))
        .assertRefused("half.omx", "cut short");
    Cli.run("info", omx).assertRefused("--pairs");
  }

  @Test
  void aLogOfTripsMayHaveMoreRowsThanThereMayBePairs() {
    Path log = samples.write("log.csv", "o,d\n" + "x,y\ny,z\n".repeat(Terminals.MAX_PAIRS / 2 + 1));

    assertThat(withBudget(4, log).get("separatedWeight").asLong())
        .isEqualTo(Terminals.MAX_PAIRS + 2);
  }
}
