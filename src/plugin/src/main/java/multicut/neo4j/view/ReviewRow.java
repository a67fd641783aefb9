package multicut.neo4j.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.model.Answer;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.whatif.Interception;
import multicut.whatif.Review;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/**
 * The columns of {@code multicut.verify.stream}: a member of the given cut, or an addition that
 * closes a leak.
 */
public final class ReviewRow {
  @Description("A relationship; null in the row of a node.")
  public final @Nullable Relationship relationship;

  @Description("A node; null in the row of a relationship.")
  public final @Nullable Node node;

  @Description("The own weight of the relationship or node.")
  public final double weight;

  @Description("needed, needless or existing for a member, and missing for an addition.")
  public final String status;

  @Description("For an addition, the terminal at which a route through it starts.")
  public final @Nullable String source;

  @Description("The terminal at which that route ends.")
  public final @Nullable String target;

  @Description("That route, which passes no other member or addition. Empty for a member.")
  public final List<Relationship> path;

  @Description("The weight of the given cut.")
  public final double cutWeight;

  @Description("The weight of all additions.")
  public final double missingWeight;

  @Description("Proven: no additions that close every leak weigh less.")
  public final double missingLowerBound;

  @Description(
      "With routeCostProperty, the weight of the pairs whose cheapest route passes the cut.")
  public final @Nullable Double interceptedWeight;

  @Description(
      "With routeCostProperty, the weight of the pairs whose cheapest route passes this member.")
  public final @Nullable Double trips;

  @Description("What the caller should know about the run, as sentences.")
  public final List<String> warnings;

  public static List<ReviewRow> listOf(Call call, StoredNetwork stored, Review review) {
    Optional<Interception> routes =
        stored.interception(review.given().cut(), review.given().closed());
    Whole whole = new Whole(review, review.given().weight(), routes, call.warnings().toList());
    return review.statuses().entrySet().stream()
        .map(own -> new ReviewRow(call, stored, own.getKey(), own.getValue(), whole))
        .toList();
  }

  /** What all rows repeat. */
  private record Whole(
      Review review, double weight, Optional<Interception> routes, List<String> warnings) {}

  private ReviewRow(
      Call call, StoredNetwork stored, int element, Review.Status status, Whole whole) {
    Entity entity = stored.entity(element);
    relationship = entity instanceof Relationship link ? link : null;
    node = entity instanceof Node place ? place : null;
    weight = stored.question().weightOf(element);
    this.status = status.label();
    Optional<Review.Leak> leak = Optional.ofNullable(whole.review.leaks().get(element));
    source = leak.map(Review.Leak::source).orElse(null);
    target = leak.map(Review.Leak::target).orElse(null);
    path =
        RowLists.relationships(
            call, stored, leak.stream().flatMapToInt(own -> IntStream.of(own.edges())));
    cutWeight = whole.weight;
    missingWeight = whole.review.completion().map(Answer::cutWeight).orElse(0.0);
    missingLowerBound = whole.review.completion().map(Answer::lowerBound).orElse(0.0);
    interceptedWeight = whole.routes.map(Interception::weight).orElse(null);
    trips =
        whole
            .routes
            .filter(any -> status != Review.Status.MISSING)
            .map(own -> own.weightAt(element))
            .orElse(null);
    warnings = whole.warnings;
  }
}
