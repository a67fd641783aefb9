/**
 * A network as a file holds it, and the ways to open files. Each format's reader is in a package
 * below this one. Internal: it may change in any release.
 */
@NullMarked
package multicut.files;

import org.jspecify.annotations.NullMarked;
