package multicut.cli.database;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import multicut.model.BadInput;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IOSupplier;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.RetryableException;

/** The user's Neo4j, and how to log in. */
public final class Server {
  /** What a command does on the server. */
  public enum Use {
    LOADING(
        "--uri",
        60,
        Batches.ROWS,
        "What is stored stays, and %s the same command goes on from there."),
    /** Each record is a batch of rows, so few are held at a time. */
    ASKING("the address", 30, 4, "Nothing is half written. Run the command again %s."),
    /** Somebody waits for each answer, and can ask again. */
    SERVING("the address", 1, 4, "Nothing is half written. Try again %s.");

    final String address;
    final int retrySeconds;
    final int fetchSize;
    final String aftermath;

    Use(String address, int retrySeconds, int fetchSize, String aftermath) {
      this.address = address;
      this.retrySeconds = retrySeconds;
      this.fetchSize = fetchSize;
      this.aftermath = aftermath;
    }
  }

  /**
   * A user, and where their password comes from. The prompt is shown only if the server wants one.
   */
  public record Login(String user, Optional<String> password, Supplier<Optional<String>> prompt) {
    @Override
    public String toString() {
      return user;
    }
  }

  private static final String DATABASES =
      "Give --database a name that SHOW DATABASES lists, or leave it out for the user's home database.";

  /** From the safest down. */
  private enum Security {
    VERIFIED("+s", "needs encryption. Give"),
    UNVERIFIED(
        "+ssc",
        "encrypts with a certificate that Java cannot verify for this host. If you trust it, give"),
    NONE("", "offers no encryption. If you trust the network, give");

    final String suffix;
    final String advice;

    Security(String suffix, String advice) {
      this.suffix = suffix;
      this.advice = advice;
    }
  }

  private final String uri;
  private final Use use;
  private final Login login;
  private final Optional<String> database;

  public Server(String uri, Use use, Login login, Optional<String> database) {
    if (!uri.matches("(neo4j|bolt)(\\+s|\\+ssc)?://[^@\\s]+")) {
      // The address is not repeated, since it may hold a password.
      throw new BadInput(
          "Write "
              + use.address
              + " like neo4j://localhost:7687 or neo4j+s://HOST, with no user or password in it.");
    }
    if (database.filter(name -> name.isBlank() || name.equalsIgnoreCase("system")).isPresent()) {
      throw new BadInput(
          "--database is %s, which holds no graphs. %s"
              .formatted(quote(database.get()), DATABASES));
    }
    this.uri = uri;
    this.use = use;
    this.login = login;
    this.database = database;
  }

  /** A login that lasts until it is closed. */
  public final class Connection implements AutoCloseable {

    private final Driver driver;
    private final Transactions transactions;

    private Connection(Driver driver) {
      this.driver = driver;
      transactions = new Transactions(driver, database, use.fetchSize);
    }

    public <T> T run(IOFunction<Transactions, T> work) throws IOException {
      return inUsersTerms(() -> work.apply(transactions));
    }

    @Override
    public void close() {
      // All transactions have ended. The driver's threads then idle for 0.2 s before they end.
      var unused = driver.closeAsync();
    }
  }

  public Connection open() throws IOException {
    return inUsersTerms(() -> new Connection(loggedIn(login.password)));
  }

  /** Connects for this work alone. */
  public <T> T run(IOFunction<Transactions, T> work) throws IOException {
    try (Connection connection = open()) {
      return connection.run(work);
    }
  }

  private <T> T inUsersTerms(IOSupplier<T> work) throws IOException {
    try {
      return work.get();
    } catch (Neo4jException failed) {
      if (failed.code().endsWith("DatabaseNotFound")) {
        throw new BadInput(
            database
                .map(name -> "%s has no database %s. %s".formatted(uri, quote(name), DATABASES))
                .orElse(
                    uri
                        + " lacks the user's home database. Give --database a name that SHOW DATABASES lists."));
      }
      if (failed.code().endsWith("CredentialsExpired")) {
        throw new BadInput(
            "%s wants a new password for the user %s. Change it in Neo4j Browser or cypher-shell, and set NEO4J_PASSWORD to it."
                .formatted(uri, quote(login.user)));
      }
      throw new IOException(
          "%s: %s %s"
              .formatted(
                  uri,
                  sentence(failed),
                  use.aftermath.formatted(
                      failed instanceof RetryableException
                          ? "once the server is ready"
                          : "once that is put right on the server")),
          failed);
    }
  }

