package multicut.cli.remote;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import multicut.cli.database.Transactions;
import multicut.cli.question.Asking;
import multicut.cli.question.NetworkQuestion;
import multicut.files.FileNetwork;
import multicut.files.LinkOrder;
import multicut.pipeline.Marking;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.source.MarkerReader;
import multicut.source.OutputProperty;
import multicut.source.Resolved;
import multicut.source.Workspace;

/** A question about the network of a server, which is read once, in one transaction. */
public final class ServerQuestion {
  private final Transactions transactions;
  private final Wanted wanted;
  private final ServerSource source;
  private final NetworkQuestion asked;

  public ServerQuestion(Transactions transactions, Asking asking, Set<Purpose> purposes)
      throws IOException {
    this(transactions, asking, purposes, wanted -> SnapshotReader.read(transactions, wanted));
  }

  ServerQuestion(
      Transactions transactions,
      Asking asking,
      Set<Purpose> purposes,
      Function<Wanted, Snapshot> reader)
      throws IOException {
    this.transactions = transactions;
    Set<Purpose> all = new HashSet<>(purposes);
    if (asking.takesRules()) {
      all.add(Purpose.OWN_RULES);
    }
    Configuration typed = asking.beforeReading();
    if (all.contains(Purpose.MARKERS)) {
      OutputProperty.requireSeparate(typed);
    }
    wanted = new Wanted(typed, all, asking.nodeColumns());
    Snapshot snapshot = reader.apply(wanted);
    asking.requireColumns(snapshot.tokens().properties());
    ServerNetwork linked =
        new ServerNetwork(
            new ServerSource(snapshot, typed, Set.of(), new Warnings(Spelling.FLAGS)));
    FileNetwork forWords = linked.toFile();
    Asking.Completed completed = asking.onServer(forWords);
    Configuration keys = withStoredNames(completed.keys(), linked);
    source = new ServerSource(snapshot, keys, all, asking.warnings());
    Workspace workspace = new Workspace(source);
    Resolved resolved = asking.resolve(workspace, keys, forWords);
    FileNetwork file = new ServerNetwork(source).toFile();
    asked =
        new NetworkQuestion(
            file,
            LinkOrder.asListed(file),
            source,
            workspace,
            resolved,
            source.hints(),
            completed.standIns(),
            completed.hasTripTable());
  }

  /** The network with all its properties, for a description. */
  public static FileNetwork whole(
      Transactions transactions, Configuration selection, Warnings warnings) {
    Snapshot snapshot =
        SnapshotReader.read(
            transactions,
            new Wanted(
                selection.with(Keys.TERMINALS, List.of()),
                Set.of(Purpose.OWN_RULES, Purpose.ALL_PROPERTIES),
                List.of()));
    return new ServerNetwork(new ServerSource(snapshot, selection, Set.of(), warnings)).toFile();
  }

  public NetworkQuestion asked() {
    return asked;
  }

  /** The markers as they stood. They must have been a {@link Purpose}. */
  public Marking marking() {
    return markers().marking(asked.resolved());
  }

  /** Refuses now, before any time is spent solving, what could not be written afterward. */
  public ServerWriter writer() {
    markers().requireWritableNodes();
    ServerWriter writer = new ServerWriter(transactions, source);
    writer.tryOut();
    return writer;
  }

  private MarkerReader markers() {
    MarkerReader markers = new MarkerReader(source.request());
    source.scan(markers::read);
    return markers;
  }

  /**
   * A copy that {@code load} has made has a label of its own for centroids, and its links' courses.
   */
  private Configuration withStoredNames(Configuration keys, ServerNetwork network) {
    Snapshot snapshot = network.source().snapshot();
    Optional<String> geometry =
        wanted
            .geometry(snapshot.tokens())
            .filter(
                name -> snapshot.links().table().filled(EntityTable.property(name)).isPresent());
    return keys.with(Keys.GEOMETRY, keys.find(Keys.GEOMETRY).or(() -> geometry))
        .with(
            Keys.NO_THROUGH_LABEL,
            wanted
                .keys()
                .find(Keys.NO_THROUGH_LABEL)
                .or(() -> network.centroidLabel().filter(any -> keys.has(Keys.NO_THROUGH_LABEL))));
  }
}
