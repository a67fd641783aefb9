/** The paper's algorithm, step by step. Internal: it may change in any release. */
@NullMarked
package multicut.homotopy;

import org.jspecify.annotations.NullMarked;
