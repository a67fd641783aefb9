/** The question as the user put it, and its answer. Internal: it may change in any release. */
@NullMarked
package multicut.model;

import org.jspecify.annotations.NullMarked;
