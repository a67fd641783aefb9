/**
 * Low-traffic neighbourhoods: the pairs that main roads imply, and what filters do to those who
 * live between them.
 */
@NullMarked
package multicut.shortcuts;

import org.jspecify.annotations.NullMarked;
