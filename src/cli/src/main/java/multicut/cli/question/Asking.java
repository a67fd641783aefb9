package multicut.cli.question;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.FileSource;
import multicut.files.LinkOrder;
import multicut.files.Reading;
import multicut.files.columns.Column;
import multicut.model.BadInput;
import multicut.pipeline.Drawing.Hints;
import multicut.question.Configuration;
import multicut.question.Corridor;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.question.WeightProperty;
import multicut.resources.Memory;
import multicut.source.Request;
import multicut.source.Resolved;
import multicut.source.RotationReader;
import multicut.source.Workspace;
import multicut.surface.Embedding;

/**
 * Turns a network's own ways of saying things, such as towns, trip tables and connectors, into
 * keys, which are then resolved like any others.
 *
 * @param typed the {@linkplain QuestionFlags#typedKeys keys as they were typed}
 */
public record Asking(QuestionFlags flags, Configuration typed, Warnings warnings) {
  /** All keys, and the terminals among them if words chose those. */
  public record Completed(Configuration keys, Map<String, Integer> standIns, boolean hasTripTable) {
    static Completed of(Configuration keys, Optional<ChosenTerminals> chosen) {
      return chosen
          .map(own -> new Completed(own.addTo(keys), own.standIns(), own.hasTripTable()))
          .orElse(new Completed(keys, Map.of(), false));
    }
  }

  /** Asks as a database would on the file's copy, so that both give the same cut. */
  public NetworkQuestion toSolve(FileNetwork file) throws IOException {
    return ofFile(file, flags.typed, LinkOrder::of);
  }

  /**
   * Keeps the file's order, which is stored. With no terminal chosen, {@code orExample} takes two
   * nodes.
   */
  public NetworkQuestion toStore(FileNetwork file, boolean orExample) throws IOException {
    return ofFile(
        file,
        orExample && !flags.choosesTerminals(file, typed) ? example(file) : flags.typed,
        LinkOrder::asListed);
  }

  /**
   * The network's rules and the typed ones, with no terminal yet. Such a question warns of nothing.
   */
  public Asking withNothingToSeparate() {
    return new Asking(
        flags,
        typed.with(Keys.TERMINALS, List.of()).with(Keys.PAIRS, List.of()),
        new Warnings(Spelling.KEYS));
  }

  /** Whether the network adds rules of its own. A saved question is whole. */
  public boolean takesRules() {
    return !flags.isWhole() || flags.typesOrientation();
  }

