/** The approximation scheme for graphs on surfaces. Internal: it may change in any release. */
@NullMarked
package multicut.scheme;

import org.jspecify.annotations.NullMarked;
