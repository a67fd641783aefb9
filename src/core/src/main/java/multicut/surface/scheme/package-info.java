/**
 * The approximation scheme for graphs on surfaces; start at {@link
 * multicut.surface.scheme.SchemeSearch}. Internal: it may change in any release.
 *
 * <p>The package {@code surface} defines darts, holes, arcs, classes, covers and sheets. In
 * addition:
 *
 * <ul>
 *   <li>A <b>multicut dual</b> is a set of curves that separates every pair. The edges that it
 *       crosses are a multicut.
 *   <li>A <b>component</b> is one circle or one bridgeless cubic graph of a multicut dual. Its
 *       <b>rank</b> is the number of its independent cycles.
 *   <li>An <b>even subgraph</b> has an even degree at every vertex, so it is a union of cycles.
 *   <li>A component's <b>span</b> is the set of the classes of its even subgraphs, a vector space
 *       over Z₂. Its <b>mask</b> has bit c set if it holds class c. A span is <b>sufficient</b> if
 *       curves with those classes separate every pair.
 *   <li>A <b>topology</b> is a component as an abstract graph, and a <b>shape</b> adds a class to
 *       each edge. A <b>drawing</b> is a real component with that shape.
 *   <li>The <b>skeleton</b> is a set of curves that every cycle of a component must meet.
 *   <li>A <b>layout</b> is a shape that is cut open where it meets the skeleton. Each such place is
 *       a <b>crossing</b>, and leaves two <b>loose ends</b>.
 *   <li>A <b>portal</b> is the stretch of the skeleton in which the loose ends of a crossing may
 *       lie.
 *   <li>A <b>cutoff</b> is a length at which a drawing is of no use. A search looks only below it.
 * </ul>
 */
@NullMarked
package multicut.surface.scheme;

import org.jspecify.annotations.NullMarked;
