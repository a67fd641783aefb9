package multicut.cli;

import java.io.IOException;

/** A command whose fields hold its parsed flags. */
interface Subcommand {
  /** Returns the exit code. */
  int run(Shell shell) throws IOException;
}
