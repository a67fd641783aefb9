package multicut.geometry;

import multicut.model.BadInput;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.resources.Cancellation;

/**
 * Stops joining where the work turns quadratic. The lines of a road or rail map meet a few others
 * each; lines that all cross, such as trips drawn from origin to destination, are no map.
 */
public final class JoiningLimits {
  private static final long MEETINGS = 500_000;
  private static final long MEETINGS_PER_LINE = 2;
  private static final long COMPARISONS = 50_000_000;
  private static final long COMPARISONS_PER_LINE = 100;

  private final VertexList vertices;
  private final long lines;
  private long splits;
  private long comparisons;
  private long addedPieces;

  JoiningLimits(long lines, VertexList vertices) {
    this.lines = lines;
    this.vertices = vertices;
  }

  /** The most pieces that joining may add to this number of straight lines. A crossing adds two. */
  public static long mostSplits(long lines) {
    return 2 * (MEETINGS + MEETINGS_PER_LINE * lines);
  }

  /**
   * Here and below, {@code vertex} is an end of the current line, for the error to say where it is.
   */
  void countComparison(int vertex) {
    Cancellation.atStep((int) comparisons++);
    if (comparisons > COMPARISONS + COMPARISONS_PER_LINE * lines) {
      throw refusal(comparisons - 1, "pairs of lines with overlapping bounding boxes", vertex);
    }
  }

  void countSplit(int vertex) {
    requireFew(++splits, vertex);
  }

  /** Edges that share a segment share its splits, but each gets pieces of its own. */
  void countAddedPieces(int count, int vertex) {
    addedPieces += count;
    requireFew(addedPieces, vertex);
  }

  private void requireFew(long count, int vertex) {
    if (count > mostSplits(lines)) {
      throw refusal(mostSplits(lines) / 2, "crossings", vertex);
    }
  }

  private BadInput refusal(long limit, String what, int vertex) {
    return new BadKeys(
        "The network has more than %d %s, which is the limit for joining %d lines. One such line ends at %s."
            + " Check the coordinates, leave out links that are no roads or tracks, or leave %s out.",
        limit, what, lines, vertices.describe(vertex), Keys.JOIN_CROSSINGS);
  }
}
