package multicut.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import multicut.cli.Main;
import multicut.cli.question.ReadingFlags;
import multicut.files.FileNetwork;
import multicut.files.open.NetworkFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** A test with a folder for small files, and the notes that reading them gave. */
public abstract class WithSamples {
  @TempDir protected Path folder;
  protected Samples samples;
  protected final List<String> notes = new ArrayList<>();

  @BeforeEach
  void prepareSamples() {
    samples = new Samples(folder);
  }

  /** Reads a file under the command line's flags. Findings become notes, after their topic. */
  protected FileNetwork read(Path file, String... flags) {
    ReadingFlags parsed = new ReadingFlags();
    Main.parse(Main.parserOf(new CommandLine(parsed)), flags);
    try {
      return NetworkFiles.read(
          file,
          parsed.reading(
              notes::add, finding -> notes.add(finding.topic().title() + ": " + finding.text())));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
