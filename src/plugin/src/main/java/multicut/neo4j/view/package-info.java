/**
 * What a call yields: the result rows, the virtual graph for Neo4j Browser, and the maps. Internal:
 * it may change in any release.
 */
@NullMarked
package multicut.neo4j.view;

import org.jspecify.annotations.NullMarked;
