/**
 * The method for any graph: local search, linear relaxations and branching. Internal: it may change
 * in any release.
 */
@NullMarked
package multicut.search;

import org.jspecify.annotations.NullMarked;
