/**
 * The frame of a search within a budget: its tree, its best cuts and its bounds, for trips or for
 * people. Internal: it may change in any release.
 */
@NullMarked
package multicut.budget;

import org.jspecify.annotations.NullMarked;
