package multicut.bench.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.bench.Stopwatch;
import multicut.checker.Checker;
import multicut.model.Method;
import multicut.pipeline.Crossings;
import multicut.pipeline.Settings;
import multicut.proof.Certificate;
import multicut.resources.Host;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * Solves each case, writes its certificate and checks that. A certificate that is refused ends the
 * run.
 */
public final class CertificatesBenchmark {

  /** A quick case runs again, since one run of a millisecond says little. */
  private static final int MOST_RUNS = 15;

  private static final double SECONDS_FOR_RUNS = 0.5;

  private record Run(
      double solving,
      double writing,
      double checking,
      Certificate certificate,
      Checker.Finding finding) {}

  private final Duration limit;
  private final DoubleSummaryStatistics logsOfWriting = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics logsOfChecking = new DoubleSummaryStatistics();
  private int certified;

  private CertificatesBenchmark(Duration limit) {
    this.limit = limit;
  }

  /** The limit is for the search, and again for the proof. */
  public static void run(Duration limit, List<String> paths) throws IOException {
    CertificatesBenchmark all = new CertificatesBenchmark(limit);
    CaseFiles.forEach(paths, all::measure);
    System.out.printf(
        Locale.ROOT,
        "%d of %d certified by the checker. In the geometric mean, solving and writing take %.2f times the solving time, and checking %.2f times.%n",
        all.certified,
        all.logsOfWriting.getCount(),
        Math.exp(all.logsOfWriting.getAverage()),
        Math.exp(all.logsOfChecking.getAverage()));
  }

  private Run run(Case given) {
    long start = System.nanoTime();
    Certificate.Found found =
        given.budget().isUnlimited()
            ? Certificate.Found.of(
                given.question(),
                given.solve(Method.AUTO, Settings.DEFAULT.concurrency(), limit),
                Case.EPSILON)
            : Certificate.Found.of(
                given.question(), given.budget(), given.cover(limit), Case.EPSILON);
    double solving = secondsSince(start);
    Crossings crossings = Crossings.of(given.question(), Memory.unlimited());
    start = System.nanoTime();
    Certificate certificate;
    try (Resources resources = new Resources(limit, Settings.DEFAULT.concurrency(), Host.NONE)) {
      certificate = Certificate.of(found, crossings, Certificate.Ids.NUMBERS, resources);
    }
    double writing = secondsSince(start);
    start = System.nanoTime();
    Checker.Finding finding = check(certificate);
    return new Run(solving, writing, secondsSince(start), certificate, finding);
  }

  private void measure(Case given) {
    List<Run> runs = new ArrayList<>();
    long start = System.nanoTime();
    do {
      runs.add(run(given));
    } while (runs.size() < MOST_RUNS && secondsSince(start) < SECONDS_FOR_RUNS);
    double solving = median(runs, Run::solving);
    double writing = median(runs, Run::writing);
    double checking = median(runs, Run::checking);
    Certificate certificate = runs.get(0).certificate;
    Checker.Finding finding = runs.get(0).finding;
    double bound = finding.provenBound().doubleValue();
    double gap =
        finding
            .separatedWeight()
            .map(own -> gap(bound, own.doubleValue()))
            .orElseGet(() -> gap(finding.cutWeight().doubleValue(), bound));
    certified += gap <= Case.EPSILON * (1 + 1e-9) ? 1 : 0;
    logsOfWriting.accept(Math.log(1 + writing / solving));
    logsOfChecking.accept(Math.log(checking / solving));
    System.out.printf(
        Locale.ROOT,
        "%-30s gap %6.2f%%  solve %9.5f s  write %9.5f s  check %9.5f s  %7.2f MB  %s%n",
        given.name(),
        100 * gap,
        solving,
        writing,
        checking,
        certificate.text().length() / 1e6,
        certificate.warning().orElse(""));
  }

  private static double median(List<Run> runs, ToDoubleFunction<Run> seconds) {
    return Stopwatch.median(runs.stream().mapToDouble(seconds).toArray());
  }

  private static Checker.Finding check(Certificate certificate) {
    try {
      return Checker.check(new ByteArrayInputStream(certificate.text().getBytes(UTF_8)));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static double gap(double larger, double smaller) {
    return larger <= smaller ? 0 : larger / smaller - 1;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
