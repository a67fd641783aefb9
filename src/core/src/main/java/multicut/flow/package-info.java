/** Maximum flows. Internal: it may change in any release. */
@NullMarked
package multicut.flow;

import org.jspecify.annotations.NullMarked;
