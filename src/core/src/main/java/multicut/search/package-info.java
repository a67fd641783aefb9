/**
 * The method for any graph: one tree of branches, and the strategy that says which bound engine and
 * which heuristic runs when. Internal: it may change in any release.
 */
@NullMarked
package multicut.search;

import org.jspecify.annotations.NullMarked;
