package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import multicut.model.BadInput;
import multicut.neo4j.config.Configuration;
import multicut.neo4j.config.Values;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/**
 * A property that a call writes. A value of another type there is the user's own data, and is
 * refused rather than overwritten.
 *
 * @param key the configuration key that names the property
 * @param meaning what a value is called in a message
 */
public record OutputProperty(String key, String name, Class<?> type, String meaning) {
  /** The cut marker: {@code true} on the cut, and false or absent elsewhere. */
  public static OutputProperty marker(Configuration keys) {
    return new OutputProperty("writeProperty", keys.writeProperty(), Boolean.class, "marker");
  }

  /** The number of a node's part after the cut. */
  public static OutputProperty part(String name) {
    return new OutputProperty("partProperty", name, Long.class, "part");
  }

  /** The entity's value, or null if it has none. Refuses a value of another type. */
  public @Nullable Object on(Entity entity) {
    Object value = Values.property(entity, name);
    if (value == null || type.isInstance(value)) {
      return value;
    }
    throw new BadInput(
        "The %s %s of %s holds %s, which is no %s. Choose another %s."
            .formatted(
                key, quote(name), Values.describe(entity), Values.describe(value), meaning, key));
  }
}
