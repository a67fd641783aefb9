package multicut.neo4j;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import multicut.Multicut;
import multicut.graph.Cancellation;
import multicut.graph.Memory;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.UserFunction;
import org.neo4j.procedure.memory.ProcedureMemory;

/** The Cypher interface. */
public final class MulticutProcedures {
  private static final String KEYS =
      "The network (nodeLabels, relationshipTypes, relationshipWeightProperty), the terminals"
          + " (terminalLabel, terminalProperty, terminals, pairs), epsilon, and more.";

  @Context public Transaction transaction;
  @Context public TerminationGuard guard;
  @Context public ProcedureMemory memory;
  @Context public StatusDetailsAccessor status;

  @Procedure(name = "multicut.approximate", mode = Mode.WRITE)
  @Description(
      "Finds a cheapest set of relationships that separates pairs of terminals, within a proven"
          + " factor of 1 + epsilon, and marks it with cut: true.")
  public Stream<SummaryRow> approximate(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Solving.write(call)));
  }

  @Procedure(name = "multicut.approximate.stats", mode = Mode.READ)
  @Description("Solves as multicut.approximate does and yields the summary, but writes nothing.")
  public Stream<SummaryRow> stats(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Solving.stats(call)));
  }

  @Procedure(name = "multicut.approximate.stream", mode = Mode.READ)
  @Description("Solves as multicut.approximate does and yields each cut relationship, unmarked.")
  public Stream<CutRow> stream(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, Solving::stream);
  }

  @Procedure(name = "multicut.approximate.estimate", mode = Mode.READ)
  @Description("Counts the network and yields the memory that solving it takes, without solving.")
  public Stream<EstimateRow> estimate(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Estimation.of(call)));
  }

  @Procedure(name = "multicut.verify", mode = Mode.READ)
  @Description("Audits the cut markers as they stand, and gives a path for each pair still joined.")
  public Stream<VerifyRow> verify(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Verification.of(call)));
  }

  @Procedure(name = "multicut.embed", mode = Mode.WRITE)
  @Description("Draws the network on a surface, and stores that as rotation properties.")
  public Stream<EmbedRow> embed(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Embedder.write(call)));
  }

  @Procedure(name = "multicut.embed.stats", mode = Mode.READ)
  @Description("Draws the network on a surface and yields its genus, but writes nothing.")
  public Stream<EmbedRow> embedStats(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Embedder.stats(call)));
  }

  @Procedure(name = "multicut.explain", mode = Mode.READ)
  @Description("Runs the scheme and yields its arcs, skeleton, portals and curves.")
  public Stream<ExplainRow> explain(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, Solving::explain);
  }

  @Procedure(name = "multicut.view", mode = Mode.READ)
  @Description(
      "The marked cut as a small virtual graph for Neo4j Browser: its parts, or its surroundings.")
  public Stream<ViewRow> view(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(ViewRow.of(call)));
  }

  @Procedure(name = "multicut.geojson", mode = Mode.READ)
  @Description("The marked cut, the terminals and optionally the network, as GeoJSON.")
  public Stream<GeoJsonRow> geoJson(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Maps.geoJson(call)));
  }

  @Procedure(name = "multicut.svg", mode = Mode.READ)
  @Description("A map of the marked cut as SVG, with its weight and a lower bound.")
  public Stream<SvgRow> svg(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Maps.svg(call)));
  }

  @UserFunction("multicut.version")
  @Description("The version of the multicut plugin.")
  public String version() {
    return Multicut.version();
  }

  /** The memory stays charged until the rows have been consumed. */
  private <T> Stream<T> run(@Nullable Map<String, Object> given, Function<Call, Stream<T>> body) {
    TransactionHost host = new TransactionHost(guard, memory.newTracker(), status);
    Cancellation cancellation = Cancellation.watch(host::checkCancelled);
    try {
      Warnings warnings = new Warnings();
      ConfigurationMap map = new ConfigurationMap(given == null ? Map.of() : given, warnings);
      Call call =
          new Call(
              transaction,
              host,
              new Memory(host, () -> true),
              Configuration.read(map, warnings),
              warnings,
              System.nanoTime());
      host.report("reading");
      return body.apply(call).onClose(host::close);
    } catch (RuntimeException failure) {
      host.close();
      throw Refusal.explaining(failure);
    } finally {
      cancellation.close();
    }
  }
}
