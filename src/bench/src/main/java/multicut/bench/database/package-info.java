/** The procedure in an embedded Neo4j. */
@NullMarked
package multicut.bench.database;

import org.jspecify.annotations.NullMarked;
