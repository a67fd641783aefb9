/** Benchmarks, built by the Maven profile bench. They are not in the jar. */
@NullMarked
package multicut.bench;

import org.jspecify.annotations.NullMarked;
