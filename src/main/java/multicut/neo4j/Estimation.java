package multicut.neo4j;

import com.carrotsearch.hppc.LongLongHashMap;
import multicut.geometry.Areas;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Joining;
import multicut.geometry.JoiningLimits;
import multicut.graph.Footprint;
import multicut.graph.Memory;
import multicut.model.Terminals;
import multicut.pipeline.MemoryEstimate;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** One call of {@code multicut.approximate.estimate}. It counts the network without holding it. */
final class Estimation {
  private static final int BYTES_PER_BLOCK = 64;

  /** A sparse bit set: for each 64 ids, which are in the network. */
  private final LongLongHashMap nodeBlocks = new LongLongHashMap();

  private final Memory.Lease lease;
  private long nodes;
  private long relationships;
  private long terminalNodes;
  private long pairs;
  private final CourseReader courses;

  /** The points of all courses, and those that are bends for certain. */
  private long coursePoints;

  private long sureBends;

  private Estimation(Call call) {
    courses = new CourseReader(call, call.configuration().geography().joinsCrossings());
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

    PairKeys pairs = call.configuration().pairs();
    count.pairs = pairs.listed().size();
    pairs
        .relationshipType()
        .ifPresent(
            type ->
                selection.scan(
                    call.transaction().findRelationships(RelationshipType.withName(type)),
                    trip -> count.pairs++));
    // Each end of a pair may become a terminal.
    count.terminalNodes += Math.min(2 * count.pairs, Terminals.MAX_TERMINALS);
    boolean joins = call.configuration().geography().joinsCrossings();
    return new EstimateRow(
        count.least(joins), count.most(joins, choice), count.nodes, count.relationships);
  }

  /** With no crossing at all. Joining's own tables are gone before solving starts. */
  private long least(boolean joins) {
    long points = nodes + sureBends;
    long lines = relationships + sureBends;
    return Entities.FOOTPRINT.of(nodes, relationships)
        + (joins ? DrawnNetwork.FOOTPRINT.of(points, lines) : 0)
        + MemoryEstimate.of(points, lines, 2, 0).least();
  }

  /** With as many crossings as joining allows, and each terminal node a terminal of its own. */
  private long most(boolean joins, TerminalChoice choice) {
    long points = nodes + terminalNodes + coursePoints;
    long lines = relationships + coursePoints;
    long splits = joins ? JoiningLimits.mostSplits(lines) : 0;
    long areas = choice.listed().stream().filter(zone -> zone.area().isPresent()).count();
    return Entities.FOOTPRINT.of(nodes, relationships)
        + RotationReader.FOOTPRINT.of(nodes, relationships)
        + Footprint.GRAPH.of(nodes, relationships)
        + (TerminalReader.BYTES_PER_NODE + Entities.FOOTPRINT.perVertex()) * terminalNodes
        + PairReader.BYTES_PER_PAIR * pairs
        + Areas.BYTES_PER_MEMBER * Math.min(1, areas) * points
        + (joins
            ? CourseReader.BYTES_PER_COURSE * relationships
                + CourseReader.BYTES_PER_POINT * coursePoints
                + Joining.bytes(points, lines, splits)
            : 0)
        + MemoryEstimate.of(points + splits, lines + splits, terminalNodes + areas, pairs).most();
  }

  @SuppressWarnings({"removal", "deprecation"})
  private void add(Relationship relationship) {
    int points = courses.courseOf(relationship, (int) relationships++).length / 2;
    coursePoints += points;
    sureBends += Math.max(0, points - 2);
    lease.resize((nodeBlocks.size() + 2L) * BYTES_PER_BLOCK);
    for (long id : new long[] {relationship.getStartNodeId(), relationship.getEndNodeId()}) {
      long block = nodeBlocks.get(id / Long.SIZE);
      nodes += 1 - (block >>> (id % Long.SIZE) & 1);
      nodeBlocks.put(id / Long.SIZE, block | 1L << (id % Long.SIZE));
    }
  }
}
