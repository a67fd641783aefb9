package multicut.neo4j.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.model.Answer;
import multicut.model.Coverage;
import multicut.neo4j.config.Call;
import multicut.proof.Certificate;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/**
 * The columns of {@code multicut.certificate}: what the summaries with and without a budget have in
 * common, and the proof.
 */
public final class CertificateRow {
  @Description("The weight of the cut.")
  public final double cutWeight;

  @Description("The number of relationships and nodes in the cut.")
  public final long cutSize;

  @Description("The search's own: no multicut weighs less. Null under a budget.")
  public final @Nullable Double lowerBound;

  @Description("Under a budget, the weight of the separated pairs.")
  public final @Nullable Double separatedWeight;

  @Description("Under a budget, the search's own: no cut within it separates more.")
  public final @Nullable Double upperBound;

  @Description("How far the search's bound is from the cut, as a share.")
  public final double gap;

  @Description("Whether the search's bound is within epsilon of the cut.")
  public final boolean certified;

  @Description("The bound that the certificate proves. A warning says if it is weaker.")
  public final double provenBound;

  @Description("The question, the cut and the proof as JSON, for multicut-check.jar.")
  public final String certificate;

  @Description("Milliseconds spent reading the database.")
  public final long preProcessingMillis;

  @Description("Milliseconds spent on the search and the proof.")
  public final long computeMillis;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  @Description("The configuration, with its defaults filled in.")
  public final Map<String, @Nullable Object> configuration;

  /** What the search found, in either form. */
  private record Search(
      double cutWeight,
      long cutSize,
      double bound,
      Optional<Double> separatedWeight,
      double gap,
      boolean certified) {}

  public CertificateRow(Call call, Answer answer, Certificate proof, Timing timing) {
    this(
        call,
        new Search(
            answer.cutWeight(),
            answer.size(),
            answer.lowerBound(),
            Optional.empty(),
            answer.gap(),
            answer.certified()),
        proof,
        timing);
  }

  public CertificateRow(Call call, Coverage coverage, Certificate proof, Timing timing) {
    this(
        call,
        new Search(
            coverage.cutWeight(),
            coverage.size(),
            coverage.upperBound(),
            Optional.of(coverage.separated().weight()),
            coverage.gap(),
            coverage.certified()),
        proof,
        timing);
  }

  private CertificateRow(Call call, Search search, Certificate proof, Timing timing) {
    cutWeight = search.cutWeight;
    cutSize = search.cutSize;
    lowerBound = search.separatedWeight.isPresent() ? null : search.bound;
    separatedWeight = search.separatedWeight.orElse(null);
    upperBound = search.separatedWeight.isPresent() ? search.bound : null;
    gap = search.gap;
    certified = search.certified;
    provenBound = proof.bound();
    certificate = proof.text();
    preProcessingMillis = timing.readingMillis();
    computeMillis = timing.solvingMillis();
    warnings = call.warnings().toList();
    configuration = call.echo();
  }
}
