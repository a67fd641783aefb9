package multicut.cli.remote;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The failure when another transaction has changed what a command has read. It is no fault of the
 * input.
 */
final class Changed {
  private Changed() {}

  static UncheckedIOException network() {
    String message =
        "The network has changed since it was read, so nothing was written. Ask again.";
    return new UncheckedIOException(message, new IOException(message));
  }
}
