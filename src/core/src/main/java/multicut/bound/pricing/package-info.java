/**
 * Lower bounds from prices on vertices. If no part that a multicut could leave is priced above its
 * share of its border, every multicut weighs at least the sum of the prices. Internal: it may
 * change in any release.
 */
@NullMarked
package multicut.bound.pricing;

import org.jspecify.annotations.NullMarked;
