package multicut.bench.peers;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.bench.Stopwatch;
import multicut.graph.Instance;
import multicut.model.Answer;
import multicut.model.Coverage;
import multicut.model.Method;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;

/**
 * Case files side by side with the peers: a MIP on the whole and the reduced network, and JGraphT.
 * With a limit of 0 seconds, the MIP is left out.
 */
public final class PeersBenchmark {
  /** The solvers work in floating point. */
  private static final double TOLERANCE = 1e-5;

  /** Below this, a peer is as good as instant. */
  private static final double NOTICEABLE_SECONDS = 0.1;

  private record Pair(double ours, double peer) {
    double ratio() {
      return peer / ours;
    }
  }

  /** Our proven bound and our answer's value, as the MIP's objective counts them. */
  private record Claim(double bound, double value) {}

  private final List<Pair> overWhole = new ArrayList<>();
  private final List<Pair> overReduced = new ArrayList<>();
  private final double limit;

  private PeersBenchmark(double limit) {
    this.limit = limit;
  }

  public static void run(double limit, List<String> paths) throws IOException {
    PeersBenchmark benchmark = new PeersBenchmark(limit);
    System.out.printf("%-28s %9s %16s %16s%n", "seconds to 1%", "ours", "whole MIP", "reduced MIP");
    CaseFiles.forEach(paths, benchmark::compare);
    summarise("The MIP on the whole network", benchmark.overWhole);
    summarise("The MIP on the reduced network", benchmark.overReduced);
  }

  private void compare(Case given) {
    if (Double.isFinite(given.budget().amount())) {
      compareCover(given);
      return;
    }
    double ours = Stopwatch.medianSeconds(given.certifying(Method.AUTO));
    Answer answer = given.solve(Method.AUTO, 1, Duration.ofMinutes(5));
    Claim claim = new Claim(answer.lowerBound(), answer.cutWeight());
    if (given.question().rules().isPlain()) {
      Instance instance = given.instance();
      String whole = peer(Reduction.none(instance), claim, ours, overWhole);
      try (Resources resources = new Resources(Duration.ofDays(1), 1, Host.NONE)) {
        print(
            given, ours, whole, peer(Reducer.fully(instance, resources), claim, ours, overReduced));
      }
    } else {
      print(given, ours, peer(RulesModel.of(given.question()), claim, ours, overWhole), "");
    }
    if (MinimumCutPeers.suit(given.question())) {
      MinimumCutPeers.compare(given, answer);
    }
  }

  private void compareCover(Case given) {
    Coverage best = given.cover();
    if (!best.certified()) {
      System.out.printf("%-28s not certified, gap %.1f%%%n", given.name(), 100 * best.gap());
      return;
    }
    double ours = Stopwatch.medianSeconds(given::cover);
    Claim claim = new Claim(-best.upperBound(), -best.separated().weight());
    print(
        given,
        ours,
        peer(BudgetModel.of(given.question(), given.budget()), claim, ours, overWhole),
        "");
  }

  private static void print(Case given, double ours, String whole, String reduced) {
    System.out.printf("%-28s %9.4f %16s %16s%n", given.name(), ours, whole, reduced);
  }

  private String peer(Reduction reduction, Claim claim, double ours, List<Pair> times) {
    if (reduction.kernel().terminalCount() == 0) {
      return "nothing left";
    }
    if (!LabellingModel.hasFewLabels(reduction.kernel())) {
      return "too many labels";
    }
    return peer(LabellingModel.of(reduction.kernel(), reduction.offset()), claim, ours, times);
  }

  /** Runs the MIP, adds its time, and returns the table's cell. It also audits our answer. */
  private String peer(MipModel model, Claim claim, double ours, List<Pair> times) {
    if (limit == 0) {
      return "";
    }
    MipRace race = new MipRace(model, limit);
    times.add(
        new Pair(
            ours, race.best().map(PeerProcess.Result::seconds).orElse(Double.POSITIVE_INFINITY)));
    if (race.best().isEmpty()) {
      return "none (" + race.failures() + ")";
    }
    PeerProcess.Result best = race.best().get();
    double slack = TOLERANCE * Math.abs(best.weight());
    if (best.weight() + slack < claim.bound
        || best.weight() - slack > claim.value + Case.EPSILON * Math.abs(claim.value)) {
      throw new IllegalStateException(best + " contradicts our " + claim);
    }
    return "%.4f %s".formatted(best.seconds(), best.solver());
  }

  /** A peer that gave up is counted, but is in no ratio. */
  private static void summarise(String peer, List<Pair> all) {
    if (all.isEmpty()) {
      return;
    }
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
