package multicut.cli;

import java.io.IOException;
import multicut.cli.database.Server;
import multicut.cli.output.MapFlags;
import multicut.cli.question.Asking;
import multicut.cli.question.Origin;
import multicut.cli.question.QuestionFlags;
import multicut.cli.workbench.Desk;
import multicut.cli.workbench.OpenNetwork;
import multicut.cli.workbench.Workbench;
import multicut.model.BadInput;
import multicut.question.Spelling;
import multicut.question.Warnings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description =
        "Serves a map on 127.0.0.1, on which the answer follows each click. Terminals and flags give the first question.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ServeCommand implements Subcommand {

  private static final int HIGHEST_PORT = 65_535;

  @Option(names = "--port", paramLabel = "P", description = "The port (default: any that is free).")
  int port;

  @Mixin MapFlags look = new MapFlags();
  @Mixin QuestionFlags question = new QuestionFlags(key -> true);
  @Mixin LoginFlags login = new LoginFlags();

  ServeCommand() {}

  /** Starts what the command would with these words, for a caller that has more to do. */
  public static Workbench start(Shell shell, String... words) throws IOException {
    ServeCommand command = new ServeCommand();
    Main.parse(Main.parserOf(new CommandLine(command)), words);
    return command.start(shell);
  }

  @Override
  public int run(Shell shell) throws IOException {
    try (Workbench workbench = start(shell)) {
      shell.complain("Open this address, and keep it to yourself. Ctrl+C stops the server.");
      shell.print(workbench.address());
      shell.flush();
      workbench.await();
    }
    return Main.DONE;
  }

  private Workbench start(Shell shell) throws IOException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new BadInput(
          "--port is %d. Give a whole number from 1 to %d.".formatted(port, HIGHEST_PORT));
    }
    Warnings warnings = new Warnings(Spelling.FLAGS);
    Asking typed = new Asking(question, question.typedKeys(warnings), warnings);
    Warnings readingNotes = new Warnings(Spelling.FLAGS);
    shell.progress("reading the network");
    OpenNetwork network = open(shell, readingNotes);
    try {
      Workbench workbench =
          new Workbench(
              new Desk(network, typed, look, readingNotes.toList()), port, shell::complain);
      if (question.choosesTerminals(typed.typed())) {
        shell.warn(warnings);
      }
      return workbench;
    } catch (IOException | RuntimeException failed) {
      network.close();
      throw failed;
    }
  }

  private OpenNetwork open(Shell shell, Warnings notes) throws IOException {
    Origin origin = question.origin();
    if (origin.isServer()) {
      return OpenNetwork.of(login.server(origin.text(), Server.Use.SERVING, shell).open());
    }
    login.requireUnused();
    return OpenNetwork.of(question.withPeople(question.read(notes), notes));
  }
}
