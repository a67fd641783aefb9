package multicut.neo4j;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import multicut.graph.Footprint;
import multicut.model.ChosenCut;
import multicut.model.Method;
import multicut.model.Network;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.Repetition;
import multicut.neo4j.read.StoredNetwork;
import multicut.neo4j.read.TransactionSource;
import multicut.neo4j.view.Timing;
import multicut.neo4j.write.MarkerWriter;
import multicut.neo4j.write.WriteLocks;
import multicut.pipeline.Crossings;
import multicut.pipeline.Settings;
import multicut.proof.Certificate;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.source.MarkerReader;
import multicut.source.TwinWarnings;
import multicut.source.UncuttableRoute;

/**
 * The steps that all calls that solve have in common: lock, read, search, write. An instance exists
 * from the moment that the network has been read.
 */
final class Solving {
  private final Call call;
  private final StoredNetwork stored;
  private final Duration read;

  Solving(Call call, StoredNetwork stored) {
    this.call = call;
    this.stored = stored;
    read = call.elapsed();
  }

  /** Reads the network, with the hints that this method can use. */
  static Solving read(Call call, Method method) {
    return read(call, new TransactionSource(call, false), method, edge -> {});
  }

  /** Locks before it reads, and refuses at once a property that {@link #write} could not write. */
  static Solving readToWrite(Call unlocked, Method method) {
    Call call = WriteLocks.forMarkers(unlocked);
    TransactionSource source = new TransactionSource(call, false);
    // The old markers are read only to refuse, before solving, a value that is no marker.
    MarkerReader old = new MarkerReader(source.request());
    Solving run = read(call, source, method, old::read);
    old.requireWritableNodes();
    return run;
  }

  private static Solving read(
      Call call, TransactionSource source, Method method, IntConsumer visitor) {
    StoredNetwork stored = StoredNetwork.read(source, method, visitor);
    Repetition.warnOf(call, stored.question());
    return new Solving(call, stored);
  }

  StoredNetwork stored() {
    return stored;
  }

  /** Runs a search within the call's limits, and passes on the warnings of its result. */
  <T> T search(Function<Resources, T> search, Function<T, List<String>> warningsOf) {
    try (Resources resources = resources()) {
      Network size = stored().network();
      Memory.Lease topology =
          resources.memory().lease(Footprint.GRAPH.of(size.vertexCount(), size.edgeCount()));
      TwinWarnings.add(stored.resolved(), stored.source().links(), call.warnings());
      topology.close();
      T result =
          UncuttableRoute.namedIn(
              () -> search.apply(resources),
              stored.resolved(),
              stored.source().links(),
              resources.memory());
      warningsOf.apply(result).forEach(call::warn);
      return result;
    }
  }

  /**
   * The proof has the time limit anew. Its text stays charged, with Neo4j's copy, until the row has
   * been consumed.
   */
  Certificate certificate(Certificate.Found found, Crossings crossings) {
    Certificate certificate;
    try (Resources resources = resources()) {
      certificate = Certificate.of(found, crossings, stored.source().ids(), resources);
    }
    call.memory().lease(2L * certificate.text().length());
    certificate.warning().ifPresent(call::warn);
    return certificate;
  }

  /** The time spent reading counts against the time limit. */
  Resources resources() {
    Settings settings = Settings.of(call.keys());
    return new Resources(settings.timeLimit().minus(read), settings.concurrency(), call.host());
  }

  /** Marks the cut, as the call's last step. The network must come from {@link #readToWrite}. */
  Timing write(ChosenCut chosen) {
    Duration solved = call.elapsed();
    new MarkerWriter(call, stored.entities()).write(chosen);
    return new Timing(read, solved, call.elapsed());
  }

  /** The times of a call that writes nothing. */
  Timing finish() {
    Duration solved = call.elapsed();
    return new Timing(read, solved, solved);
  }
}
