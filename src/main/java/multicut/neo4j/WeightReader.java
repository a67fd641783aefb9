package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import multicut.model.BadInput;
import multicut.model.Weights;
import org.neo4j.graphdb.Relationship;

/** Reads the weight of each relationship in turn. */
final class WeightReader {
  private static final Long ONE = 1L;

  private final Call call;
  private final Optional<String> property;
  private final Weights.Builder weights = new Weights.Builder();
  private boolean sawProperty;

  WeightReader(Call call) {
    this.call = call;
    property = call.configuration().weightProperty();
    if (property.isPresent()) {
      call.requireProperty("relationshipWeightProperty", property.get());
    } else if (call.configuration().defaultWeight().isPresent()) {
      call.warnings()
          .add("defaultWeight has no effect without relationshipWeightProperty: all weigh 1.");
    }
  }

  void add(Relationship relationship) {
    if (property.isEmpty()) {
      weights.add(ONE, () -> "The unit weight");
      return;
    }
    String name = property.get();
    Supplier<String> place =
        () -> "The weight " + quote(name) + " of " + Values.describe(relationship);
    Object value = relationship.getProperty(name, null);
    if (value == null) {
      weights.add(
          call.configuration().defaultWeight().orElseThrow(() -> missing(relationship, place)),
          place);
    } else {
      sawProperty = true;
      weights.add(Values.number(value, place, call.warnings()), place);
    }
  }

  Weights finish() {
    if (property.isPresent() && !sawProperty) {
      call.warnings()
          .add(
              "No relationship of the network has %s, so all weigh defaultWeight."
                  .formatted(quote(property.get())));
    }
    return weights.build();
  }

  private BadInput missing(Relationship relationship, Supplier<String> place) {
    Set<String> own = Selection.names(relationship.getPropertyKeys(), text -> text);
    String hint = own.isEmpty() ? "" : " " + BadInput.nearest(property.orElseThrow(), own);
    return new BadInput(
        place.get()
            + " is missing. Set it, give a defaultWeight, or narrow relationshipTypes."
            + hint);
  }
}
