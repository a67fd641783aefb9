package multicut.cli;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import multicut.Multicut;
import multicut.cli.output.ProcessHost;
import multicut.model.BadInput;
import multicut.question.BadKeys;
import multicut.resources.Exhausted;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line: parses the words, runs a command, and turns its outcome into an exit code. */
@Command(
    name = "multicut",
    description =
        "Finds the cheapest set of roads or tracks whose removal separates given places, with a proven lower bound.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done; a cut is certified.",
      "1:The machine or the server failed.",
      "2:Bad input. Nothing is written.",
      "3:The cut or the curve is valid and written, but not certified.",
      "4:verify: the cut leaves a pair joined."
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int UNCERTIFIED = 3;
  static final int LEAKS = 4;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] words) {
    // The jar has no logger for its libraries, which SLF4J would remark on.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    System.exit(run(Shell.ofProcess(), words));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(Shell shell, String... words) {
    try {
      int code = dispatch(shell, words);
      return shell.out().checkError()
          ? fail(
              shell,
              FAILED,
              "Standard output cannot be written, so the result there is incomplete. Send it to a disk with free space.")
          : code;
    } catch (BadInput refused) {
      return fail(shell, BAD_INPUT, BadKeys.withFlags(refused));
    } catch (NoSuchFileException | AccessDeniedException unreadable) {
      return fail(
          shell,
          BAD_INPUT,
          unreadable.getFile()
              + (unreadable instanceof NoSuchFileException
                  ? " does not exist."
                  : ": permission denied."));
    } catch (IOException | UncheckedIOException failed) {
      return fail(shell, FAILED, String.valueOf(failed.getMessage()));
    } catch (OutOfMemoryError | Exhausted full) {
      return fail(shell, FAILED, ProcessHost.outOfMemory());
    } finally {
      shell.flush();
    }
  }

  /**
   * A parser for these flags. A word that starts with @ is a point, and not a file of more words.
   */
  public static CommandLine parserOf(CommandLine parser) {
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30);
  }

  private static int dispatch(Shell shell, String[] words) throws IOException {
    Map<String, Subcommand> commands = new LinkedHashMap<>();
    commands.put("info", new InfoCommand());
    commands.put("solve", new SolveCommand());
    commands.put("verify", new VerifyCommand());
    commands.put("serve", new ServeCommand());
    commands.put("load", new LoadCommand());
    if (words.length > 0 && !words[0].startsWith("-")) {
      if (!commands.containsKey(words[0])) {
        throw new BadInput(
            "Unknown command "
                + quote(withoutSecrets(words[0]))
                + ". Give info, solve, verify, serve or load, and then the file.");
      }
      // Reading a command's annotations takes a good part of a short run.
      commands.keySet().retainAll(Set.of(words[0]));
    }
    CommandLine parser = new CommandLine(new Main());
    commands.forEach(parser::addSubcommand);
    CommandLine.ParseResult parsed = parse(parserOf(parser), words);
    CommandLine chosen =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
    if (parsed.isVersionHelpRequested()) {
      shell.print(Multicut.version());
      return DONE;
    }
    boolean asksForHelp = parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested();
    if (asksForHelp || !parsed.hasSubcommand()) {
      chosen.usage(asksForHelp ? shell.out() : shell.err());
      return asksForHelp ? DONE : BAD_INPUT;
    }
    return chosen.<Subcommand>getCommand().run(shell);
  }

  /** Refuses an unknown flag with the nearest known ones. */
  public static CommandLine.ParseResult parse(CommandLine parser, String... words) {
    try {
      return parser.parseArgs(words);
    } catch (CommandLine.UnmatchedArgumentException unmatched) {
      String word = withoutSecrets(unmatched.getUnmatched().get(0));
      throw unmatched.isUnknownOption()
          ? new BadInput(
              "Unknown option "
                  + word
                  + ". "
                  + BadInput.nearest(
                      word, unmatched.getCommandLine().getCommandSpec().optionsMap().keySet()))
          : new BadInput("The word " + quote(word) + " is one too many. See --help.");
    } catch (CommandLine.ParameterException malformed) {
      throw new BadInput(malformed.getMessage() + ". See --help.");
    }
  }

  /** A mistaken word may hold a password, as --password=… or in an address. */
  private static String withoutSecrets(String word) {
    return word.replaceFirst("(?s)^(-[^=]*)=.*", "$1").replaceFirst("(?s)://.*@", "://");
  }

  private static int fail(Shell shell, int code, String message) {
    shell.complain("Error: " + message);
    return code;
  }
}
