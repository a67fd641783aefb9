/** Tells a file's format, and hands it to that format's reader. Internal. */
@NullMarked
package multicut.files.open;

import org.jspecify.annotations.NullMarked;
