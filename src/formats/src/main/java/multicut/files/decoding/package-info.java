/** From bytes to folders, text, JSON, XML, workbooks and SQLite, with no knowledge of networks. */
@NullMarked
package multicut.files.decoding;

import org.jspecify.annotations.NullMarked;
