/**
 * A network as a file holds it, whatever the format, and what the user said about how to read it.
 */
@NullMarked
package multicut.files;

import org.jspecify.annotations.NullMarked;
