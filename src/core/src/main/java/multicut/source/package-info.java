/**
 * A network as a database or a file holds it, and the one way from there to the model. Internal: it
 * may change in any release.
 */
@NullMarked
package multicut.source;

import org.jspecify.annotations.NullMarked;
