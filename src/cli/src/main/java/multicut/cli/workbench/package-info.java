/** The server of the page on which a question is asked with the mouse. */
@NullMarked
package multicut.cli.workbench;

import org.jspecify.annotations.NullMarked;
