/**
 * The top of the plugin: the Cypher procedures, and the order in which each one reads, solves and
 * writes. The work is done in the packages below. Only the Cypher interface is stable. Internal: it
 * may change in any release.
 */
@NullMarked
package multicut.neo4j;

import org.jspecify.annotations.NullMarked;
