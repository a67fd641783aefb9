package multicut.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Cypher statements of a script, or of a Markdown page's blocks. */
public final class Scripts {
  private Scripts() {}

  public static List<String> statements(String file) {
    try {
      String text = Files.readString(Path.of(file));
      Stream<String> blocks =
          file.endsWith(".md")
              ? Pattern.compile("```cypher\n(.*?)```", Pattern.DOTALL)
                  .matcher(text)
                  .results()
                  .map(block -> block.group(1))
              : Stream.of(text);
      return blocks.flatMap(Pattern.compile(";\n")::splitAsStream).map(String::strip).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
