/**
 * The Java interface: build a {@link multicut.Problem} and pass it to {@link multicut.Multicut}.
 * This package is stable across releases. Every package below it is internal.
 */
@NullMarked
package multicut;

import org.jspecify.annotations.NullMarked;
