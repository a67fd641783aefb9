package multicut.files.gis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import multicut.files.decoding.Sqlite;
import multicut.model.BadInput;
import org.apache.commons.io.file.PathUtils;

/**
 * Opens an SQLite file without a trace beside it. SQLite reads the changes that a GIS has left in
 * side files only by writing there, so such a database is read from a copy.
 */
final class Snapshot {
  interface Query<T> {
    T on(Connection database) throws SQLException;
  }

  private Snapshot() {}

  static <T> T read(Path file, Query<T> query) throws SQLException {
    Sqlite.requireRunnable();
    try {
      Path real = file.toRealPath();
      return Sqlite.pendingChanges(real).isEmpty()
          ? run(real.toUri() + "?mode=ro&immutable=1", query)
          : readCopy(real, query);
    } catch (AccessDeniedException denied) {
      throw new BadInput(denied.getFile() + ": permission denied.");
    } catch (IOException failed) {
      throw new UncheckedIOException(file + " cannot be read: " + failed.getMessage(), failed);
    }
  }

  private static <T> T readCopy(Path file, Query<T> query) throws IOException, SQLException {
    Path folder = Files.createTempDirectory("multicut");
    // Ctrl+C runs no finally block.
    folder.toFile().deleteOnExit();
    Function<Path, Path> inFolder = part -> folder.resolve(part.getFileName());
    Path copy = inFolder.apply(file);
    folder.resolve(file.getFileName() + "-shm").toFile().deleteOnExit();
    try {
      List<String> before = stamps(file);
      for (Path part : parts(file)) {
        inFolder.apply(part).toFile().deleteOnExit();
        copy(part, inFolder.apply(part), folder);
      }
      if (!before.equals(stamps(file))) {
        throw new BadInput(
            file + " is being written. Let the other program finish, and run again.");
      }
      return run(copy.toUri().toString(), query);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static void copy(Path from, Path to, Path folder) throws IOException {
    // A stream makes the copy writable, which the original need not be.
    try (var content = Files.newInputStream(from)) {
      Files.copy(content, to);
    } catch (NoSuchFileException closedMeanwhile) {
      // The stamps tell.
    } catch (AccessDeniedException denied) {
      throw denied;
    } catch (IOException full) {
      throw Sqlite.unusable(folder.resolve("..").normalize(), "has no room for a copy", full);
    }
  }

  private static List<Path> parts(Path file) {
    return Stream.concat(Stream.of(file), Sqlite.pendingChanges(file).stream()).toList();
  }

  private static List<String> stamps(Path file) {
    return parts(file).stream()
        .map(part -> part.toFile().length() + " " + part.toFile().lastModified())
        .toList();
  }

  private static <T> T run(String address, Query<T> query) throws SQLException {
    try (Connection database = Sqlite.connect(address)) {
      return query.on(database);
    }
  }
}
