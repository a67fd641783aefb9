/**
 * Whatever finds multicuts. No bound rests on anything here. Internal: it may change in any
 * release.
 */
@NullMarked
package multicut.heuristic;

import org.jspecify.annotations.NullMarked;
