package multicut.demo;

import java.io.PrintStream;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.neo4j.graphdb.GraphDatabaseService;

/** While it is open, prints what a running call reports to {@code SHOW TRANSACTIONS}. */
final class Ticker implements AutoCloseable {
  private static final int PERIOD_SECONDS = 2;
  private static final String QUERY =
      "SHOW TRANSACTIONS YIELD statusDetails WHERE statusDetails STARTS WITH 'multicut'";

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored")
  Ticker(GraphDatabaseService database, PrintStream out) {
    timer.scheduleWithFixedDelay(
        () ->
            database
                .executeTransactionally(
                    QUERY,
                    Map.of(),
                    rows -> rows.<String>columnAs("statusDetails").stream().toList())
                .forEach(status -> out.println("  " + status)),
        PERIOD_SECONDS,
        PERIOD_SECONDS,
        TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    timer.shutdown();
  }
}
