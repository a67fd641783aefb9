/** Reads the timetable of a GTFS feed as a network of stations. */
@NullMarked
package multicut.files.gtfs;

import org.jspecify.annotations.NullMarked;
