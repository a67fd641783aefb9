/** Reads trip tables in any of their formats. */
@NullMarked
package multicut.files.trips;

import org.jspecify.annotations.NullMarked;
