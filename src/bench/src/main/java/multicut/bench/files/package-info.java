/** The command line's readers beside osmium and GDAL. */
@NullMarked
package multicut.bench.files;

import org.jspecify.annotations.NullMarked;
