package multicut.neo4j;

import java.util.Set;
import java.util.TreeSet;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;

/**
 * Makes writers take turns until they commit. Two networks that share a relationship share its
 * type, so each writer locks the first relationship of each of its types: far cheaper than locking
 * all.
 */
final class WriteLock {
  private WriteLock() {}

  /** In the order of the names, so that two writers do not deadlock. */
  static void acquire(Call call, Entities entities, Set<String> types) {
    for (String type : new TreeSet<>(types)) {
      try (ResourceIterator<Relationship> all =
          call.transaction().findRelationships(RelationshipType.withName(type))) {
        if (all.hasNext()) {
          call.transaction().acquireWriteLock(all.next());
        }
      }
    }
    // A type's first relationship may change while a writer is at work.
    call.transaction().acquireWriteLock(entities.relationship(0));
  }
}
