/**
 * From a coordinate system's code, PROJ string or WKT to longitude and latitude. What is not
 * understood is refused, and never skipped.
 */
@NullMarked
package multicut.files.crs;

import org.jspecify.annotations.NullMarked;
