package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import multicut.model.Rules;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.Selector;
import org.neo4j.graphdb.Entity;

/** Tries the selectors of one key on each relationship or node in turn. */
final class SelectorReader {
  private final Call call;
  private final List<Selector> selectors;
  private final BitSet used = new BitSet();

  SelectorReader(Call call, List<Selector> selectors) {
    this.call = call;
    this.selectors = selectors;
    selectors.forEach(each -> call.requireProperty("property in " + each.place(), each.property()));
  }

  boolean picks(Entity entity) {
    boolean picked = false;
    for (int at = 0; at < selectors.size(); at++) {
      if (selectors.get(at).picks(entity)) {
        used.set(at);
        picked = true;
      }
    }
    return picked;
  }

  /** Warns of each selector that has picked nothing. */
  void finish() {
    Rules rules = call.configuration().rules().kind();
    String kinds =
        !rules.closesVertices()
            ? "relationship"
            : rules.cutsEdges() ? "relationship or node" : "node";
    for (int at = used.nextClearBit(0); at < selectors.size(); at = used.nextClearBit(at + 1)) {
      call.warn(
          "%s picks nothing: no %s of the network has one of its values in %s."
              .formatted(selectors.get(at).place(), kinds, quote(selectors.get(at).property())));
    }
  }
}
