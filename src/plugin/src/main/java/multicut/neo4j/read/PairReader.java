package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import multicut.model.BadInput;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.PairKeys;
import multicut.neo4j.config.PairKeys.ByName;
import multicut.neo4j.config.PairKeys.ByNode;
import multicut.neo4j.config.Values;
import multicut.resources.Memory;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/**
 * Reads the pairs, from {@code pairs} and from relationships of {@code pairRelationshipType}. If a
 * pair names a node that is in no terminal, the node becomes a terminal.
 */
final class PairReader {
  /**
   * Memory for a pair: its ends, its weight and its entry in a growing table, and all again in the
   * terminals.
   */
  static final int BYTES_PER_PAIR = 240;

  private final Call call;
  private final PairKeys keys;
  private final Selection selection;
  private final Entities entities;
  private final List<String> terminalNames;

  /** Two entries for each pair in {@code pairs}: a vertex, or ~t for the terminal numbered t. */
  private final IntArrayList listedEnds = new IntArrayList();

  /** The pairs that are stored as relationships, between vertices. */
  private final WeightedPairs.Builder stored = new WeightedPairs.Builder();

  /**
   * Adds the pairs' nodes to the entities.
   *
   * @param terminalNames the labelled or listed terminals, in the order of their numbers
   */
  PairReader(Call call, Selection selection, Entities entities, List<String> terminalNames) {
    this.call = call;
    this.selection = selection;
    this.entities = entities;
    this.terminalNames = terminalNames;
    keys = call.configuration().pairs();
    Map<String, Integer> terminalOfName = new HashMap<>();
    terminalNames.forEach(name -> terminalOfName.put(name, terminalOfName.size()));
    call.memory().lease((long) BYTES_PER_PAIR * keys.listed().size());
    for (PairKeys.Pair pair : keys.listed()) {
      call.host().checkCancelled();
      listedEnds.add(end(pair.first(), terminalOfName), end(pair.second(), terminalOfName));
    }
    keys.relationshipType().ifPresent(this::readStored);
  }

  /** Adds the pairs. The builder must hold exactly the terminals named to the constructor. */
  void addTo(Terminals.Builder terminals) {
    if (keys.isAllPairs()) {
      return;
    }
    terminals.onlyListedPairs();
    for (int at = 0; at < listedEnds.size(); at += 2) {
      terminals.pair(
          terminalAt(listedEnds.get(at), terminals),
          terminalAt(listedEnds.get(at + 1), terminals),
          keys.listed().get(at / 2).weight());
    }
    WeightedPairs trips = stored.build();
    for (int at = 0; at < trips.count(); at++) {
      int first = terminalAt(trips.first(at), terminals);
      int second = terminalAt(trips.second(at), terminals);
      if (first != second) {
        terminals.pair(first, second, trips.weights().asGiven(at));
      }
    }
  }

  private int end(PairKeys.Reference reference, Map<String, Integer> terminalOfName) {
    if (reference instanceof ByName byName && terminalOfName.containsKey(byName.name())) {
      return ~terminalOfName.get(byName.name());
    }
    Node node =
        reference instanceof ByName byName
            ? withElementId(byName.name())
            : ((ByNode) reference).node();
    selection.requireInside(node, "pairs");
    return entities.add(node);
  }

  private Node withElementId(String text) {
    try {
      return call.transaction().getNodeByElementId(text);
    } catch (NotFoundException | IllegalArgumentException neither) {
      throw new BadInput(
          "Unknown terminal %s in pairs, and no node has it as its element id. %s"
              .formatted(
                  quote(text),
                  terminalNames.isEmpty()
                      ? "No terminal is labelled or listed, so give nodes."
                      : BadInput.nearest(text, terminalNames)));
    }
  }

  private void readStored(String type) {
    keys.weightProperty().ifPresent(name -> call.requireProperty("pairWeightProperty", name));
    Memory.Lease lease = call.memory().lease(0);
    List<Relationship> outside = new ArrayList<>();
    selection.scan(
        call.transaction().findRelationships(RelationshipType.withName(type)),
        trip -> {
          Node start = trip.getStartNode();
          Node end = trip.getEndNode();
          if (start.equals(end)) {
            return;
          }
          Number weight =
              keys.weightProperty().map(name -> WeightReader.weightOf(trip, name, call)).orElse(1);
          if (weight.doubleValue() == 0) {
            return;
          }
          if (selection.contains(start) && selection.contains(end)) {
            stored.add(entities.add(start), entities.add(end), weight);
          } else {
            outside.add(trip);
          }
          lease.resize((long) BYTES_PER_PAIR * (stored.count() + outside.size()));
        });
    if (!outside.isEmpty()) {
      call.warn(
          "Pairs with an end outside nodeLabels were left out: %d, such as %s."
              .formatted(outside.size(), Values.describe(outside.get(0))));
    }
  }

  /**
   * The terminal at one end of a pair. A vertex in no terminal becomes one, named by its node's
   * {@code name} if that is free, and else by its element id.
   */
  private int terminalAt(int end, Terminals.Builder terminals) {
    if (end < 0) {
      return ~end;
    }
    if (terminals.holding(end) < 0) {
      call.host().checkCancelled();
      call.memory().lease(Entities.BYTES_PER_TERMINAL_NODE);
      Node node = entities.node(end);
      terminals.add(
          Values.property(node, "name") instanceof String name && !terminals.has(name)
              ? name
              : node.getElementId(),
          new int[] {end});
    }
    return terminals.holding(end);
  }
}
