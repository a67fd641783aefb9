package multicut.neo4j;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import multicut.Multicut;
import multicut.model.Budget;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.config.TransactionHost;
import multicut.neo4j.read.Estimation;
import multicut.neo4j.read.StoredNetwork;
import multicut.neo4j.view.AlternativeRow;
import multicut.neo4j.view.CertificateRow;
import multicut.neo4j.view.CoverCutRow;
import multicut.neo4j.view.CoverRow;
import multicut.neo4j.view.CurveRow;
import multicut.neo4j.view.CutRow;
import multicut.neo4j.view.EmbedRow;
import multicut.neo4j.view.EstimateRow;
import multicut.neo4j.view.ExplainRow;
import multicut.neo4j.view.GeoJsonRow;
import multicut.neo4j.view.Maps;
import multicut.neo4j.view.ReviewRow;
import multicut.neo4j.view.SensitivityRow;
import multicut.neo4j.view.SummaryRow;
import multicut.neo4j.view.SvgRow;
import multicut.neo4j.view.VerifyRow;
import multicut.neo4j.view.ViewRow;
import multicut.neo4j.write.WriteLocks;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.resources.Cancellation;
import multicut.resources.Memory;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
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

/**
 * The Cypher interface. Each procedure hands a {@link Call}, which holds the checked configuration,
 * to the class that does its work.
 */
public final class MulticutProcedures {
  private static final String KEYS =
      "The network (nodeLabels, relationshipTypes, relationshipWeightProperty), the terminals"
          + " (terminalLabel, terminalProperty, terminals, pairs), the rules (orientation, cut), epsilon, and more.";

  private static final String COVER_KEYS =
      "The budget, the pairs with their weights (pairs, pairRelationshipType, pairWeightProperty) or facilities and populationProperty,"
          + " and the other keys of multicut.approximate.";

  @Context public GraphDatabaseService database;
  @Context public Transaction transaction;
  @Context public TerminationGuard guard;
  @Context public ProcedureMemory memory;
  @Context public StatusDetailsAccessor status;

