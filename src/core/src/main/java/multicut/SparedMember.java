package multicut;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.Question;
import multicut.whatif.Sensitivity.Spared;

/** What it costs to spare one edge or vertex of a cut. Immutable. */
public final class SparedMember {
  private final Question question;
  private final Spared spared;

  SparedMember(Question question, Spared spared) {
    this.question = question;
    this.spared = spared;
  }

  /** Absent if the member is a vertex. */
  public OptionalInt edge() {
    return IntStream.of(edgesIn(spared.element())).findFirst();
  }

  /** Absent if the member is an edge. */
  public OptionalInt vertex() {
    return IntStream.of(verticesIn(spared.element())).findFirst();
  }

  /**
   * The weight of the best cut found that spares it: infinite if none can, and absent if time ran
   * out first.
   */
  public OptionalDouble weightWithout() {
    return spared.weight();
  }

  /** A proven bound: no cut that spares it weighs less. */
  public double lowerBoundWithout() {
    return spared.lowerBound();
  }

  /** Whether {@link #weightWithout} is at most (1 + epsilon) times that bound. */
  public boolean certified() {
    return spared.certified();
  }

  /** Whether it is proven to be in every optimal cut. */
  public boolean essential() {
    return spared.essential();
  }

  /** The edges that the cut without it adds. */
  public int[] replacementEdges() {
    return edgesIn(spared.replacements());
  }

  public int[] replacementVertices() {
    return verticesIn(spared.replacements());
  }

  /** The other edges that the cut without it does not need. */
  public int[] releasedEdges() {
    return edgesIn(spared.released());
  }

  public int[] releasedVertices() {
    return verticesIn(spared.released());
  }

  private int[] edgesIn(int... elements) {
    return question.edgesIn(BitSets.of(elements)).stream().toArray();
  }

  private int[] verticesIn(int... elements) {
    return question.verticesIn(BitSets.of(elements)).stream().toArray();
  }
}
