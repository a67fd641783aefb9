package multicut.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import multicut.graph.Instance;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;

/**
 * Case files side by side with the peers: a MIP on the whole and the reduced network, and JGraphT.
 */
final class PeersBenchmark {
  /** The solvers work in floating point. */
  private static final double TOLERANCE = 1e-5;

  /** Below this, a peer is as good as instant. */
  private static final double NOTICEABLE_SECONDS = 0.1;

  private record Pair(double ours, double peer) {
    double ratio() {
      return peer / ours;
    }
  }

  private final List<Pair> overWhole = new ArrayList<>();
  private final List<Pair> overReduced = new ArrayList<>();
  private final double limit;

  private PeersBenchmark(double limit) {
    this.limit = limit;
  }

  static void run(double limit, List<String> paths) throws IOException {
    PeersBenchmark benchmark = new PeersBenchmark(limit);
    System.out.printf("%-28s %9s %16s %16s%n", "seconds to 1%", "ours", "whole MIP", "reduced MIP");
    CaseFiles.forEach(paths, benchmark::compare);
    summarise("The MIP on the whole network", benchmark.overWhole);
    if (!benchmark.overReduced.isEmpty()) {
      summarise("The MIP on the reduced network", benchmark.overReduced);
    }
  }

  private void compare(Case given) {
    double ours = Stopwatch.medianSeconds(given.certifying(Method.AUTO));
    Answer answer = given.solve(Method.AUTO, 1, Duration.ofMinutes(5));
    List<String> notes = new ArrayList<>();
    DoubleConsumer onWhole = peer -> overWhole.add(new Pair(ours, peer));
    String whole;
    String reduced = "";
    if (given.question().rules().isPlain()) {
      Instance instance = given.instance();
      whole = peer(Reduction.none(instance), answer, notes, onWhole);
      try (Resources resources = new Resources(Duration.ofDays(1), 1, Host.NONE)) {
        reduced =
            peer(
                Reducer.fully(instance, resources),
                answer,
                notes,
                peer -> overReduced.add(new Pair(ours, peer)));
      }
    } else {
      whole = peer(RulesModel.of(given.question()), answer, notes, onWhole);
    }
    System.out.printf(
        "%-28s %9.4f %16s %16s  %s%n",
        given.name(), ours, whole, reduced, String.join("; ", notes));
    if (MinimumCutPeers.suit(given.question())) {
      MinimumCutPeers.compare(given, answer);
    }
  }

  private String peer(
      Reduction reduction, Answer ours, List<String> notes, DoubleConsumer seconds) {
    if (reduction.kernel().terminalCount() == 0) {
      return "nothing left";
    }
    if (!LabellingModel.hasFewLabels(reduction.kernel())) {
      return "too many labels";
    }
    return peer(LabellingModel.of(reduction.kernel(), reduction.offset()), ours, notes, seconds);
  }

  /** Runs the MIP, reports its seconds, and returns the table's cell. It also audits our answer. */
  private String peer(MipModel model, Answer ours, List<String> notes, DoubleConsumer seconds) {
    MipRace race = new MipRace(model, limit);
    if (race.best().isEmpty()) {
      notes.add(race.failures());
      seconds.accept(Double.POSITIVE_INFINITY);
      return "none";
    }
    PeerProcess.Result best = race.best().get();
    if (best.weight() * (1 + TOLERANCE) < ours.lowerBound()
        || best.weight() * (1 - TOLERANCE) > ours.cutWeight() * (1 + Case.EPSILON)) {
      throw new IllegalStateException(
          best + " contradicts the bound " + ours.lowerBound() + " or the cut " + ours.cutWeight());
    }
    seconds.accept(best.seconds());
    return "%.4f %s".formatted(best.seconds(), best.solver());
  }

  /** A peer that gave up is counted, but is in no ratio. */
  private static void summarise(String peer, List<Pair> all) {
    List<Pair> times = all.stream().filter(pair -> Double.isFinite(pair.peer)).toList();
    System.out.printf(
        "%s gave up on %d of %d cases. On the rest it took %.0f times as long in the geometric mean, and at least %.1f times where it took over %.1f s.%n",
        peer,
        all.size() - times.size(),
        all.size(),
        Math.exp(
            times.stream()
                .mapToDouble(pair -> Math.log(pair.ratio()))
                .average()
                .orElse(Double.NaN)),
        times.stream()
            .filter(pair -> pair.peer > NOTICEABLE_SECONDS)
            .mapToDouble(Pair::ratio)
            .min()
            .orElse(Double.NaN),
        NOTICEABLE_SECONDS);
  }
}
