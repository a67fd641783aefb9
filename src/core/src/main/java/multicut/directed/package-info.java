/**
 * Routes in a directed {@link multicut.graph.Instance}, which has one-way edges or closed vertices:
 * who reaches whom, and cuts with no needless edge. Internal: it may change in any release.
 *
 * <p>The directed reductions, moves and bounds all rest on one view of a cut. Label each open
 * vertex with the set of origins that still reach it. Then an edge must be cut exactly if its head
 * lacks an origin of its tail, and a two-way edge if its ends' labels differ. Conversely, take any
 * labelling in which each origin is in its own label and no terminal's label holds an origin that
 * is paired with it. The edges that break that rule, with the closed vertices, are a multicut.
 */
@NullMarked
package multicut.directed;

import org.jspecify.annotations.NullMarked;
