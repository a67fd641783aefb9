/** Reads the General Modeling Network Specification. */
@NullMarked
package multicut.files.gmns;

import org.jspecify.annotations.NullMarked;
