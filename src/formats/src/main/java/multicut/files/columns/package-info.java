/** A file's own columns, and the text and numbers in their cells. */
@NullMarked
package multicut.files.columns;

import org.jspecify.annotations.NullMarked;
