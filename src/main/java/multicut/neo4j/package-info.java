/**
 * The procedures: configuration, reading and writing. Only their Cypher interface is stable.
 * Internal: it may change in any release.
 */
@NullMarked
package multicut.neo4j;

import org.jspecify.annotations.NullMarked;
