/**
 * What one call is given: its configuration, checked and typed, and its transaction. Also the
 * helpers that check Cypher values and collect warnings. Internal: it may change in any release.
 */
@NullMarked
package multicut.neo4j.config;

import org.jspecify.annotations.NullMarked;
