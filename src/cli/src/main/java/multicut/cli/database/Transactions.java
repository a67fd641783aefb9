package multicut.cli.database;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.neo4j.driver.Bookmark;
import org.neo4j.driver.BookmarkManagerConfig;
import org.neo4j.driver.BookmarkManagers;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.SimpleQueryRunner;
import org.neo4j.driver.TransactionCallback;

/**
 * Transactions on one database, from any thread. Each sees those that ended before it, also in a
 * cluster, and is run again if it meets a passing fault.
 */
public final class Transactions {
  private final Driver driver;
  private final SessionConfig config;

  Transactions(Driver driver, Optional<String> database, int fetchSize) {
    this.driver = driver;
    SessionConfig.Builder builder =
        SessionConfig.builder()
            .withFetchSize(fetchSize)
            .withBookmarkManager(
                BookmarkManagers.defaultManager(BookmarkManagerConfig.builder().build()));
    database.ifPresent(builder::withDatabase);
    config = builder.build();
  }

  public <T> T read(TransactionCallback<T> work) {
    try (Session session = driver.session(config)) {
      return session.executeRead(work);
    }
  }

  /** A value that changes with each commit to the database, by anyone. It takes one short query. */
  public Set<Bookmark> state() {
    try (Session session = driver.session(config)) {
      session.executeRead(transaction -> transaction.run("RETURN 1").consume());
      return session.lastBookmarks();
    }
  }

  <T> T get(TransactionCallback<T> work) {
    try (Session session = driver.session(config)) {
      return session.executeWrite(work);
    }
  }

  public void run(Consumer<SimpleQueryRunner> work) {
    try (Session session = driver.session(config)) {
      session.executeWriteWithoutResult(work::accept);
    }
  }
}
