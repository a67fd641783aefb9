package multicut.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.cli.ServeCommand;
import multicut.cli.Shell;
import multicut.cli.database.CypherCall;
import multicut.cli.question.Asking;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.QuestionFile;
import multicut.cli.question.ReadingFlags;
import multicut.cli.workbench.Workbench;
import multicut.demo.DemoLoader.Names;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.tables.CsvReader;
import multicut.files.tables.TableFile;
import multicut.model.BadInput;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import org.neo4j.graphdb.QueryExecutionException;

/** Loads a network into a throw-away Neo4j, cuts it through Cypher, and prints the cut. */
public final class Demo {
  private Demo() {}

  public static void main(String[] words) {
    try {
      run(System.out, words);
    } catch (BadInput | QueryExecutionException refused) {
      System.err.println(
          refused instanceof BadInput input ? BadKeys.withFlags(input) : refused.getMessage());
      System.exit(2);
    } catch (IOException unreadable) {
      System.err.println("A file cannot be read: " + unreadable.getMessage());
      System.exit(2);
    }
  }

  static void run(PrintStream out, String... words) throws IOException {
    Arguments arguments = Arguments.parse(words);
    if (arguments.help) {
      arguments.parser().usage(out);
      return;
    }
    Warnings notes = new Warnings(Spelling.FLAGS);
    Configuration keys = arguments.question.typedKeys(notes);
    if (keys.has(Keys.BUDGET)) {
      throw new BadInput("The demo separates every pair. Take budget out of the question.");
    }
    Optional<Integer> port = arguments.port();
    if (arguments.map.toString().matches("(?i).*\\.html?")) {
      throw new BadInput(
          "The demo draws SVG. For an HTML map, run: java -jar target/multicut-cli.jar solve");
    }
    boolean builtIn = arguments.question.origin().file().toString().equals(Arguments.BUILT_IN);

    FileNetwork file =
        builtIn ? europe(arguments.question.reading(), out) : arguments.question.read(notes);
    boolean onlyServes = port.isPresent() && !arguments.question.choosesTerminals(file, keys);
    NetworkQuestion asked = new Asking(arguments.question, keys, notes).toStore(file, onlyServes);
    List<String> terminals = asked.question().network().terminals().names();
    out.println(
        "Starting Neo4j. "
            + (onlyServes
                ? "Two nodes serve as example terminals: "
                : keys.has(Keys.MAIN_ROADS) ? "Entrances: " : "Terminals: ")
            + BadInput.shorten(String.join(", ", terminals))
            + ".");
    Names names = builtIn ? Names.RAIL : Names.GENERAL;
    try (ScratchDatabase scratch =
        port.isPresent() ? BrowserServer.start(port.get()) : ScratchDatabase.embedded()) {
      CypherCall call = new DemoLoader(scratch.database(), names, asked, out).load(notes);
      notes.toList().forEach(out::println);
      Report report = new Report(scratch.database(), call, names.weight(), out);
      double lowerBound = report.solve();
      if (asked.geography().isPresent()) {
        report.writeMap(arguments.map, lowerBound, asked.exits().length > 0);
      }
      if (port.isPresent()) {
        out.println("\nNeo4j Browser: " + BrowserServer.address(port.get()));
        out.println("               Press Connect. There is no password.");

        out.println("Question:      " + CypherCall.parameter(call.keys()));
        out.println("Picture:       CALL multicut.view($q)");
        Path question =
            Files.writeString(
                scratch.home().resolve("question.json"), QuestionFile.text(call.keys()));
        out.println(
            "Map:           java -jar target/multicut-cli.jar verify %s --question \"%s\" --map cut.html"
                .formatted(BrowserServer.boltAddress(port.get()), question));
        out.println("Import folder: " + BrowserServer.imports(scratch.home()));
        PrintWriter printer = new PrintWriter(out, true, UTF_8);
        Shell shell = new Shell(printer, printer, false, Map.of(), prompt -> Optional.empty());
        Optional<Workbench> workbench =
            asked.geography().isPresent()
                ? Optional.of(
                    ServeCommand.start(
                        shell,
                        BrowserServer.boltAddress(port.get()),
                        "--question",
                        question.toString()))
                : Optional.empty();
        workbench.ifPresent(own -> out.println("Workbench:     " + own.address()));
        out.println("Press Ctrl+C to stop. The database is thrown away.");
        scratch.awaitShutdown();
        workbench.ifPresent(Workbench::close);
      }
    }
  }

  private static FileNetwork europe(ReadingFlags flags, PrintStream out) throws IOException {
    out.println("European rail: real cities, illustrative capacities in trains per day.");
    // Its coordinates are known to be degrees.
    Reading reading = flags.reading(out::println, guess -> {});
    FileNetwork file =
        CsvReader.read(
            TableFile.of(bundled("edges.csv"), reading, "edges"),
            Optional.of(bundled("nodes.csv")),
            Optional.empty(),
            reading);
    Attributes columns = file.links().table();
    Nodes cities = file.nodes();
    return file.with(
            new Nodes(cities.ids(), cities.ids(), cities.table(), cities.positions()),
            file.links().withTable(columns.with("weight", columns.column("illustrative_capacity"))))
        .where(reading);
  }

  private static Source bundled(String name) {
    return new Source(
        name, 0, () -> requireNonNull(Demo.class.getResourceAsStream("europe/" + name), name));
  }
}
