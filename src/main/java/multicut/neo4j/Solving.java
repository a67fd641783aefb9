package multicut.neo4j;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import multicut.graph.Budget;
import multicut.graph.Footprint;
import multicut.model.Answer;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Method;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.pipeline.Streets;
import org.neo4j.graphdb.Relationship;

/** One call that solves: {@code multicut.approximate} in any mode, or {@code multicut.explain}. */
final class Solving {
  private final Call call;
  private final Settings settings;
  private final StoredNetwork stored;
  private final Hints hints;
  private final Duration reading;
  private Duration computing = Duration.ZERO;

  /** Ends the reading phase. */
  private Solving(Call call, HintedNetwork read, Settings settings) {
    this.call = call;
    this.settings = settings;
    stored = read.stored();
    hints = read.hints();
    reading = call.elapsed();
  }

  private static Solving read(Call call, ObjIntConsumer<Relationship> visitor) {
    Settings settings = call.configuration().settings();
    HintedNetwork read = HintedNetwork.read(call, settings.method(), visitor);
    Repetition.warnOf(call, read.stored().question());
    return new Solving(call, read, settings);
  }

  static SummaryRow write(Call unlocked) {
    Configuration keys = unlocked.configuration();
    Call call = WriteLocks.acquire(unlocked, List.of(keys.writeProperty()), keys.partProperty());
    Markers markers = new Markers(call);
    Solving run = read(call, markers::read);
    Entities entities = run.stored.entities();
    Optional<PartProperty> parts =
        call.configuration().partProperty().map(name -> new PartProperty(call, entities, name));
    parts.ifPresent(PartProperty::requireWritable);
    Answer answer = run.solve();
    markers.write(entities, answer.cut());
    parts.ifPresent(property -> property.write(answer.parts()));
    return run.summary(answer, call.elapsed().minus(run.reading).minus(run.computing));
  }

  static SummaryRow stats(Call call) {
    Solving run = read(call, (relationship, edge) -> {});
    return run.summary(run.solve(), Duration.ZERO);
  }

  /** For a network that has been read already. */
  static double lowerBound(Call call, StoredNetwork stored) {
    Settings given = call.configuration().settings();
    Settings auto =
        new Settings(given.epsilon(), Method.AUTO, given.timeLimit(), given.concurrency());
    return new Solving(call, new HintedNetwork(stored, Hints.NONE), auto).solve().lowerBound();
  }

  static Stream<CutRow> stream(Call call) {
    Solving run = read(call, (relationship, edge) -> {});
    Answer answer = run.solve();
    call.memory().lease((long) CutRow.BYTES * answer.cut().cardinality());
    List<String> warnings = call.warnings().toList();
    // All rows are made now, so that a deleted relationship is refused before the first.
    List<CutRow> rows = new ArrayList<>();
    answer.cut().stream()
        .forEach(
            edge -> {
              call.host().checkCancelled();
              rows.add(new CutRow(run.stored, answer, edge, warnings));
            });
    return rows.stream();
  }

  static Stream<ExplainRow> explain(Call call) {
    if (call.configuration().settings().method() == Method.RELAXATION) {
      throw Values.wrong(
          "method",
          Method.RELAXATION.label(),
          "'scheme' or 'homotopy': multicut.explain shows the scheme");
    }
    Solving run =
        new Solving(
            call,
            HintedNetwork.read(call, Method.SCHEME, (relationship, edge) -> {}),
            call.configuration().settings());
    try (Budget budget = run.budget()) {
      Map<String, Long> counts = new HashMap<>();
      List<ExplainRow> rows = new ArrayList<>();
      for (Pipeline.Trace trace :
          Pipeline.explain(run.stored.question(), run.hints, run.settings, budget)) {
        call.memory().lease((long) ExplainRow.BYTES_PER_RELATIONSHIP * trace.edges().length);
        rows.add(new ExplainRow(run.stored, trace, counts.merge(trace.kind(), 1L, Long::sum) - 1));
      }
      return rows.stream();
    }
  }

  private SummaryRow summary(Answer answer, Duration writing) {
    return new SummaryRow(call, stored.network(), answer, reading, computing, writing);
  }

  private Answer solve() {
    try (Budget budget = budget()) {
      Network network = stored.network();
      budget
          .memory()
          .lease(Footprint.GRAPH.of(network.vertexCount(), network.edgeCount()))
          .during(this::doubtAboutParallels)
          .ifPresent(call.warnings()::add);
      Answer answer = Pipeline.solve(stored.question(), hints, settings, budget);
      answer.warnings().forEach(call.warnings()::add);
      computing = call.elapsed().minus(reading);
      return answer;
    }
  }

  /** The time limit counts from the start of the call. */
  private Budget budget() {
    return new Budget(settings.timeLimit().minus(reading), settings.concurrency(), call.host());
  }

  private Optional<String> doubtAboutParallels() {
    Question question = stored.question();
    int edgeCount = question.network().edgeCount();
    if (question.parallels() == Question.Parallels.MAX) {
      BitSet merged = Streets.withSeveralStreets(question);
      return merged.stream()
          .mapToObj(
              edge ->
                  ("Places where 'max' pays for only one of several streets between two nodes: %d, such as at %s."
                          + " Set parallelRelationships to 'twins' to pay for each street once.")
                      .formatted(
                          merged.cardinality(),
                          Values.describe(stored.entities().relationship(edge))))
          .findFirst();
    }
    int twinned = call.configuration().parallelsNamed() ? 0 : Streets.countTwinned(question);
    return twinned <= edgeCount / 2
        ? Optional.empty()
        : Optional.of(
            ("%d of %d relationships have an opposite twin, so a two-way street is paid twice."
                    + " Set parallelRelationships to 'twins' to pay once, or to 'sum' to confirm.")
                .formatted(twinned, edgeCount));
  }
}