  /**
   * Only some of a server's properties are read, so a misspelt one is sought among all its names.
   */
  public void requireColumns(Set<String> known) {
    Configuration weighted = FileKeys.unweightedIfSaid(typed);
    Stream.of(
            weighted.find(Keys.WEIGHT).map(WeightProperty::names).orElse(List.of()).stream(),
            weighted.find(Keys.NODE_WEIGHT).stream(),
            typed.find(Keys.POPULATION).stream(),
            typed.find(Keys.ROUTE_COST).stream(),
            typed.find(Keys.LENGTH).stream(),
            flags.terminals.terminalColumn.stream(),
            typed.get(Keys.INCLUDE_PROPERTIES).stream())
        .flatMap(names -> names)
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw BadInput.unknown("property", name, known);
            });
  }

  /** The keys as far as they are known before a server's network has been read. */
  public Configuration beforeReading() throws IOException {
    Configuration keys = flags.selectors.beforeReading(typed);
    // Terminals that words choose take the place of the label, whose nodes then need no reading.
    return flags.typesTerminals() ? keys.with(Keys.TERMINALS, List.of()) : keys;
  }

  /** The nodes' columns that the flags may look at. */
  public List<String> nodeColumns() {
    return flags.terminals.nodeColumns();
  }

  /**
   * The keys for a server's network. With no word for them, its terminals are those with the label.
   */
  public Completed onServer(FileNetwork network) throws IOException {
    Configuration keys =
        !flags.isWhole()
            ? implied(typed, network, warnings)
            : withDirections(FileKeys.unweightedIfSaid(typed), network);
    Reading reading = flags.reading.reading(warnings);
    keys = flags.cordon.read(flags.selectors.onServer(keys, network, reading), network, reading);
    return Completed.of(
        keys,
        flags.typesTerminals()
            ? Optional.of(terminals(keys, network, flags.typed, reading))
            : Optional.empty());
  }

  public Resolved resolve(Workspace workspace, Configuration keys, FileNetwork network) {
    Resolved resolved = workspace.ask(keys, warnings);
    return flags.isWhole() ? resolved : flags.model.settle(resolved, network.links(), warnings);
  }

  private NetworkQuestion ofFile(
      FileNetwork read, List<String> words, Function<FileNetwork, LinkOrder> ordering)
      throws IOException {
    Configuration keys = flags.fileFlags().recordIn(typed);
    Reading reading = flags.reading.reading(warnings);
    FileNetwork listed =
        flags.withPeople(
            read.with(
                flags.model.apply(read.nodes()), flags.directions.apply(read, keys, warnings)),
            warnings);
    if (flags.isWhole()) {
      listed = SavedQuestion.network(keys, listed, warnings);
      keys =
          SavedQuestion.keys(
              withDirections(keys, listed),
              implied(keys, listed, new Warnings(Spelling.FLAGS)),
              warnings);
    } else {
      keys = implied(keys, listed, warnings);
    }
    keys =
        flags.cordon.read(
            flags.selectors.onFile(
                FileKeys.withCosts(keys, listed), listed, flags.origin().file(), reading),
            listed,
            reading);
    LinkOrder order = ordering.apply(listed);
    Optional<ChosenTerminals> chosen = Optional.empty();
    if (!SavedQuestion.choosesTerminals(typed)) {
      chosen = Optional.of(terminals(keys, listed, words, reading).in(order));
    } else if (keys.has(Keys.FACILITIES)) {
      MapEdge.hidesFacilities(listed).ifPresent(warnings);
    }
    Completed all = Completed.of(keys, chosen);
    FileSource source = new FileSource(order.applyTo(listed), warnings);
    Workspace workspace = new Workspace(source);
    Resolved resolved = resolve(workspace, all.keys, source.file());
    if (chosen.isEmpty() && !keys.has(Keys.FACILITIES) && !keys.has(Keys.MAIN_ROADS)) {
      MapEdge.staysOpen(source.file(), resolved).ifPresent(warnings);
    }
    return new NetworkQuestion(
        source.file(),
        order,
        source,
        workspace,
        resolved,
        hints(source, all.keys),
        all.standIns,
        all.hasTripTable);
  }

  private ChosenTerminals terminals(
      Configuration keys, FileNetwork network, List<String> words, Reading reading)
      throws IOException {
    Optional<Corridor> corridor = flags.cordon.corridor(keys);
    return corridor.isPresent()
        ? TerminalFlags.sidesOf(corridor.get(), network, reading)
        : flags.terminals.choose(network, words, reading);
  }

  /** The keys, with what the network's format and columns add to them. */
  private Configuration implied(Configuration keys, FileNetwork network, Warnings notes) {
    return flags.model.addTo(
        FileKeys.withStreets(FileKeys.withWeights(keys, network, notes), network.links()), network);
  }

  private Configuration withDirections(Configuration saved, FileNetwork network) {
    return flags.typesOrientation() ? FileKeys.withStreets(saved, network.links()) : saved;
  }

  /**
   * The positions if all ends of links have one, and the embedding if the question names columns
   * for it.
   */
  private Hints hints(FileSource source, Configuration keys) {
    FileNetwork file = source.file();
    Optional<Embedding> rotations = Optional.empty();
    if (keys.has(Keys.START_ROTATION)) {
      List<String> columns = keys.rotationProperties().subList(0, keys.has(Keys.TWIST) ? 3 : 2);
      RotationReader reader =
          new RotationReader(new Request(keys, source, Memory.unlimited(), warnings), columns);
      source.scan(reader::read);
      rotations = reader.require();
      if (rotations.isEmpty()) {
        throw new BadInput("The columns " + columns + " of the rotations are empty. Fill them in.");
      }
    }
    return new Hints(
        rotations,
        () ->
            file.nodes().positions().filter(at -> file.links().ends().stream().allMatch(at::has)));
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
