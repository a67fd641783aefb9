/**
 * Lines, areas, crossings and regions on the map. Internal: it may change in any release.
 *
 * <p>On longitude and latitude, a line is straight in those two numbers, the short way round.
 */
@NullMarked
package multicut.geometry;

import org.jspecify.annotations.NullMarked;
