/**
 * A file's network in Neo4j: how it is stored, loaded and queried. Internal: it may change in any
 * release.
 */
@NullMarked
package multicut.cli.database;

import org.jspecify.annotations.NullMarked;
