package multicut.neo4j;

import com.carrotsearch.hppc.LongLongHashMap;
import multicut.graph.Footprint;
import multicut.graph.Memory;
import multicut.pipeline.MemoryEstimate;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Relationship;

/** One call of {@code multicut.approximate.estimate}. It counts the network without holding it. */
final class Estimation {
  private static final int BYTES_PER_BLOCK = 64;

  /** A sparse bit set: for each 64 ids, which are in the network. */
  private final LongLongHashMap nodeBlocks = new LongLongHashMap();

  private final Memory.Lease lease;
  private long nodes;
  private long relationships;
  private long terminalNodes;

  private Estimation(Call call) {
    lease = call.memory().lease(0);
  }

  static EstimateRow of(Call call) {
    Estimation count = new Estimation(call);
    Selection selection = new Selection(call);
    selection.forEachRelationship(count::add);
    TerminalChoice choice = call.configuration().terminals();
    choice
        .label()
        .ifPresent(
            label ->
                selection.scan(
                    call.transaction().findNodes(Label.label(label)),
                    node -> count.terminalNodes++));
    count.terminalNodes += choice.listed().stream().mapToLong(zone -> zone.nodes().size()).sum();

    // Until they are read, the terminal nodes may be two zones, or each a terminal of its own.
    long reading = Entities.FOOTPRINT.of(count.nodes, count.relationships);
    long most =
        reading
            + RotationReader.FOOTPRINT.of(count.nodes, count.relationships)
            + Footprint.GRAPH.of(count.nodes, count.relationships)
            + (TerminalReader.BYTES_PER_NODE + Entities.FOOTPRINT.perVertex()) * count.terminalNodes
            + MemoryEstimate.of(
                    count.nodes + count.terminalNodes,
                    count.relationships,
                    count.terminalNodes,
                    choice.pairs().size())
                .most();
    return new EstimateRow(
        reading + MemoryEstimate.of(count.nodes, count.relationships, 2, 0).least(),
        most,
        count.nodes,
        count.relationships);
  }

  @SuppressWarnings({"removal", "deprecation"})
  private void add(Relationship relationship) {
    relationships++;
    lease.resize((nodeBlocks.size() + 2L) * BYTES_PER_BLOCK);
    for (long id : new long[] {relationship.getStartNodeId(), relationship.getEndNodeId()}) {
      long block = nodeBlocks.get(id / Long.SIZE);
      nodes += 1 - (block >>> (id % Long.SIZE) & 1);
      nodeBlocks.put(id / Long.SIZE, block | 1L << (id % Long.SIZE));
    }
  }
}
