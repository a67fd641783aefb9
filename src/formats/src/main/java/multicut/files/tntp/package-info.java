/** Reads the files of Transportation Networks for Research. */
@NullMarked
package multicut.files.tntp;

import org.jspecify.annotations.NullMarked;
