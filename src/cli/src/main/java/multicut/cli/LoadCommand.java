package multicut.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import multicut.cli.database.CypherCall;
import multicut.cli.database.Loader;
import multicut.cli.database.Schema;
import multicut.cli.database.Server;
import multicut.cli.database.StoredGraph;
import multicut.cli.database.StoredTrips;
import multicut.cli.question.Asking;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.QuestionFlags;
import multicut.files.FileNetwork;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "load",
    description = "Puts the network into your Neo4j, and prints the query to run next.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class LoadCommand implements Subcommand {
  private record Loaded(Loader.Outcome outcome, Optional<String> tripType) {}

  @Option(
      names = "--uri",
      paramLabel = "URI",
      description = "The server (default: NEO4J_URI, or else neo4j://localhost).")
  Optional<String> uri = Optional.empty();

  @Mixin LoginFlags login = new LoginFlags();

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description =
          "The nodes' label, which also names the relationships' type (default: from the file's name).")
  Optional<String> label = Optional.empty();

  @Option(
      names = "--replace",
      description = "Delete what an earlier load put under this label, if that differs.")
  boolean replaces;

  @Mixin QuestionFlags question = new QuestionFlags(key -> !Keys.OF_A_DATABASE.contains(key));
  @Mixin CurveFlag curve = new CurveFlag();

  @Override
  public int run(Shell shell) throws IOException {
    Path path = question.origin().file();
    Warnings warnings = new Warnings(Spelling.FLAGS);
    Configuration keys = question.typedKeys(warnings, curve::addTo);
    Schema schema = label.map(Schema::labelled).orElseGet(() -> Schema.forFile(path));
    shell.progress("reading " + path);
    FileNetwork file = question.read(warnings);
    NetworkQuestion asked = new Asking(question, keys, warnings).toStore(file, true);

    StoredGraph graph = new StoredGraph(asked);
    Optional<StoredTrips> trips = StoredTrips.of(asked);
    Loaded loaded =
        server(shell)
            .run(
                transactions -> {
                  Loader loader = new Loader(transactions, schema, graph, shell::progress);
                  return new Loaded(loader.load(replaces, warnings), trips.map(loader::load));
                });
    shell.print(
        "// %s %d (:%s) nodes and %d [:%s] relationships.%s Next%s:"
            .formatted(
                loaded.outcome == Loader.Outcome.LOADED
                    ? "Loaded"
                    : "The database already holds these",
                graph.nodeCount(),
                schema.label(),
                graph.linkCount(),
                schema.type(),
                loaded
                    .tripType
                    .map(
                        type ->
                            " The trips are %d [:%s].".formatted(trips.orElseThrow().count(), type))
                    .orElse(""),
                question.choosesTerminals(file, keys)
                    ? ""
                    : ", with your own nodes in place of these two"));
    CypherCall call = CypherCall.onCopy(asked, schema, loaded.tripType, warnings);
    (curve.isSet ? call.curve() : call.solve()).lines().forEach(shell::print);
    shell.warn(warnings);
    return Main.DONE;
  }

  private Server server(Shell shell) {
    String address = uri.orElse(shell.environment().getOrDefault("NEO4J_URI", "neo4j://localhost"));
    return login.server(address, Server.Use.LOADING, shell);
  }
}
