/**
 * Graphs on surfaces: embeddings, faces, arcs and covers. Internal: it may change in any release.
 *
 * <p>"The paper", here and in the packages {@code scheme} and {@code homotopy}, is Cohen-Addad,
 * Colin de Verdière and de Mesmay, <i>A Near-Linear Approximation Scheme for Multicuts of Embedded
 * Graphs with a Fixed Number of Terminals</i> (2018). There g is the surface's Euler genus, and t
 * the number of terminals.
 *
 * <ul>
 *   <li>A <b>dart</b> is one end of an edge: 2e at the start of edge e, and 2e + 1 at its end.
 *   <li>A <b>side</b> is one of an edge's two banks, also numbered 2e and 2e + 1. It borders one
 *       face.
 *   <li>A <b>hole</b> is cut into the surface in place of each terminal.
 *   <li>A <b>curve</b> runs from face to face, and is as long as the edges that it crosses are
 *       heavy. So it is a walk in the <b>dual</b> graph, which has a vertex for each face.
 *   <li>An <b>arc</b> is a curve from a hole to a hole. <b>K</b> is a set of arcs that cuts the
 *       surface into a disk.
 *   <li>The (homology) <b>class</b> of a closed curve has one bit for each arc of K: whether the
 *       curve crosses that arc an odd number of times.
 *   <li>A <b>cover</b> is made of copies of the surface, its <b>sheets</b>, glued so that crossing
 *       an arc leads to another sheet. A <b>point</b> is a face on one sheet, and a <b>lift</b> of
 *       a curve is a copy of it in the cover. The sheet on which a lift ends tells how the curve
 *       wound round the holes.
 * </ul>
 */
@NullMarked
package multicut.surface;

import org.jspecify.annotations.NullMarked;
