/**
 * Finds a table in a CSV file or a workbook, and joins tables of links and nodes into a network.
 */
@NullMarked
package multicut.files.tables;

import org.jspecify.annotations.NullMarked;
