package multicut.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.pipeline.Settings;
import multicut.presolve.Reducer;
import multicut.resources.Host;
import multicut.resources.Resources;

/** Gap against time on pair lists, beside {@link LazyPathPeer} on our reduced network. */
final class GapsBenchmark {
  private static final Pattern STATUS = Pattern.compile("best weight (\\S+), lower bound (\\S+),");

  /** Shares of the time limit. The last lets a solver report what it had at the limit. */
  private static final double[] MOMENTS = {1 / 20.0, 1 / 6.0, 1 / 2.0, Double.POSITIVE_INFINITY};

  private GapsBenchmark() {}

  static void run(double limit, List<String> paths) throws IOException {
    System.out.println(
        "Gaps in percent after a twentieth, a sixth, half and all of the time. Then cut, bound and seconds.");
    CaseFiles.forEach(paths, given -> compare(given, limit));
  }

  private static void compare(Case given, double limit) {
    Timeline ours = ours(given, limit);
    print(given.name(), "ours", ours, limit);
    try (Resources resources = new Resources(Duration.ofDays(1), 1, Host.NONE)) {
      Timeline peer = LazyPathPeer.run(Reducer.fully(given.instance(), resources), limit);
      print(given.name(), "MIP", peer, limit);
      if (peer.cut() < ours.bound()) {
        throw new IllegalStateException("The peer's cut is below our bound");
      }
    }
  }

  private static Timeline ours(Case given, double limit) {
    Timeline timeline = new Timeline();
    Host listener =
        new Host() {
          @Override
          public void checkCancelled() {}

          @Override
          public void report(String status) {
            Matcher figures = STATUS.matcher(status);
            if (figures.find()) {
              timeline.note(
                  Double.parseDouble(figures.group(1)), Double.parseDouble(figures.group(2)));
            }
          }
        };
    Answer answer =
        given.solve(
            Method.AUTO,
            Settings.DEFAULT.concurrency(),
            Duration.ofMillis((long) (1000 * limit)),
            listener);
    timeline.note(answer.cutWeight(), answer.lowerBound());
    return timeline;
  }

  private static void print(String name, String solver, Timeline timeline, double limit) {
    System.out.printf(
        "%-26s %-5s %-32s %10.0f %10.0f %6.1f%n",
        name,
        solver,
        Arrays.stream(MOMENTS)
            .mapToObj(share -> timeline.gapAt(share * limit))
            .collect(Collectors.joining(" / ")),
        timeline.cut(),
        timeline.bound(),
        timeline.seconds());
  }
}
