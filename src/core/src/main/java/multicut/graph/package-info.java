/**
 * Graphs in primitive arrays, and multicut instances with their cuts. Internal: it may change in
 * any release.
 */
@NullMarked
package multicut.graph;

import org.jspecify.annotations.NullMarked;
