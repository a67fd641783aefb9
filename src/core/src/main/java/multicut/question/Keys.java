package multicut.question;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.Method;
import multicut.model.Question.Parallels;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;

/**
 * The table of keys. The procedures' map, the flags with their help, the query that {@code load}
 * prints and the {@code configuration} in JSON all follow from it, in this order. Every procedure
 * takes all keys, so that one map serves them all.
 */
public final class Keys {
  private static final Map<String, Key<?>> BY_NAME = new LinkedHashMap<>();

  private static final int MAX_CONCURRENCY = 256;
  private static final int MAX_ALTERNATIVES = 100;

  private static final KeyType<Number> WEIGHT_VALUE =
      KeyType.number(weight -> weight >= 0, "0 or more, or Infinity for what cannot be cut");

  // The network

  /** Empty if all are chosen. */
  public static final Key<List<String>> RELATIONSHIP_TYPES =
      key("relationshipTypes", Names.SOME_OR_ALL)
          .byDefault(List.of())
          .flag(
              "--types",
              "A,B",
              Names::split,
              "On a server, the relationship types of the network (default: all).");

  public static final Key<List<String>> NODE_LABELS =
      key("nodeLabels", Names.SOME_OR_ALL)
          .byDefault(List.of())
          .flag(
              "--labels",
              "A,B",
              Names::split,
              "On a server, the node labels of the network (default: all).");

  public static final Key<WeightProperty> WEIGHT =
      key("relationshipWeightProperty", WeightProperty.TYPE)
          .flag(
              "--weight",
              "COLUMN",
              "The cost of cutting a link, or 'none' (default: the column 'weight' if there is one, else 1).");

  public static final Key<Number> DEFAULT_WEIGHT =
      key("defaultWeight", WEIGHT_VALUE)
          .flag("--default-weight", "W", "The weight of a link whose cell is empty.");

  public static final Key<List<Selector>> NEVER =
      key("never", Selector.LIST).onCommandLine("--never");

  /** An empty list is not the same as none: it lets nothing be cut. */
  public static final Key<List<Selector>> ONLY = key("only", Selector.LIST).onCommandLine("--only");

  public static final Key<List<Selector>> EXISTING =
      key("existing", Selector.LIST).onCommandLine("--existing");

  /** The flags under which a file was read. Only the command line looks at it. */
  public static final Key<String> FILE_FLAGS = key("fileFlags", KeyType.TEXT);

  // Terminals and pairs

  public static final Key<List<Zone>> TERMINALS = key("terminals", Zone.LIST);

  /** If it is set, the pairs are the shortcuts between these. */
  public static final Key<List<Selector>> MAIN_ROADS =
      key("mainRoads", Selector.LIST).onCommandLine("--main-roads");

  /** If it is set, a budget cuts people off from these nodes. */
  public static final Key<List<Selector>> FACILITIES =
      key("facilities", Selector.LIST).onCommandLine("--facilities");

  public static final Key<String> POPULATION =
      key("populationProperty", KeyType.TEXT).onCommandLine("--population");

  public static final String DEFAULT_TERMINAL_LABEL = "Terminal";

  public static final Key<String> TERMINAL_LABEL =
      key("terminalLabel", KeyType.TEXT)
          .byDefaultFrom(unless(DEFAULT_TERMINAL_LABEL, TERMINALS, MAIN_ROADS, FACILITIES))
          .flag(
              "--terminal-label",
              "LABEL",
              "On a server, the label of the terminals, if none is given (default: Terminal).");

  public static final Key<String> TERMINAL_PROPERTY =
      key("terminalProperty", KeyType.TEXT)
          .flag(
              "--terminal-property",
              "NAME",
              "On a server, labelled terminals with the same value form a zone.");

  /** Without those of weight 0. */
  public static final Key<List<Pair>> PAIRS = key("pairs", Pair.LIST);

