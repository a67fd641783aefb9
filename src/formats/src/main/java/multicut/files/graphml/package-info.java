/** Reads GraphML. */
@NullMarked
package multicut.files.graphml;

import org.jspecify.annotations.NullMarked;
