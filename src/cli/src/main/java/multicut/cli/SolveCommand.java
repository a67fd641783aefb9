package multicut.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import multicut.cli.output.CurveResult;
import multicut.cli.output.CutJson;
import multicut.cli.output.CutResult;
import multicut.cli.output.OutputFlags;
import multicut.cli.output.Result;
import multicut.cli.question.Doubts;
import multicut.cli.question.FileQuestion;
import multicut.cli.question.QuestionFlags;
import multicut.files.FileNetwork;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Listener;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.resources.Host;
import multicut.source.Resolved;
import multicut.source.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Finds the cheapest cut, or the best one that a budget buys, and proves a bound.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class SolveCommand implements Subcommand {

  @Mixin OutputFlags outputs = new OutputFlags();

  @Option(names = "--json", description = "Print the summary and the cut as one JSON object.")
  boolean json;

  @Mixin QuestionFlags question = new QuestionFlags(key -> true);
  @Mixin CurveFlag curve = new CurveFlag();

  @Option(
      names = "--rotation",
      split = ",",
      paramLabel = "START,END[,TWIST]",
      hideParamSyntax = true,
      description = "The links' columns that give an embedding, for the scheme.")
  List<String> rotation = new ArrayList<>();

  @Override
  public int run(Shell shell) throws IOException {
    long start = System.nanoTime();
    Path path = question.file();
    Configuration keys = curve.addTo(question.typedKeys());
    outputs.requireWritable(question.inputFiles());
    Warnings warnings = new Warnings(Spelling.FLAGS);
    shell.progress("reading " + path);
    FileNetwork file = question.read(warnings);
    FileQuestion asked = question.ask(file, keys, warnings);

    outputs.requirePossible(asked, curve.isSet, warnings);
    long read = System.nanoTime();
    Result result = solve(asked, asked.hints(rotation, warnings), shell);
    result.warnings().forEach(warnings);
    if (result instanceof CutResult one) {
      Doubts.aboutCut(asked, one.chosen()).forEach(warnings);
    }
    long solved = System.nanoTime();
    shell.progress("writing");
    List<Path> written = outputs.write(asked, result, path);
    if (json) {
      CutJson.Times times =
          new CutJson.Times(
              Duration.ofNanos(read - start),
              Duration.ofNanos(solved - read),
              Duration.ofNanos(System.nanoTime() - solved));
      shell.print(CutJson.of(asked, result, times, warnings.toList()));
    } else {
      result.report().forEach(shell::print);
      written.forEach(output -> shell.print("Wrote " + output + "."));
    }
    shell.warn(warnings);
    return result.certified() ? Main.DONE : Main.UNCERTIFIED;
  }

  private Result solve(FileQuestion asked, Hints hints, Shell shell) {
    Workspace workspace = asked.workspace();
    Resolved resolved = asked.resolved();
    Host host = new ProcessHost(shell);
    if (curve.isSet) {
      return new CurveResult(asked, workspace.curve(resolved, host));
    }
    return asked.keys().has(Keys.BUDGET)
        ? CutResult.of(asked, workspace.cover(resolved, host, Listener.none()))
        : CutResult.of(
            asked, workspace.solve(resolved, hints, Optional.empty(), host, Listener.none()));
  }
}
