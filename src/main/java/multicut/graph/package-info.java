/**
 * Graphs in primitive arrays, instances, cuts, and the budget of a run. Internal: it may change in
 * any release.
 */
@NullMarked
package multicut.graph;

import org.jspecify.annotations.NullMarked;
