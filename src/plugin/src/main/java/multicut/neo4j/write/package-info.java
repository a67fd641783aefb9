/**
 * Writes markers, parts and rotations, under the locks that keep concurrent calls apart. No other
 * package changes the database. Internal: it may change in any release.
 */
@NullMarked
package multicut.neo4j.write;

import org.jspecify.annotations.NullMarked;
