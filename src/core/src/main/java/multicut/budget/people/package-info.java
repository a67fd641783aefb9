/** The solver for a budget that cuts people off from facilities, where all routes share one end. */
@NullMarked
package multicut.budget.people;

import org.jspecify.annotations.NullMarked;
