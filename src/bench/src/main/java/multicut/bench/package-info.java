/** The entry to the benchmarks, and the cases and clocks that they share. */
@NullMarked
package multicut.bench;

import org.jspecify.annotations.NullMarked;
