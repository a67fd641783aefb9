/** Lines through shared points, as ways and layers are, and how they become links. */
@NullMarked
package multicut.files.lines;

import org.jspecify.annotations.NullMarked;
