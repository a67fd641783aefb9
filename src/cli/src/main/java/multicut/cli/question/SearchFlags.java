package multicut.cli.question;

import java.time.Duration;
import multicut.model.BadInput;
import multicut.pipeline.Method;
import multicut.pipeline.Settings;
import picocli.CommandLine.Option;

/** The flags that say how hard to search. */
public final class SearchFlags {
  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "The gap allowed; 0 asks for the optimum (default: 0.01).")
  double epsilon = Settings.DEFAULT.epsilon();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The time limit for the search (default: 60).")
  double seconds = (double) Settings.DEFAULT.timeLimit().toSeconds();

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "auto, relaxation, scheme or homotopy (default: auto).")
  String method = Method.AUTO.label();

  @Option(
      names = "--concurrency",
      paramLabel = "N",
      description = "The most threads (default: the cores, at most 4).")
  int concurrency = Settings.DEFAULT.concurrency();

  public Settings settings() {
    if (Double.isNaN(seconds) || seconds <= 0) {
      throw new BadInput("--seconds is " + seconds + ". Give a time above zero.");
    }
    return new Settings(
        epsilon,
        Method.named(method),
        Duration.ofNanos((long) Math.ceil(seconds * 1e9)),
        concurrency);
  }
}
