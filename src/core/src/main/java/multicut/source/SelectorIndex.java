package multicut.source;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.question.Selector;
import multicut.question.Values;
import multicut.resources.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Tells which selectors pick a link, or a node, by its id, its name or its properties. That takes
 * one lookup for each of those, however many selectors there are. Other forms are not looked at.
 */
final class SelectorIndex {
  /** What is read of a row, and the selectors' numbers by the value that they pick. */
  private record Lookup(
      IntFunction<@Nullable Object> values, Map<String, IntArrayList> selectorsOfValue) {}

  private final List<Lookup> lookups = new ArrayList<>();

  SelectorIndex(Elements elements, List<? extends Selector> selectors) {
    Map<String, IntArrayList> ids = new HashMap<>();
    Map<String, IntArrayList> names = new HashMap<>();
    Map<String, Map<String, IntArrayList>> properties = new HashMap<>();
    for (int at = 0; at < selectors.size(); at++) {
      Cancellation.atStep(at);
      if (selectors.get(at) instanceof Selector.Element own) {
        add(ids, own.element().id(), at);
      } else if (selectors.get(at) instanceof Selector.ByName own) {
        add(ids, own.text(), at);
        add(names, own.text(), at);
        add(properties.computeIfAbsent(StoredNames.ID, absent -> new HashMap<>()), own.text(), at);
      } else if (selectors.get(at) instanceof Selector.ByProperty own) {
        for (String value : own.values()) {
          add(properties.computeIfAbsent(own.property(), absent -> new HashMap<>()), value, at);
        }
      }
    }
    lookups.add(new Lookup(elements::id, ids));
    lookups.add(new Lookup(row -> elements.name(row).orElse(null), names));
    properties.forEach(
        (name, own) -> lookups.add(new Lookup(elements.values(name, Elements.Kind.VALUE), own)));
    lookups.removeIf(lookup -> lookup.selectorsOfValue.isEmpty());
  }

  /** Refuses a property that none of these elements can have. */
  static void requireKnown(Stream<Selector.ByProperty> selectors, Elements... kinds) {
    Set<String> known = new HashSet<>();
    selectors.forEach(
        selector -> {
          if (known.isEmpty()) {
            Stream.of(kinds).forEach(kind -> known.addAll(kind.propertyNames()));
          }
          if (!known.contains(selector.property())) {
            throw BadInput.unknown("property in " + selector.place(), selector.property(), known);
          }
        });
  }

  /**
   * Tells the number of each selector that picks the row, perhaps twice. Returns whether any does.
   */
  boolean pick(int row, IntConsumer picker) {
    boolean picked = false;
    for (int at = 0; at < lookups.size(); at++) {
      Lookup lookup = lookups.get(at);
      Object value = lookup.values.apply(row);
      for (Object member :
          value instanceof List<?> list ? list : Collections.singletonList(value)) {
        IntArrayList selectors =
            Values.isName(member)
                ? lookup.selectorsOfValue.get(Values.name(member, String::new))
                : null;
        if (selectors != null) {
          selectors.stream().forEach(picker);
          picked = true;
        }
      }
    }
    return picked;
  }

  boolean picks(int row, int selector) {
    BitSet picking = new BitSet();
    pick(row, picking::set);
    return picking.get(selector);
  }

  private static void add(Map<String, IntArrayList> selectorsOfValue, String value, int selector) {
    selectorsOfValue.computeIfAbsent(value, absent -> new IntArrayList(1)).add(selector);
  }
}
