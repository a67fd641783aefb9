/** Formats that list nodes and links as rows: CSV, GMNS, GraphML, GTFS and TNTP. Internal. */
@NullMarked
package multicut.files.tables;

import org.jspecify.annotations.NullMarked;
