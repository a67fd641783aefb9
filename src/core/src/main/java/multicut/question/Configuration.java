package multicut.question;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.model.Budget;
import multicut.model.Rules;
import multicut.model.Weights;

/**
 * A question as its asker put it: a value for some of the {@link Keys}. It is immutable, and each
 * value has been checked on its own. {@link Conflicts} checks them together.
 */
public final class Configuration {
  public static final Configuration DEFAULT = new Configuration(Map.of());

  /** Each key has a value of its own type. */
  private final Map<Key<?>, Object> values;

  private Configuration(Map<Key<?>, Object> values) {
    this.values = values;
  }

  /** Reads {@linkplain KeyType plain data} by the names of keys. A null stands for the default. */
  public static Configuration read(Map<?, ?> given, Warnings warnings) {
    Configuration read = DEFAULT;
    for (Map.Entry<?, ?> entry : given.entrySet()) {
      Key<?> key = Keys.named(entry.getKey().toString());
      if (entry.getValue() != null) {
        read = read.reading(key, key.name(), entry.getValue(), warnings);
      }
    }
    Configuration all = read;
    return Corridor.of(all).map(corridor -> corridor.asTerminals(all)).orElse(all);
  }

  /**
   * Sets a key from a flag's parameter or a Java argument. These may spell a number as text, with
   * no warning. An error's message starts with {@code place}.
   */
  public Configuration reading(Key<?> key, String place, Object given) {
    return reading(key, place, given, new Warnings(Spelling.KEYS));
  }

  private <T> Configuration reading(Key<T> key, String place, Object given, Warnings warnings) {
    return with(key, key.type().read(place, given, warnings));
  }

  public <T> Configuration with(Key<T> key, T value) {
    return with(key, Optional.of(value));
  }

  /** An absent value takes the key back to its default. */
  public <T> Configuration with(Key<T> key, Optional<T> value) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    value.ifPresentOrElse(own -> changed.put(key, own), () -> changed.remove(key));
    return new Configuration(changed);
  }

  /** Whether the key is set, and not left to its default. */
  public boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  /** The key's value or its default, if it has either. */
  @SuppressWarnings("unchecked")
  public <T> Optional<T> find(Key<T> key) {
    return has(key) ? Optional.ofNullable((T) values.get(key)) : key.defaultIn(this);
  }

  /** The value of a key that is set or has a default. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow();
  }

  /** As {@link #find}, as plain data. */
  public <T> Optional<Object> plain(Key<T> key) {
    return find(key).map(key.type()::write);
  }

  public Optional<Budget> budget() {
    return find(Keys.BUDGET).map(Budget::of);
  }

  /**
   * The rules without their data: no edge is two-way, and no vertex is a centroid or has a weight.
   */
  public Rules kindOfRules() {
    return new Rules(
        has(Keys.MAIN_ROADS) ? Rules.Orientation.UNDIRECTED : get(Keys.ORIENTATION),
        new BitSet(),
        get(Keys.CUT),
        Weights.zeros(0),
        find(Keys.NO_THROUGH_LABEL).map(label -> new BitSet()));
  }

  /** Whether links have directions. Shortcuts ignore those, but residents must obey them. */
  public boolean readsArrows() {
    return get(Keys.ORIENTATION) != Rules.Orientation.UNDIRECTED || has(Keys.ONE_WAY);
  }

  /** Whether no key names pairs, so that every two terminals are a pair. */
  public boolean isAllPairs() {
    return !has(Keys.PAIRS)
        && !has(Keys.PAIR_TYPE)
        && !has(Keys.MAIN_ROADS)
        && !has(Keys.FACILITIES);
  }

  /**
   * The marker's name on nodes. Absent unless nodes may be closed: no other question looks at it.
   */
  public Optional<String> nodeMarker() {
    return find(Keys.WRITE).filter(name -> kindOfRules().closesVertices());
  }

  /** One property for a point, or two for x and y. */
  public List<String> positionProperties() {
    return namesIn(Stream.of(Keys.LOCATION, Keys.X, Keys.Y));
  }

  /** The properties for the rotations at a relationship's start and end, and for its twist. */
  public List<String> rotationProperties() {
    return namesIn(Stream.of(Keys.START_ROTATION, Keys.END_ROTATION, Keys.TWIST));
  }

  /** Whether it needs lengths, and no property gives them. */
  public boolean measuresOnMap() {
    return has(Keys.MAIN_ROADS) && !has(Keys.LENGTH);
  }

  /** Whether the question depends on the lines that links follow, and not only on their ends. */
  public boolean needsCourses() {
    return get(Keys.JOIN_CROSSINGS)
        || has(Keys.CORDON)
        || measuresOnMap()
        || restrictions().anyMatch(Selector.AtPoint.class::isInstance);
  }

  /** The selectors of all keys but {@code terminals}. */
  public Stream<Selector> restrictions() {
    return Stream.of(
            Keys.NEVER,
            Keys.ONLY,
            Keys.EXISTING,
            Keys.MEMBERS,
            Keys.FACILITIES,
            Keys.MAIN_ROADS,
            Keys.NEIGHBOURHOODS,
            Keys.NO_SHORTCUTS)
        .flatMap(key -> find(key).stream())
        .flatMap(List::stream);
  }

  /** The selectors of one form, in all keys. */
  public <T extends Selector> Stream<T> selectors(Class<T> form) {
    return Stream.concat(
            restrictions(),
            find(Keys.TERMINALS).stream()
                .flatMap(List::stream)
                .flatMap(zone -> zone.members().stream()))
        .filter(form::isInstance)
        .map(form::cast);
  }

  /** Every property that the question reads. */
  public List<String> inputProperties() {
    return Stream.of(
            find(Keys.WEIGHT).map(WeightProperty::names).orElse(List.of()),
            selectors(Selector.ByProperty.class).map(Selector.ByProperty::property).toList(),
            namesIn(
                Stream.of(
                    Keys.NODE_WEIGHT,
                    Keys.POPULATION,
                    Keys.ROUTE_COST,
                    Keys.LENGTH,
                    Keys.PAIR_WEIGHT,
                    Keys.TERMINAL_PROPERTY,
                    Keys.STREET,
                    Keys.ONE_WAY,
                    Keys.GEOMETRY)),
            positionProperties(),
            rotationProperties())
        .flatMap(List::stream)
        .toList();
  }

  private List<String> namesIn(Stream<Key<String>> keys) {
    return keys.flatMap(key -> find(key).stream()).toList();
  }
}
