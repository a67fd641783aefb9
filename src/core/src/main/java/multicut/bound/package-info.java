/**
 * What every engine that proves lower bounds offers to the search. The engines lie in the packages
 * below. Internal: it may change in any release.
 */
@NullMarked
package multicut.bound;

import org.jspecify.annotations.NullMarked;
