package multicut.cli.question;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.columns.Column;
import multicut.files.open.NetworkFiles;
import multicut.model.BadInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** All that the user types to ask a question about a network. */
public final class QuestionFlags {
  public static final String FORMATS = NetworkFiles.FORMATS + ": a file, or its folder.";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      hideParamSyntax = true,
      description = FORMATS)
  Optional<Path> file = Optional.empty();

  @Parameters(
      index = "1..*",
      paramLabel = "TERMINAL",
      description =
          "An id, a name, @LON,LAT (the nearest node), @LON,LAT,METRES or NAME@METRES (an area). NAME= may go before any of them, or before ID,ID,... A repeated NAME adds to its zone.")
  List<String> typed = new ArrayList<>();

  @Mixin ReadingFlags reading = new ReadingFlags();
  @Mixin TerminalFlags terminals = new TerminalFlags();
  @Mixin RuleFlags rules = new RuleFlags();

  public boolean namesFile() {
    return file.isPresent();
  }

  public Path file() {
    return file.orElseThrow(() -> new BadInput("No file is named. Give a network: " + FORMATS));
  }

  public FileNetwork read(Consumer<String> notes) throws IOException {
    return NetworkFiles.read(file(), reading.reading(notes));
  }

  public ReadingFlags reading() {
    return reading;
  }

  public List<Path> inputFiles() {
    return Stream.of(file, reading.nodeFile, terminals.tripTable, terminals.zoneFile)
        .flatMap(Optional::stream)
        .toList();
  }

  public boolean choosesTerminals() {
    return !typed.isEmpty() || terminals.choosesAny();
  }

  public FileQuestion ask(FileNetwork file, boolean hasBudget, Consumer<String> notes)
      throws IOException {
    return ask(file, typed, hasBudget, notes);
  }

  /** As {@link #ask}, but with no terminal chosen it takes two nodes as an example. */
  public FileQuestion askOrExample(FileNetwork file, boolean hasBudget, Consumer<String> notes)
      throws IOException {
    return ask(file, choosesTerminals() ? typed : example(file), hasBudget, notes);
  }

  private FileQuestion ask(
      FileNetwork file, List<String> words, boolean hasBudget, Consumer<String> notes)
      throws IOException {
    FileNetwork directed = rules.directed(file, notes);
    return rules.question(
        directed,
        terminals.choose(directed, words, rules.followsArrows(), reading.reading(notes)),
        hasBudget,
        notes);
  }

  /** The first and the last node of the largest component. */
  private static List<String> example(FileNetwork file) {
    int[] largest =
        Stream.of(file.components().members())
            .max(Comparator.comparingInt(nodes -> nodes.length))
            .orElseThrow();
    if (largest.length < 2) {
      throw new BadInput("Every link of the network is a loop.");
    }
    Column ids = file.nodes().ids();
    return List.of(
        "here=" + ids.text(largest[0]), "there=" + ids.text(largest[largest.length - 1]));
  }
}
