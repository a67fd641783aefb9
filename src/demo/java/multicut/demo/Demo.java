package multicut.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import multicut.demo.Loader.Schema;
import multicut.model.BadInput;
import org.neo4j.graphdb.QueryExecutionException;

/** Loads a network into a throw-away Neo4j, cuts it through Cypher, and prints the cut. */
public final class Demo {
  private Demo() {}

  public static void main(String[] words) throws IOException {
    try {
      run(System.out, words);
    } catch (BadInput | QueryExecutionException refused) {
      System.err.println(refused.getMessage());
      System.exit(2);
    }
  }

  static void run(PrintStream out, String... words) throws IOException {
    if (List.of(words).contains("--help")) {
      out.println(Arguments.USAGE);
      return;
    }
    Arguments arguments = Arguments.parse(words);
    CsvNetwork network;
    Schema schema;
    if (arguments.folder().isPresent()) {
      network = CsvNetwork.read(arguments.folder().get(), arguments.weightColumn(), out::println);
      schema = Schema.GENERAL;
    } else {
      out.println("European rail: real cities, illustrative capacities in trains per day.");
      network = CsvNetwork.europe(out::println);
      schema = Schema.RAIL;
    }
    Map<String, String> zoneOfPlace = Zones.resolve(arguments.terminals(), network);
    out.println(
        "Starting Neo4j. Terminals: "
            + String.join(", ", zoneOfPlace.values().stream().distinct().sorted().toList())
            + ".");
    try (ScratchDatabase scratch =
        arguments.port().isPresent()
            ? BrowserServer.start(arguments.port().getAsInt())
            : ScratchDatabase.embedded()) {
      new Loader(scratch.database(), schema, out).load(network, zoneOfPlace);
      Report report = new Report(scratch.database(), schema, arguments, out);
      double lowerBound = report.solve();
      if (network.places().values().stream().anyMatch(place -> place.position().isPresent())) {
        report.writeMap(lowerBound);
      }
      if (arguments.port().isPresent()) {
        out.println("\nNeo4j Browser: " + BrowserServer.address(arguments.port().getAsInt()));
        out.println("               Press Connect. There is no password.");
        out.println("First query:   " + report.viewQuery());
        out.println("Press Ctrl+C to stop. The database is thrown away.");
        scratch.awaitShutdown();
      }
    }
  }
}
