/**
 * Reads the database into the model: the network, its weights, terminals, pairs, coordinates,
 * rotations and markers. Nothing here writes. Internal: it may change in any release.
 */
@NullMarked
package multicut.neo4j.read;

import org.jspecify.annotations.NullMarked;
