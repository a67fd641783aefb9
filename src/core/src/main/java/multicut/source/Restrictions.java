package multicut.source;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import multicut.graph.BitSets;
import multicut.graph.Positions;
import multicut.model.Existing;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.pipeline.Streets;
import multicut.question.BadKeys;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Mention;

/**
 * What {@code never}, {@code only} and {@code existing} say of each link and node. All three are
 * tried on everything, so that none is said to pick nothing because another had decided.
 */
final class Restrictions {
  enum Standing {
    CUTTABLE,
    UNCUTTABLE,
    CUT_ALREADY
  }

  private final Request request;
  private final SelectorReader never;
  private final SelectorReader only;
  private final SelectorReader existing;
  private final List<SelectorReader> all;
  private final boolean hasOnly;
  private final Existing found = Existing.none();
  private final BitSet existingTerminals = new BitSet();

  Restrictions(Request request) {
    this.request = request;
    never = new SelectorReader(request, Keys.NEVER);
    only = new SelectorReader(request, Keys.ONLY);
    existing = new SelectorReader(request, Keys.EXISTING);
    all = List.of(never, only, existing);
    hasOnly = request.keys().has(Keys.ONLY);
  }

  /** A key with an area. If there is one, nothing may be tried before {@link #locate}. */
  Optional<Key<?>> keyWithAreas() {
    return all.stream().filter(SelectorReader::hasAreas).findFirst().map(SelectorReader::key);
  }

  /** Whether a link cannot be judged as it is read, but only by {@link #ofLinks}. */
  boolean needWholeNetwork() {
    boolean picksStreets = hasOnly || request.keys().has(Keys.EXISTING);
    return keyWithAreas().isPresent()
        || (picksStreets && request.keys().get(Keys.PARALLELS) != Parallels.SUM);
  }

  void locate(Positions positions) {
    all.stream().filter(SelectorReader::hasAreas).forEach(own -> own.locate(positions));
  }

  Standing ofLink(int edge) {
    return noted(
        found.cut(), edge, existing.picksLink(edge), never.picksLink(edge), only.picksLink(edge));
  }

  /**
   * As {@link #ofLink}, but one link stands for its whole street. {@code never} needs no such step,
   * since a street costs what its dearest link does.
   */
  IntFunction<Standing> ofLinks(Question unweighed) {
    BitSet cutAlready = streets(existing, unweighed, this::refuseDoubtfulTwin);
    // Whichever twin is taken, another stays and keeps the ends joined.
    BitSet allowed = streets(only, unweighed, edge -> {});
    return edge ->
        noted(found.cut(), edge, cutAlready.get(edge), never.picksLink(edge), allowed.get(edge));
  }

  /** {@code isNeverClosed} holds for terminals and centroids, whatever the selectors say. */
  Standing ofNode(int vertex, boolean isNeverClosed) {
    boolean exists = existing.picksNode(vertex);
    existingTerminals.set(vertex, exists && isNeverClosed);
    return noted(
        found.closed(),
        vertex,
        exists && !isNeverClosed,
        never.picksNode(vertex) || isNeverClosed,
        only.picksNode(vertex));
  }

  Existing finish() {
    all.forEach(SelectorReader::finish);
    if (!existingTerminals.isEmpty()) {
      request
          .warnings()
          .add(
              "Terminals and centroids are never closed, so %s does not count for their nodes: %d, such as %s.",
              Keys.EXISTING,
              existingTerminals.cardinality(),
              request.source().nodes().describe(existingTerminals.nextSetBit(0)));
    }
    return found;
  }

  private Standing noted(
      BitSet cutAlready, int row, boolean exists, boolean inNever, boolean inOnly) {
    if (exists) {
      cutAlready.set(row);
      return Standing.CUT_ALREADY;
    }
    return inNever || (hasOnly && !inOnly) ? Standing.UNCUTTABLE : Standing.CUTTABLE;
  }

  private BitSet streets(SelectorReader reader, Question unweighed, IntConsumer onDoubt) {
    BitSet picked = BitSets.matching(unweighed.network().edgeCount(), reader::picksLink);
    return Streets.whole(unweighed, picked, request.memory(), onDoubt);
  }

  private void refuseDoubtfulTwin(int edge) {
    throw new BadKeys(
        "%s picks %s, whose twin could be any of several opposite %ss. Pick the twin too, or tell the streets apart with %s.",
        Keys.EXISTING, request.source().links().describe(edge), Mention.LINK, Keys.STREET);
  }
}