  @Procedure(name = "multicut.approximate", mode = Mode.WRITE)
  @Description(
      "Finds a cheapest set of relationships or nodes that separates pairs of terminals, within a"
          + " proven factor of 1 + epsilon, and marks it with cut: true.")
  public Stream<SummaryRow> approximate(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(ApproximateCall.write(call)));
  }

  @Procedure(name = "multicut.approximate.stats", mode = Mode.READ)
  @Description("Solves as multicut.approximate does and yields the summary, but writes nothing.")
  public Stream<SummaryRow> stats(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(ApproximateCall.stats(call)));
  }

  @Procedure(name = "multicut.approximate.stream", mode = Mode.READ)
  @Description(
      "Solves as multicut.approximate does and yields each cut relationship and closed node, unmarked.")
  public Stream<CutRow> stream(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, ApproximateCall::stream);
  }

  @Procedure(name = "multicut.approximate.estimate", mode = Mode.READ)
  @Description("Counts the network and yields the memory that solving it takes, without solving.")
  public Stream<EstimateRow> estimate(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(new EstimateRow(Estimation.of(call))));
  }

  @Procedure(name = "multicut.cover", mode = Mode.WRITE)
  @Description(
      "Spends at most the budget on the cut that separates the most pair weight, with a proven"
          + " upper bound, and marks it with cut: true.")
  public Stream<CoverRow> cover(
      @Name(value = "configuration", defaultValue = "{}", description = COVER_KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(CoverCall.write(call)));
  }

  @Procedure(name = "multicut.cover.stats", mode = Mode.READ)
  @Description("Solves as multicut.cover does and yields the summary, but writes nothing.")
  public Stream<CoverRow> coverStats(
      @Name(value = "configuration", defaultValue = "{}", description = COVER_KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(CoverCall.stats(call)));
  }

  @Procedure(name = "multicut.cover.stream", mode = Mode.READ)
  @Description(
      "Solves as multicut.cover does and yields each cut relationship and closed node, unmarked.")
  public Stream<CoverCutRow> coverStream(
      @Name(value = "configuration", defaultValue = "{}", description = COVER_KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, CoverCall::stream);
  }

  @Procedure(name = "multicut.cover.curve", mode = Mode.READ)
  @Description(
      "Yields each budget that separates more than a smaller one, with its cut and its upper bound.")
  public Stream<CurveRow> coverCurve(
      @Name(value = "configuration", defaultValue = "{}", description = COVER_KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(withBudgetOrUnlimited(configuration), CoverCall::curve);
  }

  @Procedure(name = "multicut.sensitivity", mode = Mode.READ)
  @Description(
      "Solves, and yields for each member of the cut what it costs to spare it, and what takes its place.")
  public Stream<SensitivityRow> sensitivity(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, ApproximateCall::sensitivity);
  }

  @Procedure(name = "multicut.alternatives", mode = Mode.READ)
  @Description(
      "Yields up to count cuts that differ in a quarter of their members, the best first. It takes a budget too.")
  public Stream<AlternativeRow> alternatives(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(
        configuration,
        call ->
            call.keys().has(Keys.BUDGET)
                ? CoverCall.alternatives(call)
                : ApproximateCall.alternatives(call));
  }

  @Procedure(name = "multicut.certificate", mode = Mode.READ)
  @Description(
      "Solves, and yields a proof of the bound that multicut-check.jar checks. It takes a budget too.")
  public Stream<CertificateRow> certificate(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(
        configuration,
        call ->
            Stream.of(
                call.keys().has(Keys.BUDGET)
                    ? CoverCall.certificate(call)
                    : ApproximateCall.certificate(call)));
  }

  @Procedure(name = "multicut.verify", mode = Mode.READ)
  @Description(
      "Audits the markers as they stand: what they separate, and a path for each pair still joined.")
  public Stream<VerifyRow> verify(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(VerifyRow.of(call)));
  }

  @Procedure(name = "multicut.verify.stream", mode = Mode.READ)
  @Description(
      "Yields whether each marker is needed, and the cheapest additions that close every leak, each with a route.")
  public Stream<ReviewRow> verifyStream(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, ApproximateCall::review);
  }

  @Procedure(name = "multicut.lock", mode = Mode.WRITE)
  @Description(
      "Waits for calls that write these markers, and keeps others waiting until this transaction ends.")
  public void lock(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    run(configuration, call -> Stream.of(WriteLocks.forMarkers(call))).close();
  }

  @Procedure(name = "multicut.embed", mode = Mode.WRITE)
  @Description("Draws the network on a surface, and stores that as rotation properties.")
  public Stream<EmbedRow> embed(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(EmbedCall.write(call)));
  }

  @Procedure(name = "multicut.embed.stats", mode = Mode.READ)
  @Description("Draws the network on a surface and yields its genus, but writes nothing.")
  public Stream<EmbedRow> embedStats(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(EmbedCall.stats(call)));
  }

  @Procedure(name = "multicut.explain", mode = Mode.READ)
  @Description("Runs the scheme and yields its arcs, skeleton, portals and curves.")
  public Stream<ExplainRow> explain(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, ApproximateCall::explain);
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
  @Description("A map of the marked cut as SVG, with its weight and a bound.")
  public Stream<SvgRow> svg(
      @Name(value = "configuration", defaultValue = "{}", description = KEYS)
          @Nullable Map<String, Object> configuration) {
    return run(configuration, call -> Stream.of(Maps.svg(call, MulticutProcedures::proveBound)));
  }

  @UserFunction("multicut.version")
  @Description("The version of the multicut plugin.")
  public String version() {
    return Multicut.version();
  }

  private static double proveBound(Call call, StoredNetwork stored) {
    return call.keys().budget().isPresent()
        ? CoverCall.upperBound(call, stored)
        : ApproximateCall.lowerBound(call, stored);
  }

  /** A curve with no budget runs until all is separated. */
  private static Map<String, Object> withBudgetOrUnlimited(@Nullable Map<String, Object> given) {
    Map<String, Object> keys = new HashMap<>(given == null ? Map.of() : given);
    keys.putIfAbsent(Keys.BUDGET.name(), Budget.UNLIMITED.amount());
    return keys;
  }

  /**
   * Sets up the call, runs the body, and turns the failures that a user can mend into a {@link
   * Refusal}. The call's memory stays charged until its rows have been consumed.
   */
  private <T> Stream<T> run(@Nullable Map<String, Object> given, Function<Call, Stream<T>> body) {
    TransactionHost host = new TransactionHost(guard, memory.newTracker(), status);
    Cancellation cancellation = Cancellation.watch(host::checkCancelled);
    try {
      Warnings warnings = new Warnings(Spelling.KEYS);
      Map<String, ?> map = given == null ? Map.of() : given;
      Configuration keys = Configuration.read(CypherValues.plain(map), warnings);
      Conflicts.refuse(keys);
      Call call =
          new Call(
              database,
              transaction,
              host,
              new Memory(host, () -> true),
              keys,
              map,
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
