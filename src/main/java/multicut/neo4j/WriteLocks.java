package multicut.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.neo4j.graphdb.Node;

/**
 * Makes calls that could write the same property of the same entity take turns, from before they
 * read until they commit. So the later one solves the network as the earlier one left it.
 *
 * <p>Neo4j has no named locks, but it locks a node's id whether or not the node exists. Each name
 * is therefore hashed to an id far beyond any store, and Neo4j's own deadlock detection and
 * timeouts apply. Two names that collide only make their calls wait for each other.
 */
final class WriteLocks {
  private static final long FIRST_ID = 1L << 62;

  private final Call call;

  /** Ascending, so that two calls do not deadlock. True for an exclusive lock. */
  private final Map<Long, Boolean> locks = new TreeMap<>();

  private WriteLocks(Call call) {
    this.call = call;
  }

  /** Returns the call with its clock reset, since waiting is no part of its time limit. */
  static Call acquire(Call call, List<String> onRelationships, Optional<String> onNodes) {
    WriteLocks wanted = new WriteLocks(call);
    List<String> types = call.configuration().relationshipTypes();
    for (String property : onRelationships) {
      // A call on all types excludes every other; calls that name theirs exclude only their like.
      wanted.add(types.isEmpty(), "relationship", property);
      types.forEach(type -> wanted.add(true, "relationship", property, type));
    }
    onNodes.ifPresent(property -> wanted.add(true, "node", property));
    call.host().report("waiting for other writers");
    wanted.locks.forEach(wanted::lock);
    call.host().report("reading");
    return call.restarted();
  }

  private void add(boolean exclusive, String... name) {
    locks.merge(
        FIRST_ID + Integer.toUnsignedLong(Arrays.hashCode(name)), exclusive, Boolean::logicalOr);
  }

  private void lock(long id, boolean exclusive) {
    Node token = VirtualGraph.nodeWithId(id);
    if (exclusive) {
      call.transaction().acquireWriteLock(token);
    } else {
      call.transaction().acquireReadLock(token);
    }
  }
}
