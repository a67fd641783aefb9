/**
 * The paper's algorithm, step by step; start at {@link multicut.surface.homotopy.HomotopySearch}.
 * Internal: it may change in any release.
 *
 * <p>The packages {@code surface} and {@code scheme} name the paper and define most terms. In
 * addition:
 *
 * <ul>
 *   <li>Curves are <b>homotopic</b> if one can be deformed into the other without passing over a
 *       hole.
 *   <li>The <b>disk</b> is the surface cut along the arcs K. The arcs split faces into
 *       <b>cells</b>.
 *   <li>A <b>letter</b> is a crossing of one arc in one direction. The <b>word</b> of a curve lists
 *       its letters, and names its homotopy class.
 *   <li>The <b>universal cover</b> has one <b>copy</b> of the disk for each word. These are its
 *       sheets.
 *   <li>A closed curve is <b>one-sided</b> if following it once round swaps left and right.
 *   <li>A <b>core</b> is a component of a multicut dual that is not just a closed curve.
 *   <li>A <b>bone</b> is one closed curve or path of a skeleton. A <b>rung</b> is a bone that
 *       connects two closed ones.
 *   <li>A <b>range</b> is a guess at the length of a cycle, to within a factor of 1 + ε.
 * </ul>
 */
@NullMarked
package multicut.surface.homotopy;

import org.jspecify.annotations.NullMarked;