  public static final Key<String> PAIR_TYPE =
      key("pairRelationshipType", KeyType.TEXT)
          .flag("--pair-type", "TYPE", "On a server, each relationship of this type is a pair.");
  public static final Key<String> PAIR_WEIGHT =
      key("pairWeightProperty", KeyType.TEXT)
          .flag(
              "--pair-weight", "NAME", "The property with the weight of such a pair (default: 1).");

  // Shortcuts

  public static final Key<String> LENGTH =
      key("lengthProperty", KeyType.TEXT)
          .flag(
              "--length",
              "COLUMN",
              "With --shortcuts, each link's length (default: as on the map).");

  public static final Key<Number> SHORTCUT_RATIO =
      key(
              "shortcutRatio",
              KeyType.number(
                  ratio -> Double.isFinite(ratio) && ratio > 0,
                  "a finite number above 0, such as 1.5"))
          .byDefaultFrom(withMainRoads(1.5))
          .flag(
              "--shortcut-ratio",
              "R",
              "A way through is a shortcut if it is at most this many times the way round (default: 1.5).");

  public static final Key<Boolean> WEIGHS_SAVING =
      key("shortcutWeight", KeyType.choice("count", "saving"))
          .byDefaultFrom(withMainRoads(false))
          .flag(
              "--shortcut-weight",
              "count|saving",
              "What a shortcut weighs under a budget: 1, or the length that it saves (default: count).");

  public static final Key<List<Selector>> NEIGHBOURHOODS =
      key("neighbourhoods", Selector.LIST).onCommandLine("--neighbourhoods");

  public static final Key<List<Selector>> NO_SHORTCUTS =
      key("noShortcuts", Selector.LIST).onCommandLine("--no-shortcuts");

  // Rules

  public static final Key<Parallels> PARALLELS =
      key("parallelRelationships", KeyType.choice(Parallels.class))
          .byDefault(Parallels.SUM)
          .flag(
              "--parallel",
              "sum|max|twins",
              word -> word.toLowerCase(Locale.ROOT),
              "What links between the same two nodes cost together (default: twins for TNTP, GMNS and GraphML, else sum).");

  public static final Key<String> STREET = key("streetProperty", KeyType.TEXT);

  public static final Key<Orientation> ORIENTATION =
      key("orientation", KeyType.choice(List.of(Orientation.values()), Orientation::name))
          .byDefault(Orientation.UNDIRECTED)
          .flagFor(
              Orientation.NATURAL,
              "--one-way",
              "Follow the links' directions. A pair is then from, to.")
          .flagFor(Orientation.REVERSE, "--reverse", "As --one-way, but against the directions.");

  public static final Key<String> ONE_WAY =
      key("oneWayProperty", KeyType.TEXT).onCommandLine("--one-way-column");

  public static final Key<String> NO_THROUGH_LABEL =
      key("noThroughLabel", KeyType.TEXT)
          .onCommandLine("centroids, unless --through-centroids lets routes pass them");

  public static final Key<Cuts> CUT =
      key("cut", KeyType.choice(Cuts.class))
          .byDefault(Cuts.RELATIONSHIPS)
          .flag(
              "--cut",
              "links|nodes|both",
              word -> word.equals("links") ? "relationships" : word,
              "What a cut may hold (default: links).");

  public static final Key<String> NODE_WEIGHT =
      key("nodeWeightProperty", KeyType.TEXT)
          .flag("--node-weight", "COLUMN", "The cost of closing a node (default: 1).");

  public static final Key<Number> DEFAULT_NODE_WEIGHT =
      key("defaultNodeWeight", WEIGHT_VALUE)
          .flag("--default-node-weight", "W", "The weight of a node whose cell is empty.");

  /** If it is set, the question is that of {@code multicut.cover}. */
  public static final Key<Number> BUDGET =
      key(
              "budget",
              KeyType.number(amount -> amount >= 0, "0 or more: the most that the cut may weigh"))
          .flag(
              "--budget",
              "N",
              "Spend at most this on the cut that separates the most trips, or cuts the most people off.");

