/** From a file and the user's flags to a question. Internal: it may change in any release. */
@NullMarked
package multicut.cli.question;

import org.jspecify.annotations.NullMarked;
