package multicut.source;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import multicut.model.Existing;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.question.BadKeys;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Mention;

/**
 * What {@code never}, {@code only}, {@code existing} and {@code members} say of each link and node.
 * All are tried on everything, so that none is said to pick nothing because another had decided.
 */
final class Restrictions {
  enum Standing {
    CUTTABLE,
    UNCUTTABLE,
    CUT_ALREADY
  }

  /**
   * What a key that names a cut has picked. Terminals and centroids are never closed, so they are
   * kept apart.
   */
  private record Picked(SelectorReader reader, BitSet links, BitSet nodes, BitSet terminals) {
    Picked(SelectorReader reader) {
      this(reader, new BitSet(), new BitSet(), new BitSet());
    }

    void tryNode(int vertex, boolean isNeverClosed) {
      (isNeverClosed ? terminals : nodes).set(vertex, reader.picksNode(vertex));
    }
  }

  private final Request request;
  private final SelectorReader never;
  private final SelectorReader only;
  private final Picked existing;
  private final Picked members;
  private final List<SelectorReader> all;
  private final boolean hasOnly;
  private final boolean hasNone;

  Restrictions(Request request) {
    this.request = request;
    never = new SelectorReader(request, Keys.NEVER);
    only = new SelectorReader(request, Keys.ONLY);
    existing = new Picked(new SelectorReader(request, Keys.EXISTING));
    members = new Picked(new SelectorReader(request, Keys.MEMBERS));
    all = List.of(never, only, existing.reader, members.reader);
    hasOnly = request.keys().has(Keys.ONLY);
    hasNone = !hasOnly && request.keys().restrictions().findAny().isEmpty();
  }

  /** A key with an area or a point. */
  Optional<Key<?>> keyOnMap() {
    return all.stream().filter(SelectorReader::isOnMap).findFirst().map(SelectorReader::key);
  }

  /**
   * Whether a link cannot be judged as it is read, but only by {@link #ofLinks}, after {@link
   * #locate}.
   */
  boolean needWholeNetwork() {
    boolean picksStreets =
        Stream.of(Keys.ONLY, Keys.EXISTING, Keys.MEMBERS).anyMatch(request.keys()::has);
    return all.stream().anyMatch(SelectorReader::needsWholeNetwork)
        || (picksStreets && request.keys().get(Keys.PARALLELS) != Parallels.SUM);
  }

  void locate(Question unweighed, Optional<Geography> map) {
    all.forEach(own -> own.locate(unweighed, map));
  }

  Standing ofLink(int edge) {
    if (hasNone) {
      return Standing.CUTTABLE;
    }
    existing.links.set(edge, existing.reader.picksLink(edge));
    members.links.set(edge, members.reader.picksLink(edge));
    return standing(existing.links.get(edge), never.picksLink(edge), only.picksLink(edge));
  }

  /**
   * As {@link #ofLink}, but one link stands for its whole street. {@code never} needs no such step,
   * since a street costs what its dearest link does.
   */
  IntFunction<Standing> ofLinks(Question unweighed) {
    for (Picked cut : List.of(existing, members)) {
      cut.links.or(
          cut.reader.streets(unweighed, edge -> refuseDoubtfulTwin(cut.reader.key(), edge)));
    }
    // Whichever twin is taken, another stays and keeps the ends joined.
    BitSet allowed = only.streets(unweighed, edge -> {});
    return edge -> standing(existing.links.get(edge), never.picksLink(edge), allowed.get(edge));
  }

  /** {@code isNeverClosed} holds for terminals and centroids, whatever the selectors say. */
  Standing ofNode(int vertex, boolean isNeverClosed) {
    existing.tryNode(vertex, isNeverClosed);
    members.tryNode(vertex, isNeverClosed);
    return standing(
        existing.nodes.get(vertex),
        never.picksNode(vertex) || isNeverClosed,
        only.picksNode(vertex));
  }

  Existing finish() {
    all.forEach(SelectorReader::finish);
    Stream.of(existing, members)
        .filter(cut -> !cut.terminals.isEmpty())
        .forEach(
            cut ->
                request
                    .warnings()
                    .add(
                        "Terminals and centroids are never closed, so %s does not count for their nodes: %d, such as %s.",
                        cut.reader.key(),
                        cut.terminals.cardinality(),
                        request.source().nodes().describe(cut.terminals.nextSetBit(0))));
    return new Existing(existing.links, existing.nodes);
  }

  /** The question's elements, if the key is set. */
  Optional<BitSet> members(Question question) {
    return request
        .keys()
        .find(Keys.MEMBERS)
        .map(any -> question.elementsOf(members.links, members.nodes));
  }

  private Standing standing(boolean exists, boolean inNever, boolean inOnly) {
    if (exists) {
      return Standing.CUT_ALREADY;
    }
    return inNever || (hasOnly && !inOnly) ? Standing.UNCUTTABLE : Standing.CUTTABLE;
  }

  private void refuseDoubtfulTwin(Key<?> key, int edge) {
    throw new BadKeys(
        "%s picks %s, whose twin could be any of several opposite %ss. Pick the twin too, or tell the streets apart with %s.",
        key, request.source().links().describe(edge), Mention.LINK, Keys.STREET);
  }
}