  /** A budget leaves pairs joined in any case, so it skips by default. */
  public static final Key<Boolean> SKIP_INSEPARABLE =
      key("inseparablePairs", KeyType.choice("error", "skip"))
          .byDefaultFrom(others -> Optional.of(others.has(BUDGET)))
          .flagFor(
              true,
              "--skip-inseparable",
              "Leave out the pairs that no cut can separate, with a warning.")
          .flagFor(
              false,
              "--refuse-inseparable",
              "Refuse those pairs also where they are skipped by default: under a budget, or if connectors join them.");

  // What if

  /** The cut that is verified or drawn, in place of the markers. */
  public static final Key<List<Selector>> MEMBERS =
      key("members", Selector.LIST).onCommandLine("--cut");

  public static final Key<String> ROUTE_COST =
      key("routeCostProperty", KeyType.TEXT)
          .flag(
              "--route-cost",
              "COLUMN",
              "The cost of travelling a link. Also count the trips whose cheapest route passes the cut.");

  /** A planner's own outline, which is priced beside the answer. */
  public static final Key<Area.PolygonText> CORDON =
      key("cordon", Corridor.OUTLINE).onCommandLine("--cordon");

  /** A {@link Corridor} replaces it with other keys as soon as it is read. */
  public static final Key<Number> SLACK =
      key(
              "slack",
              KeyType.number(width -> Double.isFinite(width) && width > 0, "a distance above 0"))
          .onCommandLine("--slack");

  public static final Key<Number> COUNT =
      key(
              "count",
              KeyType.number(
                  cuts -> isCount(cuts) && cuts >= 1 && cuts <= MAX_ALTERNATIVES,
                  "a whole number of cuts from 1 to " + MAX_ALTERNATIVES))
          .byDefault(3L)
          .onCommandLine("--alternatives");

  // The map

  public static final Key<String> X = key("xProperty", KeyType.TEXT);
  public static final Key<String> Y = key("yProperty", KeyType.TEXT);

  public static final Key<String> LOCATION =
      key("locationProperty", KeyType.TEXT).byDefaultFrom(unless("location", X));

  /** Whether x and y are longitude and latitude. */
  public static final Key<Boolean> GEOGRAPHIC =
      key("crs", KeyType.choice("cartesian", "wgs-84")).byDefault(false);

  public static final Key<String> GEOMETRY = key("geometryProperty", KeyType.TEXT);

  public static final Key<Boolean> JOIN_CROSSINGS =
      key("crossings", KeyType.choice("ignore", "join"))
          .byDefault(false)
          .flagFor(true, "--join", "Join crossings, so that the cut is a cordon on the map.");

  // A stored embedding

  public static final Key<String> START_ROTATION =
      key("startRotationProperty", KeyType.TEXT).byDefault("startRotation");

  public static final Key<String> END_ROTATION =
      key("endRotationProperty", KeyType.TEXT).byDefault("endRotation");

  public static final Key<String> TWIST = key("twistProperty", KeyType.TEXT).byDefault("twisted");

  // The search

  public static final Key<Method> METHOD =
      key("method", KeyType.choice(Method.class))
          .byDefault(Method.AUTO)
          .flag("--method", "M", "auto, relaxation, scheme or homotopy (default: auto).");

  public static final Key<Number> EPSILON =
      key(
              "epsilon",
              KeyType.number(Keys::isFiniteAmount, "a finite number, 0 or more: 0.01 allows 1%"))
          .byDefault(0.01)
          .flag("--epsilon", "E", "The gap allowed; 0 asks for the optimum (default: 0.01).");

  public static final Key<Number> TIME_LIMIT =
      key("timeLimitSeconds", KeyType.number(seconds -> seconds > 0, "a time above zero"))
          .byDefault(60L)
          .flag("--seconds", "S", "The time limit for the search (default: 60).");

