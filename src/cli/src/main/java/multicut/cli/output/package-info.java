/** An answer as text, JSON, CSV, GeoJSON and maps. Internal: it may change in any release. */
@NullMarked
package multicut.cli.output;

import org.jspecify.annotations.NullMarked;
