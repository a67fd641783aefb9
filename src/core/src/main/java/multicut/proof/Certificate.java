package multicut.proof;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import multicut.graph.Footprint;
import multicut.model.Answer;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.Decimals;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Crossings;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.render.Verdict;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * A question, its cut and the proof of a bound, as one JSON text.
 *
 * @param bound what the proof shows: a lower bound on the cut's weight or, under a budget, an upper
 *     one on what is separated
 * @param certifies whether that is within epsilon of the cut
 * @param warning present if it is weaker than the search's own bound
 * @param routes the question's edges on which the proof rests, if it is {@link #drawn}
 */
public record Certificate(
    String text, double bound, boolean certifies, Optional<String> warning, BitSet routes) {

  /** The checker's own limit. */
  public static final int MOST_BYTES = 500 << 20;

  /** The listing while it grows, and its last copy. */
  private static final int BYTES_PER_CHARACTER = 4;

  /** A first guess at the text of a node or a link, so that it is charged before it is written. */
  private static final Footprint TEXT = new Footprint(70, 50);

  /** A bound that differs by a smaller share is the same but for the rounding of weights. */
  private static final double SAME = 1e-6;

  /** The user's ids. */
  public record Ids(IntFunction<String> ofNode, IntFunction<String> ofLink) {
    public static final Ids NUMBERS = new Ids(Integer::toString, Integer::toString);
  }

  /**
   * What a search has found, and how it was asked. {@code bound} is the search's own, and {@code
   * idle} is as an {@link Answer}'s.
   */
  public record Found(
      Question question,
      ChosenCut cut,
      double bound,
      BitSet idle,
      Optional<Budget> budget,
      double epsilon) {
    public static Found of(Question question, Answer answer, double epsilon) {
      return new Found(
          question,
          ChosenCut.of(answer),
          answer.lowerBound(),
          answer.idle(),
          Optional.empty(),
          epsilon);
    }

    public static Found of(Question question, Budget budget, Coverage coverage, double epsilon) {
      return new Found(
          question,
          ChosenCut.of(coverage, Optional.empty()),
          coverage.upperBound(),
          new BitSet(),
          Optional.of(budget),
          epsilon);
    }
  }

  /** Call it before the search, to refuse early. */
  public static void requirePossible(Question question) {
    if (question.people().isPresent()) {
      throw new BadKeys(
          "A certificate is about pairs, and cannot be combined with %s. Leave one of the two out.",
          Keys.FACILITIES);
    }
  }

  static void requireWithinLimit(long characters) {
    if (characters > MOST_BYTES) {
      throw new BadInput(
          "The certificate would have more than %d MB, which is the limit. Ask without one, or about a smaller network."
              .formatted(MOST_BYTES >> 20));
    }
  }

  /** When time or memory is up, it proves what it can. */
  public static Certificate of(Found found, Crossings crossings, Ids ids, Resources resources) {
    return of(found, crossings, ids, /* isDrawn= */ false, resources);
  }

  /** With its {@link #routes}. It takes longer, since it seeks a proof on few of them. */
  public static Certificate drawn(Found found, Crossings crossings, Ids ids, Resources resources) {
    return of(found, crossings, ids, /* isDrawn= */ true, resources);
  }

  private static Certificate of(
      Found found, Crossings crossings, Ids ids, boolean isDrawn, Resources resources) {
    requirePossible(found.question);

    resources.progress().enter("proving the bound");
    Network network = crossings.pieces();
    Memory.Lease text =
        resources
            .memory()
            .lease(BYTES_PER_CHARACTER * TEXT.of(network.vertexCount(), network.edgeCount()));
    Statement statement = new Statement(found, crossings);
    Text json =
        Listing.of(statement, ids, resources.workers())
            .after("{\"format\":\"multicut certificate\",\"version\":2,\n");
    text.resize(BYTES_PER_CHARACTER * json.length());
    Proven proven =
        found.budget.isPresent()
            ? Proven.ofBudget(found, statement, resources)
            : Proven.ofMulticut(found, statement, isDrawn, resources);
    Text proof = proven.step().json();
    json.then(proven.units() + ",\"bound\":" + proven.bound() + ",\n\"proof\":")
        .then(proof)
        .then("}\n");
    requireWithinLimit(json.length());
    // The proof is in its parts, and in the last copy.
    text.add(2 * proof.length());
    double bound =
        found.budget.isPresent()
            ? Decimals.ceiling(proven.bound())
            : Decimals.floor(proven.bound());
    boolean isWeaker =
        found.budget.isPresent()
            ? bound > found.bound * (1 + SAME)
            : bound < found.bound * (1 - SAME);
    return new Certificate(
        json.toString(),
        bound,
        proven.certifies(),
        isWeaker ? Optional.of(warning(bound, found, proven, resources)) : Optional.empty(),
        isDrawn ? statement.edgesBehind(proven.step().needs()) : new BitSet());
  }

  private static String warning(double bound, Found found, Proven proven, Resources resources) {
    String cause =
        resources.deadline().hasPassed()
            ? " Its time limit passed."
            : resources.memory().ranOut() ? " Memory ran short." : "";
    return "The certificate proves the bound %s, which is weaker than the search's %s, and %s the cut.%s"
        .formatted(
            Verdict.digits(bound),
            Verdict.digits(found.bound),
            proven.certifies() ? "still certifies" : "does not certify",
            cause);
  }
}
