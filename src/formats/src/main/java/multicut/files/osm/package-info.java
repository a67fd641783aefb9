/** OpenStreetMap, as PBF and as XML. Internal. */
@NullMarked
package multicut.files.osm;

import org.jspecify.annotations.NullMarked;
