package multicut.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import multicut.cli.database.CypherCall;
import multicut.files.columns.Numerals;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Keys;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Runs the procedures through Cypher, and shows the markers that they leave. */
record Report(
    GraphDatabaseService database, CypherCall call, String weightProperty, PrintStream out) {
  private static final int LISTED = 40;

  /** Draws the map, with the lower bound that {@link #solve} returned in its legend. */
  void writeMap(Path map, double lowerBound, boolean hasExits) {
    Configuration keys =
        call.keys()
            .with(Keys.LOWER_BOUND, lowerBound)
            .with(Keys.EXIT_LABEL, Optional.of(DemoLoader.EXIT).filter(any -> hasExits));
    String svg =
        String.valueOf(
            single("CALL multicut.svg($q)", new CypherCall(keys, call.schema())).get("svg"));
    Path file = map.toAbsolutePath();
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, svg);
    } catch (IOException unwritable) {
      throw new BadInput(
          "The map cannot be written to " + file + ". Name another file with --map.");
    }
    out.println("The map is in " + map + ".");
  }

  /** Calls {@code multicut.approximate}, prints its summary, and returns the lower bound. */
  double solve() {
    String query = "CALL multicut.approximate($q)";
    out.println("\n" + CypherCall.parameter(call.keys()) + "\n" + query + "\n");
    Map<String, ?> summary = single(query, call);
    try (Transaction transaction = database.beginTx()) {
      Result cut =
          transaction.execute(
              """
              MATCH (a)-[r {cut: true}]->(b)
              RETURN coalesce(r.name + ': ', '') + coalesce(a.name, a.id) + ' - ' + coalesce(b.name, b.id) AS link,
                r[$weight] AS weight ORDER BY link""",
              Map.of("weight", weightProperty));
      long listed = 0;
      for (; cut.hasNext() && listed < LISTED; listed++) {
        Map<String, ?> row = cut.next();
        out.println("  cut  %s  (%s)".formatted(row.get("link"), plain(row.get("weight"))));
      }
      if (cut.hasNext()) {
        out.println("  ... the first " + listed + " of " + summary.get("cutSize"));
      }
      cut.close();
      transaction
          .execute(
              "MATCH (n {cut: true}) RETURN coalesce(n.name, n.id) AS name ORDER BY name LIMIT "
                  + LISTED)
          .forEachRemaining(row -> out.println("  close  " + row.get("name")));
      if (call.keys().has(Keys.EXISTING)) {
        out.println(
            "  The list holds what was cut already. The count and the weight leave that out.");
      }
      out.println(
          "\n%s %s of weight %s %s. No cut weighs less than %s: %s."
              .formatted(
                  summary.get("cutSize"),
                  call.keys().kindOfRules().closesVertices() ? "closures" : "relationships",
                  plain(summary.get("cutWeight")),
                  call.keys().has(Keys.MAIN_ROADS)
                      ? "stop the shortcuts"
                      : "separate the terminals",
                  plain(summary.get("lowerBound")),
                  Objects.equals(summary.get("certified"), true) ? "certified" : "not certified"));
      if (summary.get("warnings") instanceof List<?> warnings) {
        warnings.forEach(warning -> out.println("Warning: " + warning));
      }
    }
    return ((Number) requireNonNull(summary.get("lowerBound"))).doubleValue();
  }

  @SuppressWarnings("try")
  private Map<String, ?> single(String query, CypherCall asked) {
    Map<String, Object> parameters =
        database.executeTransactionally(
            "RETURN " + CypherCall.map(asked.keys()) + " AS q", Map.of(), Result::next);
    try (Ticker ticker = new Ticker(database, out)) {
      return database.executeTransactionally(query, parameters, Result::next);
    }
  }

  private static String plain(@Nullable Object value) {
    return value instanceof Number number ? Numerals.plain(number) : String.valueOf(value);
  }
}
