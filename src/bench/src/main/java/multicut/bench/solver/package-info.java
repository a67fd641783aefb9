/** The solver beside itself: over time, by method and size, and beside another release. */
@NullMarked
package multicut.bench.solver;

import org.jspecify.annotations.NullMarked;
