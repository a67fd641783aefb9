/**
 * Lower bounds from a packing of inequalities that every multicut meets: the program, and the
 * search for its inequalities. Internal: it may change in any release.
 */
@NullMarked
package multicut.bound.packing;

import org.jspecify.annotations.NullMarked;
