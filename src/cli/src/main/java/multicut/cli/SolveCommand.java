package multicut.cli;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import multicut.cli.database.Server;
import multicut.cli.output.CutResult;
import multicut.cli.output.ProcessHost;
import multicut.cli.output.Result;
import multicut.cli.question.Asking;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.Origin;
import multicut.cli.question.QuestionFlags;
import multicut.cli.remote.ServerQuestion;
import multicut.cli.remote.ServerWriter;
import multicut.model.BadInput;
import multicut.pipeline.Listener;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Finds the cheapest cut, or the best one that a budget buys, and proves a bound.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class SolveCommand implements Subcommand {

  @Mixin ResultFlags outputs = new ResultFlags();

  @Mixin QuestionFlags question = new QuestionFlags(key -> true);
  @Mixin WhatIfFlags whatIf = new WhatIfFlags();
  @Mixin LoginFlags login = new LoginFlags();

  @Option(
      names = "--write",
      description = "On a server, set the markers as multicut.approximate would.")
  boolean writes;

  @Option(
      names = "--rotation",
      split = ",",
      paramLabel = "START,END[,TWIST]",
      hideParamSyntax = true,
      description = "The links' columns that give an embedding, for the scheme.")
  List<String> rotation = new ArrayList<>();

  private final Warnings warnings = new Warnings(Spelling.FLAGS);

  @Override
  public int run(Shell shell) throws IOException {
    Origin origin = question.origin();
    Configuration keys = withRotation(question.typedKeys(warnings, whatIf::addTo));
    whatIf.certificate.ifPresent(outputs.files::addCertificate);
    outputs.files.requireWritable(question.inputFiles());
    Optional<String> manyCuts = whatIf.withManyCuts().findFirst();
    manyCuts.ifPresent(outputs.files::requireNoParts);
    Asking asking = new Asking(question, keys, warnings);
    if (!origin.isServer()) {
      login.requireUnused();
      if (writes) {
        throw Origin.needsServer("--write");
      }
      shell.progress("reading " + origin.file());
      return answer(asking.toSolve(question.read(warnings)), Optional.empty(), shell);
    }
    if (writes && manyCuts.isPresent()) {
      throw new BadInput(
          "--write marks one cut, and "
              + manyCuts.get()
              + " gives many. Leave one of the two out.");
    }
    return login
        .server(origin.text(), Server.Use.ASKING, shell)
        .run(
            transactions -> {
              shell.progress("reading the network");
              ServerQuestion read =
                  new ServerQuestion(transactions, asking, outputs.purposes(writes));
              return answer(
                  read.asked(), writes ? Optional.of(read.writer()) : Optional.empty(), shell);
            });
  }

  private int answer(NetworkQuestion asked, Optional<ServerWriter> writer, Shell shell)
      throws IOException {
    outputs.prepareFor(question, asked, whatIf.curve.isSet, warnings);
    Result result =
        whatIf.inquiry().answer(asked, new ProcessHost(shell::progress), Listener.none());
    result.warningsAndDoubts().forEach(warnings);
    Runnable marking = () -> writer.ifPresent(own -> own.write(((CutResult) result).chosen()));
    outputs.deliver(question.origin(), asked, result, marking, warnings, shell);
    if (writes && !outputs.json) {
      shell.print("Set the markers " + quote(asked.keys().get(Keys.WRITE)) + ".");
    }
    shell.warn(warnings);
    return result.certified() ? Main.DONE : Main.UNCERTIFIED;
  }

  private Configuration withRotation(Configuration keys) {
    if (rotation.size() == 1 || rotation.size() > 3) {
      throw new BadInput("--rotation names " + rotation + ". Give START,END or START,END,TWIST.");
    }
    List<Key<String>> columns = List.of(Keys.START_ROTATION, Keys.END_ROTATION, Keys.TWIST);
    Configuration rotated = keys;
    for (int at = 0; at < rotation.size(); at++) {
      rotated = rotated.with(columns.get(at), rotation.get(at));
    }
    return rotated;
  }
}
