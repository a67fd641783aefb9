package multicut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import multicut.question.Warnings;

/**
 * What a command can see of its user: two streams, the environment and a prompt.
 *
 * @param showsProgress whether standard error is a terminal
 * @param askSecret shows a prompt and reads a line unseen; empty if nobody can answer
 */
public record Shell(
    PrintWriter out,
    PrintWriter err,
    boolean showsProgress,
    Map<String, String> environment,
    Function<String, Optional<String>> askSecret) {
  private static final int PROGRESS_WIDTH = 78;

  @SuppressWarnings("SystemConsoleNull") // It can be null on Java 17.
  static Shell ofProcess() {
    Console console = System.console();
    Charset charset = console == null ? UTF_8 : console.charset();
    return new Shell(
        new PrintWriter(standardOutput(), false, charset),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset),
        errorIsTerminal(console != null),
        System.getenv(),
        prompt ->
            Optional.ofNullable(console)
                .map(own -> own.readPassword("%s", prompt))
                .map(String::new));
  }

  /** A reader that has seen enough, such as {@code head}, closes its pipe. That is no failure. */
  private static OutputStream standardOutput() {
    return new FileOutputStream(FileDescriptor.out) {
      @Override
      public void write(byte[] bytes, int start, int count) throws IOException {
        try {
          super.write(bytes, start, count);
        } catch (IOException failed) {
          // The system's message may be translated, so Linux is asked too.
          if (!String.valueOf(failed.getMessage()).contains("pipe")
              && !deviceOf(1).orElse("").startsWith("pipe:")) {
            throw failed;
          }
        }
      }
    };
  }

  /** Prints one line of the result. */
  public void print(String line) {
    progress("");
    out.println(harmless(line));
  }

  /** Prints one line on standard error. */
  public void complain(String line) {
    progress("");
    out.flush();
    err.println(harmless(line));
  }

  /** Warnings come after the result, so that an error stands alone. */
  void warn(Warnings warnings) {
    warnings.toList().forEach(sentence -> complain("Warning: " + sentence));
  }

  /** Shows what is going on, in place of the last such line. Empty text clears it. */
  public void progress(String status) {
    if (showsProgress) {
      String line = harmless(status.substring(0, Math.min(status.length(), PROGRESS_WIDTH)));
      err.print("\r" + line + " ".repeat(PROGRESS_WIDTH - line.length()) + "\r");
      err.flush();
    }
  }

  void flush() {
    progress("");
    out.flush();
    err.flush();
  }

  /** A name from a file must not break the line, or steer the terminal. */
  private static String harmless(String line) {
    char[] symbols = line.toCharArray();
    for (int at = 0; at < symbols.length; at++) {
      symbols[at] = Character.isISOControl(symbols[at]) ? ' ' : symbols[at];
    }
    return new String(symbols);
  }

  /** Java's console tells only of standard input and output, so it is the fallback. */
  private static boolean errorIsTerminal(boolean hasConsole) {
    return deviceOf(2)
        .map(device -> device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
        .orElse(hasConsole);
  }

  private static Optional<String> deviceOf(int stream) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString());
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