  private Driver loggedIn(Optional<String> password) throws IOException {
    Driver driver =
        connect(
            uri,
            password.map(secret -> AuthTokens.basic(login.user, secret)).orElse(AuthTokens.none()));
    try {
      requireConnection(driver);
      return driver;
    } catch (AuthenticationException refused) {
      driver.close();
      Optional<String> typed = password.isEmpty() ? login.prompt.get() : Optional.empty();
      if (typed.isPresent()) {
        return loggedIn(typed);
      }
      throw new BadInput(
          "%s refuses the user %s%s. Set NEO4J_PASSWORD, and check --user."
              .formatted(
                  uri,
                  quote(login.user),
                  password.isEmpty() ? " without a password" : " with this password"));
    } catch (IOException | RuntimeException failed) {
      driver.close();
      throw failed;
    }
  }

  private void requireConnection(Driver driver) throws IOException {
    try {
      driver.verifyConnectivity();
    } catch (Neo4jException failed) {
      if (failed.code().startsWith("Neo.")) {
        throw failed;
      }
      List<Throwable> causes = causes(failed).toList();
      boolean listens =
          causes.stream()
              .anyMatch(
                  cause ->
                      cause instanceof SSLException
                          || String.valueOf(cause.getMessage()).contains("encryption"));
      if (listens) {
        requireFittingScheme();
      }
      if (listens || failed.getClass() == ClientException.class) {
        throw new BadInput(
            "%s does not answer as Neo4j does: %s Give %s the server's Bolt port, which is usually 7687."
                .formatted(uri, sentence(failed), use.address));
      }
      Throwable cause =
          causes.stream().filter(IOException.class::isInstance).findFirst().orElse(failed);
      throw new IOException(
          "%s cannot be reached: %s Start the server, or correct %s."
              .formatted(uri, sentence(cause), use.address),
          failed);
    }
  }

  /** Names a scheme only after it has worked. The password is not sent on these tries. */
  private void requireFittingScheme() {
    String scheme = uri.substring(0, uri.indexOf(':'));
    String plain = scheme.replaceFirst("\\+.*", "");
    String address = uri.substring(scheme.length());
    for (Security security : Security.values()) {
      if (!scheme.equals(plain + security.suffix)
          && answers("bolt" + security.suffix + address.replaceFirst("\\?.*", ""))) {
        throw new BadInput(
            "%s %s %s %s"
                .formatted(uri, security.advice, use.address, plain + security.suffix + address));
      }
    }
  }

  private boolean answers(String uri) {
    try (Driver driver = connect(uri, AuthTokens.none())) {
      driver.verifyConnectivity();
      return true;
    } catch (Neo4jException failed) {
      return failed.code().startsWith("Neo.");
    }
  }

  /** A routing driver keeps the true cause among the suppressed ones. */
  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.concat(
        Stream.of(failure),
        Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
            .flatMap(Server::causes));
  }

  private static String sentence(Throwable failure) {
    return String.valueOf(failure.getMessage()).strip().replaceFirst("\\.?$", ".");
  }

  private Driver connect(String uri, AuthToken login) {
    Config config =
        Config.builder()
            .withLogging(Logging.none())
            .withTelemetryDisabled(true)
            .withMaxTransactionRetryTime(use.retrySeconds, TimeUnit.SECONDS)
            .build();
    try {
      return GraphDatabase.driver(uri, login, config);
    } catch (IllegalArgumentException malformed) {
      throw new BadInput(
          "Correct %s, %s: %s".formatted(use.address, quote(uri), malformed.getMessage()));
    }
  }
}
