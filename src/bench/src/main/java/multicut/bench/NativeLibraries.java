package multicut.bench;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The native code of OR-Tools, unpacked once. Its own loader would do that in every process. */
final class NativeLibraries {
  static final Path FOLDER = unpack();

  private NativeLibraries() {}

  private static Path unpack() {
    String name = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL packed = Objects.requireNonNull(ClassLoader.getSystemResource(name), name);
    try (FileSystem jar = FileSystems.newFileSystem(packed.toURI(), Map.of());
        Stream<Path> files = Files.list(jar.getPath(name))) {
      Path folder = Files.createTempDirectory("multicut-ortools");
      folder.toFile().deleteOnExit();
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString())).toFile().deleteOnExit();
      }
      return folder;
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    } catch (URISyntaxException malformed) {
      throw new IllegalStateException(malformed);
    }
  }
}
