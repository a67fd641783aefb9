package multicut.bench.peers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import multicut.bench.peers.PeerProcess.Result;

/** Finds the fastest of the three MIP solvers on one model. */
final class MipRace {
  private static final Duration POLL = Duration.ofMillis(20);

  /** A run shorter than this is repeated for a median. */
  private static final double SHORT_SECONDS = 1;

  private static final int SHORT_RUNS = 5;

  private final MipModel model;
  private final List<String> failures = new ArrayList<>();
  private final Optional<Result> best;

  /**
   * HiGHS and SCIP make little use of a second thread, so they race side by side. CP-SAT then gets
   * all cores, and the time that it has to beat.
   */
  MipRace(MipModel model, double limit) {
    this.model = model;
    List<Result> results = new ArrayList<>(race(limit, "HIGHS", "SCIP"));
    double toBeat = results.stream().mapToDouble(Result::seconds).min().orElse(limit);
    results.addAll(race(Math.max(toBeat, SHORT_SECONDS), "CP_SAT"));
    for (Result cold : List.copyOf(results)) {
      if (cold.seconds() < SHORT_SECONDS) {
        results.addAll(
            finish(List.of(new PeerProcess(cold.solver(), model, SHORT_RUNS, limit)), 0));
      }
    }
    best = results.stream().min(Comparator.comparingDouble(Result::seconds));
  }

  Optional<Result> best() {
    return best;
  }

  /** Why each solver failed, if all did. */
  String failures() {
    return String.join(", ", failures);
  }

  private List<Result> race(double limit, String... solvers) {
    return finish(
        Stream.of(solvers).map(name -> new PeerProcess(name, model, 1, limit)).toList(),
        SHORT_SECONDS);
  }

  /** Waits for the first result, and some seconds more, as processes start unevenly. */
  private List<Result> finish(List<PeerProcess> peers, double graceSeconds) {
    try {
      for (double grace = graceSeconds;
          grace >= 0 && !peers.stream().allMatch(PeerProcess::isOver); ) {
        LockSupport.parkNanos(POLL.toNanos());
        grace -=
            peers.stream().anyMatch(peer -> peer.result().isPresent()) ? POLL.toNanos() / 1e9 : 0;
      }
      peers.forEach(peer -> failures.add(peer.failure()));
      return peers.stream().flatMap(peer -> peer.result().stream()).toList();
    } finally {
      peers.forEach(PeerProcess::close);
    }
  }
}
