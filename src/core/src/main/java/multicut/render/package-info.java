/** Maps of a cut, as GeoJSON and SVG. Internal: it may change in any release. */
@NullMarked
package multicut.render;

import org.jspecify.annotations.NullMarked;
