/**
 * Checks a cut on the question as it was put, with no code of the solvers. Internal: it may change
 * in any release.
 */
@NullMarked
package multicut.pipeline.check;

import org.jspecify.annotations.NullMarked;
