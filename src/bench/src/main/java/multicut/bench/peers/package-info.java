/** The solver beside MIP solvers and JGraphT, which also audit its answers. */
@NullMarked
package multicut.bench.peers;

import org.jspecify.annotations.NullMarked;
