/** The command line. Its commands and flags are stable; these classes are internal. */
@NullMarked
package multicut.cli;

import org.jspecify.annotations.NullMarked;
