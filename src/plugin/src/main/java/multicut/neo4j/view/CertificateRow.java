package multicut.neo4j.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.model.Answer;
import multicut.model.Coverage;
import multicut.model.Separation;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.proof.Certificate;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/**
 * The columns of {@code multicut.certificate}: the main ones of the summaries with and without a
 * budget, and the proof.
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

  @Description("What closed the gap. Null under a budget.")
  public final @Nullable String method;

  @Description("The nodes of the network.")
  public final long nodeCount;

  @Description("The relationships of the network.")
  public final long relationshipCount;

  @Description("The terminals; a zone counts once.")
  public final long terminalCount;

  @Description("The distinct pairs.")
  public final long pairCount;

  @Description("Under a budget, those that are separated.")
  public final @Nullable Long separatedPairCount;

  @Description("Under a budget, the weight of all pairs.")
  public final @Nullable Double totalPairWeight;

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
      double gap,
      boolean certified,
      @Nullable String method,
      Optional<Separation> separated) {}

  public CertificateRow(
      Call call, StoredNetwork stored, Answer answer, Certificate proof, Timing timing) {
    this(
        call,
        stored,
        new Search(
            answer.cutWeight(),
            answer.size(),
            answer.lowerBound(),
            answer.gap(),
            answer.certified(),
            answer.method(),
            Optional.empty()),
        proof,
        timing);
  }

  public CertificateRow(
      Call call, StoredNetwork stored, Coverage coverage, Certificate proof, Timing timing) {
    this(
        call,
        stored,
        new Search(
            coverage.cutWeight(),
            coverage.size(),
            coverage.upperBound(),
            coverage.gap(),
            coverage.certified(),
            null,
            Optional.of(coverage.separated())),
        proof,
        timing);
  }

  private CertificateRow(
      Call call, StoredNetwork stored, Search search, Certificate proof, Timing timing) {
    cutWeight = search.cutWeight;
    cutSize = search.cutSize;
    lowerBound = search.separated.isPresent() ? null : search.bound;
    upperBound = search.separated.isPresent() ? search.bound : null;
    separatedWeight = search.separated.map(Separation::weight).orElse(null);
    separatedPairCount = search.separated.map(Separation::pairCount).orElse(null);
    totalPairWeight = search.separated.map(Separation::totalWeight).orElse(null);
    gap = search.gap;
    certified = search.certified;
    method = search.method;
    nodeCount = stored.question().nodeCount();
    relationshipCount = stored.network().edgeCount();
    terminalCount = stored.network().terminals().count();
    pairCount = stored.network().terminals().demands().pairCount();
    provenBound = proof.bound();
    certificate = proof.text();
    preProcessingMillis = timing.readingMillis();
    computeMillis = timing.solvingMillis();
    warnings = call.warnings().toList();
    configuration = call.echo();
  }
}
