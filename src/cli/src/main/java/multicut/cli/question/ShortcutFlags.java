package multicut.cli.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.RoadClasses;
import multicut.files.columns.Attributes;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Selector;
import picocli.CommandLine.Option;

/** The flags that ask for low-traffic neighbourhoods, with OpenStreetMap's classes as defaults. */
public final class ShortcutFlags {
  @Option(
      names = "--shortcuts",
      description =
          "In place of terminals: stop every shortcut between main roads, with the fewest filters.")
  boolean isSet;

  @Option(
      names = "--main-roads",
      paramLabel = "SELECTOR",
      description =
          "As --shortcuts, with these main roads (default: highway from motorway to tertiary). Repeat it for more.")
  List<String> mainRoads = new ArrayList<>();

  @Option(
      names = "--neighbourhoods",
      paramLabel = "SELECTOR",
      description = "Only the neighbourhoods that touch these. Repeat it for more.")
  List<String> neighbourhoods = new ArrayList<>();

  @Option(
      names = "--no-shortcuts",
      paramLabel = "SELECTOR",
      description =
          "These carry no shortcut (default: driveways, parking aisles and ferries). Repeat it for more.")
  List<String> noShortcuts = new ArrayList<>();

  private static final Selector.ByProperty MAIN_ROADS =
      new Selector.ByProperty("--shortcuts", "highway", RoadClasses.MAIN);
  private static final List<Selector.ByProperty> NO_STREETS =
      List.of(
          new Selector.ByProperty("--shortcuts", "service", RoadClasses.NO_THROUGH_SERVICE),
          new Selector.ByProperty("--shortcuts", "highway", List.of("ferry")));

  boolean areTyped() {
    return isSet || !mainRoads.isEmpty();
  }

  /** The words of each key, which take the place of its default. */
  Map<Key<List<Selector>>, List<String>> words() {
    return Map.of(
        Keys.MAIN_ROADS,
        mainRoads,
        Keys.NEIGHBOURHOODS,
        neighbourhoods,
        Keys.NO_SHORTCUTS,
        noShortcuts);
  }

  /** A saved question about shortcuts is whole, and gets no default. */
  Configuration withDefaults(Configuration keys) {
    return areTyped() && !keys.has(Keys.MAIN_ROADS) ? withDefaultRoads(keys) : keys;
  }

  /** The default main roads and the ways with no shortcut, as far as the network has them. */
  public static Configuration defaultsFor(Attributes links) {
    return picksAny(MAIN_ROADS, links)
        ? fitted(withDefaultRoads(Configuration.DEFAULT), links)
        : Configuration.DEFAULT;
  }

  private static Configuration withDefaultRoads(Configuration keys) {
    return keys.with(Keys.MAIN_ROADS, List.of(MAIN_ROADS))
        .with(Keys.NO_SHORTCUTS, List.<Selector>copyOf(NO_STREETS));
  }

  /** Holds the defaults that no word has replaced against the network's columns. */
  static Configuration fitted(Configuration keys, Attributes links) {
    if (keys.find(Keys.MAIN_ROADS).equals(Optional.of(List.of(MAIN_ROADS)))
        && !picksAny(MAIN_ROADS, links)) {
      throw new BadInput(
          "There is no main road: no link has a 'highway' from motorway to tertiary. Name the main roads, as in --main-roads COLUMN=A,B.");
    }
    List<Selector.ByProperty> idle =
        NO_STREETS.stream()
            .filter(own -> keys.has(Keys.NO_SHORTCUTS) && !picksAny(own, links))
            .toList();
    return keys.with(
        Keys.NO_SHORTCUTS,
        keys.find(Keys.NO_SHORTCUTS)
            .map(all -> all.stream().filter(own -> !idle.contains(own)).toList())
            .filter(all -> !all.isEmpty()));
  }

  private static boolean picksAny(Selector.ByProperty selector, Attributes links) {
    return Optional.ofNullable(links.columns().get(selector.property()))
        .filter(
            column ->
                IntStream.range(0, links.rowCount())
                    .mapToObj(column::text)
                    .anyMatch(selector.values()::contains))
        .isPresent();
  }
}
