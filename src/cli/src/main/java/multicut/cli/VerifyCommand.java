package multicut.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import multicut.cli.database.Server;
import multicut.cli.output.ProcessHost;
import multicut.cli.output.Result;
import multicut.cli.output.ReviewResult;
import multicut.cli.question.Asking;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.Origin;
import multicut.cli.question.QuestionFlags;
import multicut.cli.remote.ServerQuestion;
import multicut.model.BadInput;
import multicut.pipeline.Listener;
import multicut.pipeline.Marking;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.resources.Host;
import multicut.whatif.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description =
        "Checks a given cut, or a server's markers: what it separates, what is needless, and what closes each leak.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class VerifyCommand implements Subcommand {
  @Option(
      names = "--cut",
      paramLabel = "SELECTOR",
      description =
          "The members to check, as for --never. Repeat it for more. The words links, nodes and both say what a cut may hold.")
  List<String> cut = new ArrayList<>();

  @Mixin ResultFlags outputs = new ResultFlags();

  @Mixin
  QuestionFlags question =
      new QuestionFlags(key -> !key.equals(Keys.PART) && !key.equals(Keys.CUT));

  @Mixin LoginFlags login = new LoginFlags();

  private final Warnings warnings = new Warnings(Spelling.FLAGS);

  @Override
  public int run(Shell shell) throws IOException {
    Origin origin = question.origin();
    question.verifying(cut);
    Configuration keys = question.typedKeys(warnings);
    boolean hasMembers = question.namesMembers() || keys.has(Keys.MEMBERS);
    Asking asking = new Asking(question, keys, warnings);
    outputs.files.requireWritable(question.inputFiles());
    if (origin.isServer()) {
      ServerQuestion read =
          login
              .server(origin.text(), Server.Use.ASKING, shell)
              .run(
                  transactions -> {
                    shell.progress("reading the network");
                    return new ServerQuestion(transactions, asking, outputs.purposes(!hasMembers));
                  });
      return check(read.asked(), read.asked().members(warnings).orElseGet(read::marking), shell);
    }
    login.requireUnused();
    if (!hasMembers) {
      throw new BadInput(
          "A file holds no markers. Name the members to check with --cut, as ids, names, points or a file of them.");
    }
    shell.progress("reading " + origin.file());
    NetworkQuestion asked = asking.toSolve(question.read(warnings));
    return check(asked, asked.members(warnings).orElseThrow(), shell);
  }

  private int check(NetworkQuestion asked, Marking given, Shell shell) throws IOException {
    outputs.prepareFor(question, asked, false, warnings);
    Host host = new ProcessHost(shell::progress);
    Review review = asked.workspace().review(asked.resolved(), given, asked.hints(), host);
    Result result = ReviewResult.of(asked, review, () -> provenBound(asked, host));
    result.warnings().forEach(warnings);
    outputs.deliver(question.origin(), asked, result, () -> {}, warnings, shell);
    shell.warn(warnings);
    return review.completion().isPresent() ? Main.LEAKS : Main.DONE;
  }

  /** A given cut comes with no bound, so the question is solved. */
  private static double provenBound(NetworkQuestion asked, Host host) {
    return asked.keys().has(Keys.BUDGET)
        ? asked.workspace().cover(asked.resolved(), host, Listener.none()).upperBound()
        : asked
            .workspace()
            .solve(asked.resolved(), asked.hints(), Optional.empty(), host, Listener.none())
            .lowerBound();
  }
}
