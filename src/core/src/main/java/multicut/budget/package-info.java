/**
 * The cut within a budget that leaves the least weight of pairs joined, and a proven bound on that
 * weight. Internal: it may change in any release.
 */
@NullMarked
package multicut.budget;

import org.jspecify.annotations.NullMarked;
