package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.CopyNames;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.model.BadInput;
import multicut.model.Question.Parallels;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.question.WeightProperty;

/** Completes the keys that were typed with what a file's format and columns say. */
final class FileKeys {
  /** The value of a flag that gives everything the weight 1. */
  private static final String UNWEIGHTED = "none";

  private FileKeys() {}

  /** The links' weight column, in the file's own spelling. */
  static Optional<String> weightColumn(Configuration typed, FileNetwork file) {
    Attributes links = file.links().table();
    return typed
        .find(Keys.WEIGHT)
        .flatMap(WeightProperty::ofAll)
        .or(() -> links.find("weight"))
        .flatMap(name -> column(Keys.WEIGHT, name, links));
  }

  /** A saved question has no default column, but a flag can take its weights away. */
  static Configuration unweightedIfSaid(Configuration keys) {
    return keys.with(
            Keys.WEIGHT,
            keys.find(Keys.WEIGHT).filter(own -> !own.ofAll().equals(Optional.of(UNWEIGHTED))))
        .with(Keys.NODE_WEIGHT, keys.find(Keys.NODE_WEIGHT).filter(own -> !own.equals(UNWEIGHTED)));
  }

  static Configuration withWeights(Configuration typed, FileNetwork file, Warnings warnings) {
    Configuration keys =
        typed.with(
            Keys.NODE_WEIGHT,
            typed
                .find(Keys.NODE_WEIGHT)
                .flatMap(name -> column(Keys.NODE_WEIGHT, name, file.nodes().table())));
    requireColumn(keys, Keys.DEFAULT_NODE_WEIGHT, Keys.NODE_WEIGHT);
    if (!keys.kindOfRules().cutsEdges()) {
      return keys;
    }
    keys = keys.with(Keys.WEIGHT, weightColumn(typed, file).map(WeightProperty::named));
    if (!keys.has(Keys.PAIR_WEIGHT)) {
      requireColumn(keys, Keys.DEFAULT_WEIGHT, Keys.WEIGHT);
    }
    if (!keys.has(Keys.WEIGHT)
        && !typed.has(Keys.WEIGHT)
        && !keys.has(Keys.MAIN_ROADS)
        && !keys.has(Keys.FACILITIES)) {
      warnings.accept(
          "Every link weighs 1. Name a column with --weight; 'info' lists those that can be weights.");
    }
    return keys;
  }

  /** With the columns of route costs, lengths and people in the file's own spelling. */
  static Configuration withCosts(Configuration typed, FileNetwork file) {
    Configuration keys = typed;
    for (Key<String> key : List.of(Keys.ROUTE_COST, Keys.LENGTH)) {
      keys =
          keys.with(key, keys.find(key).flatMap(name -> column(key, name, file.links().table())));
    }
    return keys.with(
        Keys.POPULATION,
        keys.find(Keys.POPULATION)
            .flatMap(name -> column(Keys.POPULATION, name, file.nodes().table())));
  }

  /**
   * Under arrows, the links' directions, and otherwise the format's rule for parallel links.
   * Shortcuts get both, and follow arrows unasked if the network marks its two-way streets.
   */
  static Configuration withStreets(Configuration given, Links links) {
    boolean wantsFlags =
        given.readsArrows()
            || (given.has(Keys.MAIN_ROADS) && links.directions() instanceof Directions.Known);
    Configuration keys =
        wantsFlags && !given.has(Keys.ONE_WAY) && !links.directions().twoWay().isEmpty()
            ? given.with(Keys.ONE_WAY, CopyNames.ONE_WAY)
            : given;
    if (keys.kindOfRules().followsArrows()) {
      return keys;
    }
    Configuration paid =
        keys.has(Keys.PARALLELS) || links.parallels() == Parallels.SUM
            ? keys
            : keys.with(Keys.PARALLELS, links.parallels());
    boolean hasSeveral =
        links.streets().stream().flatMapToInt(IntStream::of).anyMatch(street -> street > 0);
    return paid.get(Keys.PARALLELS) == Parallels.TWINS && hasSeveral
        ? paid.with(Keys.STREET, CopyNames.STREET)
        : paid;
  }

  /** Refuses a column that the table lacks. */
  private static Optional<String> column(Key<?> key, String name, Attributes table) {
    if (name.equalsIgnoreCase(UNWEIGHTED)) {
      return Optional.empty();
    }
    Optional<String> found = table.find(Cells.clean(name), name.replaceFirst("^file_", ""));
    if (found.isEmpty()) {
      throw new BadKeys(
          "%s: there is no column %s. %s",
          key, quote(name), BadInput.nearest(name, table.columns().keySet()));
    }
    return found;
  }

  private static void requireColumn(Configuration keys, Key<?> fallback, Key<?> column) {
    if (keys.has(fallback) && !keys.has(column)) {
      throw new BadKeys("%s fills the empty cells of a column. Name it with %s.", fallback, column);
    }
  }
}
