/**
 * Lower bounds from the labelling program, which shares each vertex among the parts that it might
 * lie in: with every label on the whole graph, or with each on a territory. Internal: it may change
 * in any release.
 */
@NullMarked
package multicut.bound.labelling;

import org.jspecify.annotations.NullMarked;
