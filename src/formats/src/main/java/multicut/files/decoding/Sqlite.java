package multicut.files.decoding;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteJDBCLoader;

/** The database that a GeoPackage is. Its native code is unpacked into the temporary folder. */
public final class Sqlite {
  private Sqlite() {}

  /** Fails in words that blame the machine and not the file. */
  public static void requireRunnable() {
    Path folder =
        Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw unusable(folder, "is missing or cannot be written", new IOException());
    }
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception failed) {
      throw unusable(folder, "is full or runs no programs", new IOException(failed));
    }
  }

  /** The machine's fault, with its remedy. */
  public static UncheckedIOException unusable(Path folder, String fault, IOException cause) {
    return new UncheckedIOException(
        "A GeoPackage needs the temporary folder %s, which %s. Name another, as in: java -Djava.io.tmpdir=FOLDER -jar multicut-cli.jar"
            .formatted(folder, fault),
        cause);
  }

  public static SQLiteConnection connect(String address) throws SQLException {
    requireRunnable();
    return (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite:" + address);
  }

  /** A name as SQL takes it, whatever it holds. */
  public static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** The files beside a database in which SQLite keeps changes that the database itself lacks. */
  public static List<Path> pendingChanges(Path database) {
    return Stream.of("-wal", "-journal")
        .map(suffix -> database.resolveSibling(database.getFileName() + suffix))
        .filter(side -> side.toFile().length() > 0)
        .toList();
  }
}
