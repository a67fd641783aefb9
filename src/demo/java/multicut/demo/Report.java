package multicut.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import multicut.demo.Loader.Schema;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Runs the procedures through Cypher, and shows the markers that they leave. */
record Report(GraphDatabaseService database, Schema schema, Arguments arguments, PrintStream out) {
  private static final int LISTED = 40;

  String viewQuery() {
    return "CALL multicut.view({" + keys() + "})";
  }

  /** The bound is the one that solving proved. */
  void writeMap(double lowerBound) {
    String svg =
        String.valueOf(
            single("CALL multicut.svg({" + keys() + ", lowerBound: " + lowerBound + "})")
                .get("svg"));
    Path file = arguments.map().toAbsolutePath();
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, svg);
    } catch (IOException unwritable) {
      throw new BadInput(
          "The map cannot be written to " + file + ". Name another file with --map.");
    }
    out.println("The map is in " + arguments.map() + ".");
  }

  /** Returns the lower bound. */
  double solve() {
    String call = "CALL multicut.approximate({" + keys() + limits() + "})";
    out.println("\n" + call + "\n");
    Map<String, ?> summary = single(call);
    try (Transaction transaction = database.beginTx()) {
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
    }
    return ((Number) requireNonNull(summary.get("lowerBound"))).doubleValue();
  }

  @SuppressWarnings("try")
  private Map<String, ?> single(String query) {
    try (Ticker ticker = new Ticker(database, out)) {
      return database.executeTransactionally(query, Map.of(), Result::next);
    }
  }

  /** Written out, with no parameters, so that the query can be pasted into Browser. */
  private String keys() {
    String pairs =
        arguments.pairs().stream()
            .map(pair -> pair.stream().map(Report::literal).toList().toString())
            .collect(Collectors.joining(", ", ", pairs: [", "]"));
    return "relationshipWeightProperty: '"
        + schema.weight()
        + "', terminalProperty: 'zone'"
        + (arguments.pairs().isEmpty() ? "" : pairs)
        + (arguments.joinsCrossings() ? ", crossings: 'join'" : "");
  }

  private String limits() {
    return ", method: "
        + literal(arguments.method())
        + ", epsilon: "
        + plain(arguments.epsilon())
        + ", timeLimitSeconds: "
        + plain(arguments.seconds());
  }

  private static String literal(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private static String plain(@Nullable Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
