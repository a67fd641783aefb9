/**
 * Questions about a cut: what each member is worth, which other cuts would do, and how good a given
 * one is.
 */
@NullMarked
package multicut.whatif;

import org.jspecify.annotations.NullMarked;
