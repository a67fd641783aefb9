/** The solver for a budget that separates the most weight of a trip table. */
@NullMarked
package multicut.budget.trips;

import org.jspecify.annotations.NullMarked;
