/**
 * The time, memory and threads of a run, and the host that lends them. Internal: it may change in
 * any release.
 */
@NullMarked
package multicut.resources;

import org.jspecify.annotations.NullMarked;
