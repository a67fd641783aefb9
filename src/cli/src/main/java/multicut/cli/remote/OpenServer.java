package multicut.cli.remote;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import multicut.cli.database.Transactions;
import multicut.cli.question.Asking;
import org.neo4j.driver.Bookmark;

/**
 * A server that is asked one question after another. Its network is read again only if something
 * has been committed since, or if a question needs what was not read.
 */
public final class OpenServer {

  private static final Set<Purpose> PURPOSES =
      Set.of(Purpose.MAP, Purpose.COURSES, Purpose.MARKERS, Purpose.ALL_PROPERTIES);

  private record Kept(Set<Bookmark> state, Snapshot snapshot) {}

  private Optional<Kept> kept = Optional.empty();

  public ServerQuestion ask(Transactions transactions, Asking asking) throws IOException {
    return new ServerQuestion(
        transactions, asking, PURPOSES, wanted -> snapshot(transactions, wanted));
  }

  private Snapshot snapshot(Transactions transactions, Wanted wanted) {
    // Taken first, so that a commit during the read counts as a change.
    Set<Bookmark> state = transactions.state();
    kept =
        kept.filter(
            own -> !state.isEmpty() && own.state.equals(state) && wanted.isMetBy(own.snapshot));
    if (kept.isEmpty()) {
      kept = Optional.of(new Kept(state, SnapshotReader.read(transactions, wanted)));
    }
    return kept.get().snapshot;
  }
}
