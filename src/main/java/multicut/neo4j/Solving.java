package multicut.neo4j;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.graph.Budget;
import multicut.pipeline.Answer;
import multicut.pipeline.Network;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.pipeline.Streets;

/** One call of {@code multicut.approximate}, in any of its modes. */
final class Solving {
  private final Call call;
  private final long start = System.nanoTime();
  private Duration reading = Duration.ZERO;
  private Duration computing = Duration.ZERO;

  private Solving(Call call) {
    this.call = call;
  }

  static SummaryRow write(Call call) {
    Solving run = new Solving(call);
    Markers markers = new Markers(call);
    StoredNetwork stored = StoredNetwork.read(call, markers::read);
    Optional<PartProperty> parts =
        call.configuration()
            .partProperty()
            .map(name -> new PartProperty(call, stored.entities(), name));
    parts.ifPresent(PartProperty::requireWritable);
    Answer answer = run.solve(stored.network());
    markers.write(stored.entities(), answer.cut());
    parts.ifPresent(property -> property.write(answer.parts()));
    Duration writing = run.elapsed().minus(run.reading).minus(run.computing);
    return new SummaryRow(call, stored.network(), answer, run.reading, run.computing, writing);
  }

  static SummaryRow stats(Call call) {
    Solving run = new Solving(call);
    Network network = StoredNetwork.read(call, (relationship, edge) -> {}).network();
    Answer answer = run.solve(network);
    return new SummaryRow(call, network, answer, run.reading, run.computing, Duration.ZERO);
  }

  static Stream<CutRow> stream(Call call) {
    Solving run = new Solving(call);
    StoredNetwork stored = StoredNetwork.read(call, (relationship, edge) -> {});
    Answer answer = run.solve(stored.network());
    return answer.cut().stream().mapToObj(edge -> new CutRow(stored, answer, edge));
  }

  /** Ends the reading phase. The time limit counts from the start of the call. */
  private Answer solve(Network network) {
    reading = elapsed();
    Settings settings = call.configuration().settings();
    Duration left = settings.timeLimit().minus(reading);
    try (Budget budget = new Budget(left, settings.concurrency(), call.guard()::check)) {
      Answer answer = Pipeline.solve(priced(network), settings, budget);
      answer.warnings().forEach(call.warnings()::add);
      computing = elapsed().minus(reading);
      return answer;
    }
  }

  private Network priced(Network network) {
    return switch (call.configuration().parallels()) {
      case SUM -> network;
      case MAX -> Streets.payingOnce(network, edge -> true);
      case SUM_BY_DEFAULT -> {
        warnOfTwins(network);
        yield network;
      }
    };
  }

  private void warnOfTwins(Network network) {
    int twinned = Streets.countTwinned(network);
    if (twinned > network.edgeCount() / 2) {
      call.warnings()
          .add(
              ("%d of %d relationships have an opposite twin, so a two-way street is paid twice."
                      + " Set parallelRelationships to 'max' to pay once, or to 'sum' to confirm.")
                  .formatted(twinned, network.edgeCount()));
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
