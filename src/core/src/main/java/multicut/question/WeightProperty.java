package multicut.question;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import multicut.model.BadInput;

/** Where the relationships' weights are: in one property, or in one for each type. */
public record WeightProperty(Optional<String> ofAll, Map<String, String> ofType) {
  static final KeyType<WeightProperty> TYPE =
      KeyType.of(WeightProperty::read, own -> own.ofAll.isPresent() ? own.ofAll.get() : own.ofType);

  public static WeightProperty named(String property) {
    return new WeightProperty(Optional.of(property), Map.of());
  }

  public List<String> names() {
    return Stream.concat(ofAll.stream(), ofType.values().stream()).distinct().toList();
  }

  private static WeightProperty read(String place, Object given, Warnings warnings) {
    if (!(given instanceof Map<?, ?> entries)) {
      return named(Values.text(place, given));
    }
    if (entries.isEmpty()) {
      throw new BadInput(
          place + " is an empty map. Give a property for each type, such as {ROAD: 'lanes'}.");
    }
    Map<String, String> ofType = new TreeMap<>();
    entries.forEach(
        (type, name) ->
            ofType.put(type.toString(), Values.text(Values.entryOf(place, type), name)));
    return new WeightProperty(Optional.empty(), ofType);
  }
}
