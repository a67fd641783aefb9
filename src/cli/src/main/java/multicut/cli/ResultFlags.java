package multicut.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.cli.database.CypherCall;
import multicut.cli.output.CutJson;
import multicut.cli.output.HtmlMap;
import multicut.cli.output.OutputFlags;
import multicut.cli.output.Result;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.Origin;
import multicut.cli.question.QuestionFlags;
import multicut.cli.remote.Purpose;
import multicut.question.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for what becomes of a result, and the steps that carry them out. */
final class ResultFlags {
  @Mixin OutputFlags files = new OutputFlags();

  @Option(names = "--json", description = "Print the summary and the cut as one JSON object.")
  boolean json;

  private final long start = System.nanoTime();
  private long read;
  private @Nullable HtmlMap page;

  /** What must be read of a server for the outputs. */
  Set<Purpose> purposes(boolean withMarkers) {
    return Stream.of(
            Optional.of(Purpose.MAP).filter(any -> files.drawsMap()),
            Optional.of(Purpose.COURSES).filter(any -> files.hasCourses()),
            Optional.of(Purpose.MARKERS).filter(any -> withMarkers))
        .flatMap(Optional::stream)
        .collect(Collectors.toSet());
  }

  /** Call it between reading and solving. It refuses an output that this question cannot have. */
  void prepareFor(QuestionFlags question, NetworkQuestion asked, boolean curve, Warnings warnings) {
    files.requirePossible(asked, curve, warnings);
    page = files.look().pageFor(question, asked);
    read = System.nanoTime();
  }

  /** Writes the files and prints the result. The last step is as for {@link OutputFlags#write}. */
  void deliver(
      Origin origin,
      NetworkQuestion asked,
      Result result,
      Runnable lastStep,
      Warnings warnings,
      Shell shell)
      throws IOException {

    long solved = System.nanoTime();
    shell.progress("writing");
    List<Path> written =
        files.write(
            asked,
            result,
            requireNonNull(page),
            warnings.toList(),
            () -> CypherCall.portable(origin, asked),
            lastStep);
    if (json) {
      CutJson.Times times =
          new CutJson.Times(
              Duration.ofNanos(read - start),
              Duration.ofNanos(solved - read),
              Duration.ofNanos(System.nanoTime() - solved));
      shell.print(CutJson.of(asked, result, times, warnings.toList()));
    } else {
      result.report().forEach(shell::print);
      written.forEach(output -> shell.print("Wrote " + output + "."));
    }
  }
}
