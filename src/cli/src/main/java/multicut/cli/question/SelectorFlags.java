package multicut.cli.question;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import multicut.files.CopyNames;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.Reading;
import multicut.files.columns.Cells;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Selector;
import multicut.question.Spelling;
import multicut.question.Values;
import multicut.source.StoredNames;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags that say what may be cut and what is cut already, in words that stand for selectors.
 */
final class SelectorFlags {
  @Option(
      names = "--never",
      paramLabel = "SELECTOR",
      description =
          "These cannot be cut: an id, a name, COLUMN=A,B, @LON,LAT (the nearest link), @LON,LAT,METRES, NAME@METRES, or a file of ids, points or polygons. Repeat it for more.")
  List<String> never = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "SELECTOR",
      description = "Nothing else can be cut. Repeat it for more.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--existing",
      paramLabel = "SELECTOR",
      description = "These are cut already, and cost nothing. Repeat it for more.")
  List<String> existing = new ArrayList<>();

  @Mixin ShortcutFlags shortcuts = new ShortcutFlags();

  @Mixin PeopleFlags people = new PeopleFlags();

  /** The words for the cut that {@code verify} checks. */
  List<String> members = List.of();

  /** Turns a flag's word into selectors. */
  private interface Reader {
    List<Selector> read(String flag, String word) throws IOException;
  }

  Stream<Path> files() {
    return Stream.concat(
            Stream.of(
                never,
                only,
                existing,
                members,
                people.facilities,
                people.population.stream().toList()),
            shortcuts.words().values().stream())
        .flatMap(List::stream)
        .flatMap(word -> SelectorWords.fileIn(word).stream());
  }

  /** Keys name a column as the file's copy holds it. */
  Configuration onFile(Configuration keys, FileNetwork file, Path path, Reading reading)
      throws IOException {
    SelectorWords words = new SelectorWords(file, reading, column -> propertyOf(column, file));
    Reader ofFacilities =
        (flag, word) -> {
          Optional<List<Selector>> tagged =
              file.family() == Family.OPENSTREETMAP
                  ? PeopleFlags.tagged(flag, word, path, reading)
                  : Optional.empty();
          return tagged.isPresent() ? tagged.get() : words.read(flag, word);
        };
    return ShortcutFlags.fitted(addTo(keys, words::read, ofFacilities), file.links().table());
  }

  Configuration onServer(Configuration keys, FileNetwork network, Reading reading)
      throws IOException {
    SelectorWords words = new SelectorWords(network, reading, UnaryOperator.identity());
    return ShortcutFlags.fitted(addTo(keys, words::read, words::read), network.links().table());
  }

  /** Enough to tell which properties to read. */
  Configuration beforeReading(Configuration keys) throws IOException {
    return addTo(keys, SelectorWords::standIns, SelectorWords::standIns);
  }

  /**
   * {@code --never} adds to its key, so that a model's connectors stay uncut. The others take the
   * place of theirs, as any flag does.
   */
  private Configuration addTo(Configuration keys, Reader reader, Reader ofFacilities)
      throws IOException {
    Configuration all =
        with(keys, Keys.NEVER, keys.find(Keys.NEVER).orElse(List.of()), never, reader);
    all = with(all, Keys.ONLY, List.of(), only, reader);
    all = with(all, Keys.EXISTING, List.of(), existing, reader);
    all = with(all, Keys.FACILITIES, List.of(), people.facilities, ofFacilities);
    for (Map.Entry<Key<List<Selector>>, List<String>> own : shortcuts.words().entrySet()) {
      all = with(all, own.getKey(), List.of(), own.getValue(), reader);
    }
    return with(all, Keys.MEMBERS, List.of(), members, reader);
  }

  private static Configuration with(
      Configuration keys,
      Key<List<Selector>> key,
      List<Selector> kept,
      List<String> words,
      Reader reader)
      throws IOException {
    String flag = key.in(Spelling.FLAGS);
    List<Selector> selectors = new ArrayList<>(kept);
    for (String word : words) {
      selectors.addAll(
          reader.read(
              flag,
              SelectorWords.fileIn(word).isPresent()
                  ? word
                  : Values.name(Cells.clean(word), () -> flag)));
    }
    return words.isEmpty() ? keys : keys.with(key, selectors);
  }

  private static String propertyOf(String column, FileNetwork file) {
    return Stream.of(StoredNames.ID, StoredNames.NAME)
        .filter(column::equalsIgnoreCase)
        .findFirst()
        .or(
            () ->
                file.links()
                    .table()
                    .find(column)
                    .or(() -> file.nodes().table().find(column))
                    .map(CopyNames::ofColumn))
        .orElse(column);
  }
}
