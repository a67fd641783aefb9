package multicut.source;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import multicut.graph.BitSets;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Rules.Cuts;
import multicut.pipeline.Marking;
import multicut.question.Keys;
import multicut.question.Mention;
import org.jspecify.annotations.Nullable;

/** Reads the cut marker of each link in turn, and then those of the nodes. */
public final class MarkerReader {
  private final Request request;
  private final OutputProperty marker;
  private final IntFunction<@Nullable Object> ofLink;
  private final BitSet marked = new BitSet();
  private int markedCount;

  public MarkerReader(Request request) {
    this.request = request;
    OutputProperty.requireSeparate(request.keys());
    marker = OutputProperty.marker(request.keys());
    ofLink = marker.on(request.source().links());
  }

  /** Notes whether the link is marked, and refuses a value that is no marker. */
  public void read(int edge) {
    if (Objects.equals(ofLink.apply(edge), true)) {
      marked.set(edge);
      markedCount++;
    }
  }

  /** How many of the links read so far are marked. */
  public int markedCount() {
    return markedCount;
  }

  /**
   * Refuses now, before any time is spent solving, a node whose marker or part could not be
   * written.
   */
  public void requireWritableNodes() {
    markedNodes();
    request
        .keys()
        .find(Keys.PART)
        .ifPresent(name -> OutputProperty.part(name).requireOn(request.source().nodes()));
  }

  /**
   * The markers as they stand, whoever set them, once all links have been read; or the {@code
   * members} in their place. A marker on something that the rules do not let a cut hold is left
   * out, with a warning.
   */
  public Marking marking(Resolved asked) {
    Question question = asked.question();
    return markingOf(
        asked
            .members()
            .orElseGet(() -> question.elementsOf(cutEdges(question), closedVertices(question))),
        question,
        request);
  }

  /** For a source that has no markers, too. */
  public static Marking markingOf(BitSet elements, Question question, Request request) {
    Marking marking =
        Marking.of(
            question, question.edgesIn(elements), question.verticesIn(elements), request.memory());
    marking.separable().warning().ifPresent(request.warnings());
    if (request.keys().budget().filter(marking::exceeds).isPresent()) {
      request
          .warnings()
          .add("The markers weigh %s, which is more than the budget.", marking.weight());
    }
    return marking;
  }

  private BitSet cutEdges(Question question) {
    if (question.rules().cutsEdges() || marked.isEmpty()) {
      return marked;
    }
    request
        .warnings()
        .add(
            "Marked %ss do not count under %s: %d, such as %s. To count them, %s.",
            Mention.LINK,
            Keys.CUT.is(Cuts.NODES),
            marked.cardinality(),
            request.source().links().describe(marked.nextSetBit(0)),
            Keys.CUT.setTo(Cuts.BOTH));
    return new BitSet();
  }

  private BitSet closedVertices(Question question) {
    BitSet closed = markedNodes();
    BitSet ignored =
        Rules.neverClosed(question.network().terminals(), question.rules().noThrough());
    ignored.and(closed);
    if (!ignored.isEmpty()) {
      request
          .warnings()
          .add(
              "Terminals and centroids are never closed, so markers on their nodes do not count: %d, such as on %s.",
              ignored.cardinality(), request.source().nodes().describe(ignored.nextSetBit(0)));
      closed.andNot(ignored);
    }
    return closed;
  }

  /** Unless nodes may be closed there are none, and no node is looked at. */
  private BitSet markedNodes() {
    if (request.keys().nodeMarker().isEmpty()) {
      return new BitSet();
    }
    Elements nodes = request.source().nodes();
    IntFunction<@Nullable Object> ofNode = marker.on(nodes);
    return BitSets.matching(nodes.count(), vertex -> Objects.equals(ofNode.apply(vertex), true));
  }
}
