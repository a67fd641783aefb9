/** From a network as users give it to a checked answer. Internal: it may change in any release. */
@NullMarked
package multicut.pipeline;

import org.jspecify.annotations.NullMarked;
