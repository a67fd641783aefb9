package multicut.neo4j;

import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.graphdb.security.AuthorizationViolationException;

/** Without its lookup indexes, Neo4j finds a label or a type by reading the whole store. */
final class LookupIndexes {
  private LookupIndexes() {}

  static void warnIfMissing(Call call) {
    Configuration keys = call.configuration();
    boolean findsTypes =
        !keys.relationshipTypes().isEmpty() || keys.pairs().relationshipType().isPresent();
    boolean findsLabels = !keys.nodeLabels().isEmpty() || keys.terminals().label().isPresent();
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
    call.warnings()
        .add(
            "The database has no %s lookup index, so this call may read the whole store. Run CREATE LOOKUP INDEX FOR %s."
                .formatted(kind, pattern));
  }
}
