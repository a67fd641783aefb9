/**
 * Graphs on surfaces: embeddings, faces, arcs and covers. Internal: it may change in any release.
 */
@NullMarked
package multicut.surface;

import org.jspecify.annotations.NullMarked;
