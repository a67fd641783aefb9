package multicut.cli.remote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;

/**
 * What one transaction has read of a server.
 *
 * @param nodes first the ends of the links, in the order in which those reach them; then nodes that
 *     the question may make terminals
 * @param labelled the rows of the nodes with the terminal label
 */
record Snapshot(
    Wanted wanted,
    Tokens tokens,
    Related links,
    Related trips,
    EntityTable nodes,
    int linkedCount,
    IntArrayList labelled) {
  /** Relationships, with the rows of their ends. */
  record Related(EntityTable table, IntArrayList from, IntArrayList to) {
    int count() {
      return from.size();
    }
  }

  /** Whether both give the same question. The properties that are written do not count. */
  boolean isSameNetwork(Snapshot other, List<String> written) {
    return links.from.equals(other.links.from)
        && links.to.equals(other.links.to)
        && links.table.without(written).equals(other.links.table.without(written))
        && nodes.without(written).equals(other.nodes.without(written))
        && trips.equals(other.trips)
        && labelled.equals(other.labelled);
  }
}
