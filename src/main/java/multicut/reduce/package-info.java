/**
 * Reductions that keep the optimum, and lifting a cut back through them. Internal: it may change in
 * any release.
 */
@NullMarked
package multicut.reduce;

import org.jspecify.annotations.NullMarked;
