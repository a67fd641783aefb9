package multicut.demo;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import multicut.demo.Loader.Schema;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Runs the procedure through Cypher, and prints the markers that it leaves. */
final class Report {
  private static final int LISTED = 100;

  private Report() {}

  static void solve(
      GraphDatabaseService database, Schema schema, Arguments arguments, PrintStream out) {
    String call =
        """
        CALL multicut.approximate({relationshipWeightProperty: '%s', terminalProperty: 'zone',
          epsilon: %s, timeLimitSeconds: %s%s})"""
            .formatted(
                schema.weight(),
                plain(arguments.epsilon()),
                plain(arguments.seconds()),
                arguments.pairs().isEmpty() ? "" : ", pairs: $pairs");
    out.println("\n" + call + "\n");
    try (Transaction transaction = database.beginTx()) {
      Map<String, ?> summary = transaction.execute(call, Map.of("pairs", arguments.pairs())).next();
      Result cut =
          transaction.execute(
              """
              MATCH (a)-[r {cut: true}]->(b)
              RETURN a.name AS a, b.name AS b, r[$weight] AS weight ORDER BY a, b""",
              Map.of("weight", schema.weight()));
      long listed = 0;
      for (; cut.hasNext() && listed < LISTED; listed++) {
        Map<String, ?> row = cut.next();
        out.println(
            "  cut  %s - %s  (%s)".formatted(row.get("a"), row.get("b"), plain(row.get("weight"))));
      }
      if (cut.hasNext()) {
        out.println("  ... the first " + listed + " of " + summary.get("cutSize"));
      }
      cut.close();
      out.println(
          "\n%s relationships of weight %s separate the terminals. No cut weighs less than %s: %s."
              .formatted(
                  summary.get("cutSize"),
                  plain(summary.get("cutWeight")),
                  plain(summary.get("lowerBound")),
                  Objects.equals(summary.get("certified"), true) ? "certified" : "not certified"));
      if (summary.get("warnings") instanceof List<?> warnings) {
        warnings.forEach(warning -> out.println("Warning: " + warning));
      }
      transaction.commit();
    }
  }

  private static String plain(@Nullable Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