  public static final Key<Number> CONCURRENCY =
      key(
              "concurrency",
              KeyType.number(
                  threads -> isCount(threads) && threads >= 1 && threads <= MAX_CONCURRENCY,
                  "a whole number from 1 to " + MAX_CONCURRENCY))
          .byDefault((long) Math.min(4, Runtime.getRuntime().availableProcessors()))
          .flag("--concurrency", "N", "The most threads (default: the cores, at most 4).");

  // What is written

  public static final Key<String> WRITE =
      key("writeProperty", KeyType.TEXT)
          .byDefault("cut")
          .flag("--write-property", "NAME", "On a server, the marker (default: cut).");
  public static final Key<String> PART =
      key("partProperty", KeyType.TEXT)
          .flag("--part-property", "NAME", "With --write, store each node's part under this name.");

  // Pictures

  public static final Key<Number> SURROUNDINGS =
      key(
          "surroundings",
          KeyType.number(Keys::isCount, "a whole number of steps from the cut, 0 or more"));

  public static final Key<Boolean> INCLUDE_NETWORK =
      key("includeNetwork", KeyType.BOOLEAN).byDefault(false);
  public static final Key<Boolean> INCLUDE_REGIONS =
      key("includeRegions", KeyType.BOOLEAN).byDefault(false);

  public static final Key<List<String>> INCLUDE_PROPERTIES =
      key("includeProperties", Names.ANY).byDefault(List.of());

  public static final Key<Number> LOWER_BOUND =
      key(
          "lowerBound",
          KeyType.number(Keys::isFiniteAmount, "the lowerBound that multicut.approximate yielded"));

  public static final Key<Number> UPPER_BOUND =
      key(
          "upperBound",
          KeyType.number(Keys::isFiniteAmount, "the upperBound that multicut.cover yielded"));

  /** That of the nodes at which a road leaves the map. */
  public static final Key<String> EXIT_LABEL = key("exitLabel", KeyType.TEXT);

  /** The keys whose flags mean nothing for a file. */
  public static final Set<Key<?>> OF_A_DATABASE =
      Set.of(
          RELATIONSHIP_TYPES,
          NODE_LABELS,
          TERMINAL_LABEL,
          TERMINAL_PROPERTY,
          PAIR_TYPE,
          PAIR_WEIGHT,
          WRITE,
          PART);

  private Keys() {}

  public static List<Key<?>> all() {
    return List.copyOf(BY_NAME.values());
  }

  /** Refuses an unknown name, with the nearest known ones. */
  static Key<?> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name))
        .orElseThrow(() -> BadInput.unknown("configuration key", name, candidatesFor(name)));
  }

  /** The name of a flag, such as weight, can only mean that flag's key. */
  private static List<String> candidatesFor(String name) {
    return all().stream()
        .filter(key -> key.in(Spelling.FLAGS).equalsIgnoreCase("--" + name))
        .findFirst()
        .map(key -> List.of(key.name()))
        .orElse(List.copyOf(BY_NAME.keySet()));
  }

  private static <T> Key<T> key(String name, KeyType<T> type) {
    Key<T> key = new Key<>(name, type);
    BY_NAME.put(name, key);
    return key;
  }

  /** A default that holds only while another key, which takes this one's place, is not set. */
  private static Function<Configuration, Optional<String>> unless(String value, Key<?>... rivals) {
    return others ->
        Stream.of(rivals).anyMatch(others::has) ? Optional.empty() : Optional.of(value);
  }

  private static <T> Function<Configuration, Optional<T>> withMainRoads(T value) {
    return others -> others.find(MAIN_ROADS).map(any -> value);
  }

  private static boolean isFiniteAmount(double number) {
    return Double.isFinite(number) && number >= 0;
  }

  private static boolean isCount(double number) {
    return number == (int) number && number >= 0;
  }
}
