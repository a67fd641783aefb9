package multicut;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Field;
import java.util.stream.Stream;
import multicut.neo4j.view.CoverRow;
import multicut.neo4j.view.SummaryRow;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;

/** The command line's JSON has every column of the procedure that does the same. */
class ColumnsTest extends WithSamples {
  @Test
  void forAMulticut() {
    assertHasColumns(Cli.solve(Samples.named("town.osm"), "3", "4"), SummaryRow.class);
  }

  @Test
  void forABudget() {
    assertHasColumns(Cli.solve(samples.star(), "--budget", "3.5"), CoverRow.class);
  }

  private static void assertHasColumns(JsonNode result, Class<?> row) {
    assertThat(result.fieldNames())
        .toIterable()
        .containsAll(Stream.of(row.getFields()).map(Field::getName).toList());
  }
}
