package multicut.cli.question;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.open.NetworkFiles;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** All that the user types to ask a question about a network. */
public final class QuestionFlags {

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      hideParamSyntax = true,
      description = Origin.HELP + Origin.OR_SERVER)
  Optional<String> file = Optional.empty();

  @Parameters(
      index = "1..*",
      paramLabel = "TERMINAL",
      description =
          "An id, a name, @LON,LAT (the nearest node), @LON,LAT,METRES or NAME@METRES (an area). NAME= may go before any of them, or before ID,ID,... A repeated NAME adds to its zone.")
  List<String> typed = new ArrayList<>();

  @Option(
      names = "--question",
      paramLabel = "FILE",
      description =
          "A question as JSON, with the keys of the procedures: a file, or the text itself. A flag changes its key.")
  Optional<String> saved = Optional.empty();

  @Spec @Nullable CommandSpec command;

  @Mixin ReadingFlags reading = new ReadingFlags();
  @Mixin TerminalFlags terminals = new TerminalFlags();
  @Mixin KeyFlags keys;
  @Mixin DirectionFlags directions = new DirectionFlags();
  @Mixin ModelFlags model = new ModelFlags();
  @Mixin SelectorFlags selectors = new SelectorFlags();
  @Mixin CordonFlags cordon = new CordonFlags();

  /** What a cut may hold, if a flag of the command itself has said so. */
  private Optional<String> kindOfCut = Optional.empty();

  /** The question of a request, which takes the place of {@code --question}. */
  private Optional<Configuration> requested = Optional.empty();

  /** Only the flags of the keys that are offered can be typed. */
  public QuestionFlags(Predicate<Key<?>> offered) {
    keys = new KeyFlags(offered);
  }

  /** The keys as they were typed. Asking for them early refuses a bad one before a file is read. */
  public Configuration typedKeys(Warnings warnings) throws IOException {
    return typedKeys(warnings, UnaryOperator.identity());
  }

  /** As the other, for a command whose own flags add to the keys. */
  public Configuration typedKeys(Warnings warnings, UnaryOperator<Configuration> addOwn)
      throws IOException {
    Configuration base =
        saved.isPresent()
            ? QuestionFile.read(saved.get(), warnings)
            : requested.orElse(Configuration.DEFAULT);

    Configuration flagged = keys.over(base);
    if (kindOfCut.isPresent()) {
      Key.Flag flag = Keys.CUT.flag().orElseThrow();
      flagged = flagged.reading(Keys.CUT, flag.name(), flag.word().apply(kindOfCut.get()));
    }
    Configuration given = model.lifting(directions.oriented(flagged));
    if (selectors.shortcuts.areTyped() && (typesTerminals() || cordon.file.isPresent())) {
      throw new BadInput(
          "--shortcuts takes the place of terminals, pairs and a cordon. Leave one of the two out.");
    }
    if (!selectors.people.facilities.isEmpty() && typesTerminals()) {
      throw new BadInput(
          "--facilities takes the place of terminals and pairs. Leave one of the two out.");
    }
    given = selectors.people.addTo(selectors.shortcuts.withDefaults(given), origin());
    given =
        cordon.addTo(
            given,
            !typed.isEmpty() || terminals.choosesAny() || SavedQuestion.choosesTerminals(given));
    if (SavedQuestion.choosesTerminals(given) && typesTerminals()) {
      throw new BadInput(
          "Both %s and the command's words choose terminals or pairs. Keep them in one place."
              .formatted(
                  saved
                      .map(
                          word ->
                              QuestionFile.fileIn(word).map(Path::toString).orElse("--question"))
                      .orElse("a label or a type")));
    }
    if (origin().isServer()) {
      fileFlags().requireNone();
      given = given.with(Keys.ONE_WAY, directions.oneWayColumn.or(() -> base.find(Keys.ONE_WAY)));
    } else {
      keys.requireNoneOfADatabase();
    }
    given = addOwn.apply(given);
    Conflicts.refuse(given);
    return given;
  }

  /**
   * Takes the words of {@code verify --cut}: selectors, and perhaps one that says what a cut may
   * hold.
   */
  public void verifying(List<String> words) {
    Predicate<String> isKind = Set.of("links", "relationships", "nodes", "both")::contains;
    kindOfCut = words.stream().filter(isKind).reduce((earlier, later) -> later);
    selectors.members = words.stream().filter(isKind.negate()).toList();
  }

  /**
   * Asks as {@code solve} would with these {@linkplain #networkWords words for the network} and
   * that {@code --question}. A cordon's {@code slack} counts as the flag, so that roads which leave
   * the map lead outside.
   */
  public Asking asking(Map<?, ?> question, Warnings warnings) throws IOException {
    QuestionFlags own = new QuestionFlags(key -> false);
    own.file = file;
    own.command = command;
    own.reading = reading;
    own.model.noThrough = model.noThrough;
    own.directions = origin().isServer() ? own.directions : directions;
    own.cordon.slack = Optional.ofNullable(question.get(Keys.SLACK.name())).map(Object::toString);
    Configuration read = Configuration.read(question, warnings);
    own.requested =
        Optional.of(
            own.cordon.slack.isPresent() ? read.with(Keys.TERMINALS, Optional.empty()) : read);
    return new Asking(own, own.typedKeys(warnings), warnings);
  }

  /** The file or the address, and the flags that say how it is read. */
  public List<String> networkWords() {
    return Stream.concat(Stream.of(origin().text()), fileFlags().words(origin())).toList();
  }

  /**
   * What the network says of twins and one-way streets under a question's rules, as it does to one
   * that is typed as flags.
   */
  public Configuration withStreets(Configuration rules, FileNetwork network) {
    if (origin().isServer()) {
      return FileKeys.withStreets(rules, network.links());
    }
    // Where the flags imply arrows, a question without them must say so.
    boolean implied = directions.oriented(Configuration.DEFAULT).has(Keys.ORIENTATION);
    Configuration plain =
        implied ? rules.with(Keys.ORIENTATION, rules.get(Keys.ORIENTATION)) : rules;
    return FileKeys.withStreets(plain, directions.apply(network, plain, note -> {}));
  }

  /** Whether the question is whole, so that the network adds no rule to it. */
  boolean isWhole() {
    return saved.isPresent() || requested.isPresent();
  }

  public boolean namesMembers() {
    return !selectors.members.isEmpty();
  }

  public boolean namesFile() {
    return file.isPresent();
  }

  public Origin origin() {
    return new Origin(
        file.orElseThrow(() -> new BadInput("No file is named. Give a network: " + Origin.HELP)));
  }

  public FileNetwork read(Consumer<String> notes) throws IOException {
    return NetworkFiles.read(origin().file(), reading.reading(notes));
  }

  /** The network with the people of {@code --population}, if that is a layer. */
  public FileNetwork withPeople(FileNetwork network, Consumer<String> notes) throws IOException {
    return selectors.people.settled(network, reading.reading(notes));
  }

  public ReadingFlags reading() {
    return reading;
  }

  public List<Path> inputFiles() {
    Stream<Path> named =
        Stream.of(
                Optional.of(origin()).filter(own -> !own.isServer()).map(Origin::file),
                saved.flatMap(QuestionFile::fileIn),
                reading.nodeFile,
                terminals.tripTable,
                terminals.zoneFile,
                cordon.file)
            .flatMap(Optional::stream);
    return Stream.concat(named, selectors.files()).toList();
  }

  /** Whether the words, the flags, the keys or the file's own trip table say what to separate. */
  public boolean choosesTerminals(FileNetwork network, Configuration typedKeys) {
    return choosesTerminals(typedKeys) || network.tripTable().isPresent();
  }

  public boolean choosesTerminals(Configuration typedKeys) {
    return typesTerminals() || SavedQuestion.choosesTerminals(typedKeys);
  }

  boolean typesTerminals() {
    return !typed.isEmpty() || terminals.choosesAny() || cordon.slack.isPresent();
  }

  /** {@code --one-way} means the network's own directions, also beside a saved question. */
  boolean typesOrientation() {
    return directions.oriented(keys.over(Configuration.DEFAULT)).has(Keys.ORIENTATION);
  }

  FileFlags fileFlags() {
    return new FileFlags(requireNonNull(command));
  }
}
