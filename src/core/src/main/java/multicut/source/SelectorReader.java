package multicut.source;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.pipeline.Streets;
import multicut.question.BadKeys;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.question.Selector;
import org.jspecify.annotations.Nullable;

/** Tries the selectors of one key on each link or node in turn. */
public final class SelectorReader {
  /** Memory for a selector, as it was given and in the indexes. */
  public static final int BYTES_PER_SELECTOR = 400;

  private final Request request;
  private final Key<List<Selector>> key;
  private final List<Selector> selectors;
  private final SelectorIndex ofLinks;
  private final SelectorIndex ofNodes;
  private final BitSet used = new BitSet();
  private final IntConsumer use = used::set;
  private @Nullable PlacedSelectors placed;

  SelectorReader(Request request, Key<List<Selector>> key) {
    this(request, key, request.keys().find(key).orElse(List.of()));
  }

  /** For some of the key's selectors. */
  SelectorReader(Request request, Key<List<Selector>> key, List<Selector> selectors) {
    this.request = request;
    this.key = key;
    this.selectors = selectors;
    NetworkSource source = request.source();
    request.memory().lease((long) BYTES_PER_SELECTOR * selectors.size());
    SelectorIndex.requireKnown(
        selectors.stream()
            .filter(Selector.ByProperty.class::isInstance)
            .map(Selector.ByProperty.class::cast),
        source.links(),
        source.nodes());
    ofLinks = new SelectorIndex(source.links(), selectors);
    ofNodes =
        new SelectorIndex(
            source.nodes(), selectors.stream().map(SelectorReader::amongNodes).toList());
  }

  private static Selector amongNodes(Selector selector) {
    return selector instanceof Selector.NodeNamed own
        ? new Selector.ByName(own.place(), own.text())
        : selector;
  }

  Key<?> key() {
    return key;
  }

  boolean isOnMap() {
    return selectors.stream().anyMatch(Selector::isOnMap);
  }

  /** If so, nothing may be tried before {@link #locate}. */
  boolean needsWholeNetwork() {
    return selectors.stream().anyMatch(PlacedSelectors::isPlaced);
  }

  void locate(Question unweighed, Optional<Geography> map) {
    placed =
        needsWholeNetwork() ? new PlacedSelectors(request, key, selectors, unweighed, map) : null;
  }

  boolean picksLink(int edge) {
    boolean byPlace = placed != null && useAll(placed.ofLink(edge));
    return ofLinks.pick(edge, use) || byPlace;
  }

  /** The links that it picks, as {@linkplain Streets#whole whole streets}. */
  BitSet streets(Question unweighed, IntConsumer onDoubt) {
    BitSet picked = BitSets.matching(unweighed.network().edgeCount(), this::picksLink);
    return Streets.whole(unweighed, picked, request.memory(), onDoubt);
  }

  boolean picksNode(int vertex) {
    boolean byPlace = placed != null && useAll(placed.ofNode(vertex));
    return ofNodes.pick(vertex, use) || byPlace;
  }

  private boolean useAll(IntStream picking) {
    int[] all = picking.toArray();
    IntStream.of(all).forEach(use);
    return all.length > 0;
  }

  /** The selectors that have picked nothing so far. */
  List<Selector> idle() {
    return IntStream.range(0, selectors.size())
        .filter(at -> !used.get(at))
        .mapToObj(selectors::get)
        .toList();
  }

  /** Refuses a name that nothing has, and warns of each other selector that has picked nothing. */
  void finish() {
    report(idle(), request.keys().get(Keys.CUT));
  }

  /** As {@link #finish}, for selectors that should have picked these kinds of element. */
  void report(List<Selector> idle, Cuts wanted) {
    Elements links = request.source().links();
    Elements nodes = request.source().nodes();
    // A name may be known on the kind of element that cannot be cut.
    requireKnown(
        idle.stream().filter(Selector.ByName.class::isInstance).toList(),
        spelling -> spelling.say("%s or node", Mention.LINK),
        links,
        nodes);
    requireKnown(
        idle.stream()
            .filter(Selector.NodeNamed.class::isInstance)
            .map(SelectorReader::amongNodes)
            .toList(),
        spelling -> "node",
        nodes);
    Mention kinds =
        switch (wanted) {
          case RELATIONSHIPS -> Mention.LINK;
          case NODES -> spelling -> "node";
          case BOTH -> spelling -> spelling.say("%s or node", Mention.LINK);
        };
    idle.forEach(selector -> request.warnIdle(selector, kinds));
  }

  private static void requireKnown(List<Selector> names, Mention noun, Elements... kinds) {
    if (names.isEmpty()) {
      return;
    }
    BitSet known = new BitSet();
    for (Elements elements : kinds) {
      SelectorIndex index = new SelectorIndex(elements, names);
      IntStream.range(0, elements.count()).forEach(row -> index.pick(row, known::set));
    }
    if (known.cardinality() < names.size()) {
      Selector.ByName unknown = (Selector.ByName) names.get(known.nextClearBit(0));
      throw new BadKeys(
          "Unknown name %s in %s: no %s of the network has it as its name or id. %s",
          quote(unknown.text()),
          unknown.place(),
          noun,
          NodeFinder.nearest(unknown.text(), Stream.of(kinds).flatMap(NodeFinder::namesIn)));
    }
  }
}
