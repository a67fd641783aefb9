/** A command-line tour on a throw-away Neo4j. It is not in the jar. */
@NullMarked
package multicut.demo;

import org.jspecify.annotations.NullMarked;
