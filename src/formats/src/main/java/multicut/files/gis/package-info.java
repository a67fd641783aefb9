/**
 * Layers of a GIS, in GeoJSON or GeoPackage: lines as a network, and polygons as zones. Internal.
 */
@NullMarked
package multicut.files.gis;

import org.jspecify.annotations.NullMarked;
