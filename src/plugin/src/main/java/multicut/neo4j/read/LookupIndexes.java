package multicut.neo4j.read;

import multicut.neo4j.config.Call;
import multicut.question.Configuration;
import multicut.question.Keys;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.graphdb.security.AuthorizationViolationException;

/**
 * Warns of a missing lookup index, without which Neo4j reads the whole store to find a label or a
 * type.
 */
final class LookupIndexes {
  private LookupIndexes() {}

  static void warnIfMissing(Call call) {
    Configuration keys = call.keys();
    boolean findsTypes = !keys.get(Keys.RELATIONSHIP_TYPES).isEmpty() || keys.has(Keys.PAIR_TYPE);
    boolean findsLabels = !keys.get(Keys.NODE_LABELS).isEmpty() || !keys.has(Keys.TERMINALS);
    boolean hasTypes = false;
    boolean hasLabels = false;
    try {
      for (IndexDefinition index : call.transaction().schema().getIndexes()) {
        hasTypes |= index.getIndexType() == IndexType.LOOKUP && index.isRelationshipIndex();
        hasLabels |= index.getIndexType() == IndexType.LOOKUP && index.isNodeIndex();
      }
    } catch (AuthorizationViolationException mayNotListThem) {
      return;
    }
    if (findsTypes && !hasTypes) {
      warn(call, "relationship type", "()-[r]-() ON EACH type(r)");
    }
    if (findsLabels && !hasLabels) {
      warn(call, "node label", "(n) ON EACH labels(n)");
    }
  }

  private static void warn(Call call, String kind, String pattern) {
    call.warn(
        "The database has no %s lookup index, so this call may read the whole store. Run CREATE LOOKUP INDEX FOR %s."
            .formatted(kind, pattern));
  }
}
