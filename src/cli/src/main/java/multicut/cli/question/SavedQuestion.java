package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.files.CopyNames;
import multicut.files.FileNetwork;
import multicut.model.BadInput;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.render.Json;

/**
 * Fits a question from {@code --question} to a file. Such a question is whole, as it is in Cypher:
 * the format's rules are not added to it.
 */
final class SavedQuestion {
  /** What a file's format or columns add to a question that is typed as flags. */
  private static final List<Key<?>> IMPLIED =
      List.of(
          Keys.WEIGHT,
          Keys.NEVER,
          Keys.PARALLELS,
          Keys.STREET,
          Keys.ONE_WAY,
          Keys.NO_THROUGH_LABEL);

  private SavedQuestion() {}

  static boolean choosesTerminals(Configuration keys) {
    return Stream.of(
            Keys.TERMINALS,
            Keys.TERMINAL_LABEL,
            Keys.PAIRS,
            Keys.PAIR_TYPE,
            Keys.MAIN_ROADS,
            Keys.FACILITIES)
        .anyMatch(keys::has);
  }

  /**
   * Without {@code geometryProperty} a cordon takes the links as straight. Other questions draw or
   * measure their courses.
   */
  static FileNetwork network(Configuration keys, FileNetwork file, Warnings warnings) {
    if (keys.has(Keys.GEOMETRY) || !keys.get(Keys.JOIN_CROSSINGS) || !file.links().hasBends()) {
      return file;
    }
    warnings.add(
        "The question lacks %s: %s, so all links are straight.",
        Keys.GEOMETRY, quote(CopyNames.GEOMETRY));
    return file.with(file.nodes(), file.links().straightened());
  }

  /** {@code implied} is the question with what the file would add to it. */
  static Configuration keys(Configuration keys, Configuration implied, Warnings warnings) {
    if (keys.find(Keys.WEIGHT).filter(weight -> weight.ofAll().isEmpty()).isPresent()) {
      throw new BadInput("A file has no relationship types. Give " + Keys.WEIGHT + " one column.");
    }
    requireOwn(keys, Keys.LOCATION, CopyNames.LOCATION);
    requireOwn(keys, Keys.X, CopyNames.LOCATION);
    requireOwn(keys, Keys.GEOMETRY, CopyNames.GEOMETRY);
    for (Key<List<String>> key : List.of(Keys.RELATIONSHIP_TYPES, Keys.NODE_LABELS)) {
      if (!keys.get(key).isEmpty()) {
        warnings.add(
            "A file has no types or labels, so all of it counts, whatever %s says.", key.name());
      }
    }
    for (Key<?> key : IMPLIED) {
      if (implied.has(key) && !keys.has(key)) {
        warnings.add(
            "The question lacks %s: %s, which this file would otherwise get.",
            key.name(), Json.of(implied.plain(key).orElseThrow()));
      }
    }
    // The implied weights have the file's own spelling, and lack 'none'.
    return keys.with(Keys.WEIGHT, implied.find(Keys.WEIGHT).filter(any -> keys.has(Keys.WEIGHT)))
        .with(Keys.NODE_WEIGHT, implied.find(Keys.NODE_WEIGHT))
        .with(
            Keys.TERMINALS,
            keys.has(Keys.TERMINAL_LABEL) || keys.has(Keys.MAIN_ROADS) || keys.has(Keys.FACILITIES)
                ? Optional.empty()
                : keys.find(Keys.TERMINALS).or(() -> Optional.of(List.of())));
  }

  private static void requireOwn(Configuration keys, Key<String> key, String own) {
    if (keys.has(key) && !keys.get(key).equals(own)) {
      throw new BadKeys(
          "%s is %s, but a file has its own coordinates. Leave it out, and name their columns with --column.",
          key, quote(keys.get(key)));
    }
  }
}
