/**
 * A question as plain data: the table of keys, and their values. Internal: it may change in any
 * release.
 */
@NullMarked
package multicut.question;

import org.jspecify.annotations.NullMarked;
