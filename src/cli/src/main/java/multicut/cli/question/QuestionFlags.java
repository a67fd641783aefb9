package multicut.cli.question;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.FileSource;
import multicut.files.columns.Column;
import multicut.files.open.NetworkFiles;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.source.Resolved;
import multicut.source.Workspace;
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
  @Mixin KeyFlags keys;
  @Mixin DirectionFlags directions = new DirectionFlags();
  @Mixin ModelFlags model = new ModelFlags();

  /** Only the flags of the keys that are offered can be typed. */
  public QuestionFlags(Predicate<Key<?>> offered) {
    keys = new KeyFlags(offered);
  }

  /** The keys as they were typed. Asking for them early refuses a bad one before a file is read. */
  public Configuration typedKeys() {
    Configuration given = directions.oriented(keys.read());
    Conflicts.refuse(given);
    return given;
  }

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

  public FileQuestion ask(FileNetwork file, Configuration typedKeys, Warnings warnings)
      throws IOException {
    return ask(file, typedKeys, typed, warnings);
  }

  /** As {@link #ask}, but with no terminal chosen it takes two nodes as an example. */
  public FileQuestion askOrExample(FileNetwork file, Configuration typedKeys, Warnings warnings)
      throws IOException {
    return ask(file, typedKeys, choosesTerminals() ? typed : example(file), warnings);
  }

  /**
   * Turns the file's own ways of saying things into keys, which are then resolved like any others.
   */
  private FileQuestion ask(
      FileNetwork read, Configuration typedKeys, List<String> words, Warnings warnings)
      throws IOException {
    FileNetwork file =
        read.with(model.apply(read.nodes()), directions.apply(read, typedKeys, warnings));
    ChosenTerminals chosen = terminals.choose(file, words, reading.reading(warnings));
    Configuration weighted = FileKeys.withWeights(typedKeys, file, warnings);
    Configuration all =
        model
            .addTo(FileKeys.withStreets(weighted, file.links()), file)
            .with(Keys.TERMINALS, chosen.zones())
            .with(Keys.PAIRS, chosen.pairs());
    FileSource source = new FileSource(file, warnings);
    Workspace workspace = new Workspace(source);
    Resolved resolved = workspace.ask(all, warnings);
    return new FileQuestion(
        source, workspace, model.settle(resolved, file.links(), warnings), chosen.standIns());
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
