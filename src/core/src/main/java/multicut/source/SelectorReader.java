package multicut.source;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.question.Selector;

/** Tries the selectors of one key on each link or node in turn. */
final class SelectorReader {
  private final Request request;
  private final List<Selector> selectors;
  private final List<Property> ofLinks;
  private final List<Property> ofNodes;
  private final BitSet used = new BitSet();

  SelectorReader(Request request, Key<List<Selector>> key) {
    this.request = request;
    selectors = request.keys().find(key).orElse(List.of());
    ofLinks = propertiesOf(request.source().links());
    ofNodes = propertiesOf(request.source().nodes());
  }

  boolean picksLink(int edge) {
    return picks(ofLinks, edge);
  }

  boolean picksNode(int vertex) {
    return picks(ofNodes, vertex);
  }

  /** Warns of each selector that has picked nothing. */
  void finish() {
    Mention kinds =
        switch (request.keys().get(Keys.CUT)) {
          case RELATIONSHIPS -> Mention.LINK;
          case NODES -> spelling -> "node";
          case BOTH -> spelling -> spelling.say("%s or node", Mention.LINK);
        };
    for (int at = used.nextClearBit(0); at < selectors.size(); at = used.nextClearBit(at + 1)) {
      request
          .warnings()
          .add(
              "%s picks nothing: no %s of the network has one of its values in %s.",
              selectors.get(at).place(), kinds, quote(selectors.get(at).property()));
    }
  }

  private List<Property> propertiesOf(Elements elements) {
    return selectors.stream()
        .map(
            each ->
                Property.known(
                    elements,
                    "property in " + each.place(),
                    "value",
                    each.property(),
                    Elements.Kind.VALUE))
        .toList();
  }

  private boolean picks(List<Property> properties, int row) {
    boolean picked = false;
    for (int at = 0; at < selectors.size(); at++) {
      if (selectors.get(at).picks(properties.get(at).at(row))) {
        used.set(at);
        picked = true;
      }
    }
    return picked;
  }
}
