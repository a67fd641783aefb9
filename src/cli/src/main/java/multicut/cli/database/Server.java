package multicut.cli.database;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import multicut.model.BadInput;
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
  private static final int RETRY_SECONDS = 60;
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
  private final String user;
  private final Optional<String> password;
  private final Optional<String> database;

  public Server(String uri, String user, Optional<String> password, Optional<String> database) {
    if (!uri.matches("(neo4j|bolt)(\\+s|\\+ssc)?://[^@\\s]+")) {
      // The address is not repeated, since it may hold a password.
      throw new BadInput(
          "--uri must be an address such as neo4j://localhost:7687 or neo4j+s://HOST, with no user or password in it.");
    }
    if (database.filter(name -> name.isBlank() || name.equalsIgnoreCase("system")).isPresent()) {
      throw new BadInput(
          "--database is %s, which holds no graphs. %s"
              .formatted(quote(database.get()), DATABASES));
    }
    this.uri = uri;
    this.user = user;
    this.password = password;
    this.database = database;
  }

  /** Connects, does the work, and puts the server's errors in the user's terms. */
  public <T> T run(Function<Transactions, T> work) throws IOException {
    AuthToken login =
        password.map(secret -> AuthTokens.basic(user, secret)).orElse(AuthTokens.none());
    try (Driver driver = connect(uri, login)) {
      requireConnection(driver);
      return work.apply(new Transactions(driver, database));
    } catch (AuthenticationException refused) {
      throw new BadInput(
          "%s refuses the user %s%s. Set NEO4J_PASSWORD, and check --user."
              .formatted(
                  uri,
                  quote(user),
                  password.isEmpty() ? " without a password" : " with this password"));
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
                .formatted(uri, quote(user)));
      }
      throw new IOException(
          "%s: %s What is stored stays, and %s the same command goes on from there."
              .formatted(
                  uri,
                  sentence(failed),
                  failed instanceof RetryableException
                      ? "once the server is ready"
                      : "once that is put right on the server"),
          failed);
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
            "%s does not answer as Neo4j does: %s Give --uri the server's Bolt port, which is usually 7687."
                .formatted(uri, sentence(failed)));
      }
      Throwable cause =
          causes.stream().filter(IOException.class::isInstance).findFirst().orElse(failed);
      throw new IOException(
          "%s cannot be reached: %s Start the server, or correct --uri."
              .formatted(uri, sentence(cause)),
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
            "%s %s --uri %s".formatted(uri, security.advice, plain + security.suffix + address));
      }
    }
  }

  private static boolean answers(String uri) {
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

  private static Driver connect(String uri, AuthToken login) {
    Config config =
        Config.builder()
            .withLogging(Logging.none())
            .withTelemetryDisabled(true)
            .withFetchSize(Batches.ROWS)
            .withMaxTransactionRetryTime(RETRY_SECONDS, TimeUnit.SECONDS)
            .build();
    try {
      return GraphDatabase.driver(uri, login, config);
    } catch (IllegalArgumentException malformed) {
      throw new BadInput("--uri is " + quote(uri) + ": " + malformed.getMessage());
    }
  }
}
