package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import multicut.model.BadInput;
import multicut.model.Weights;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** Reads the weight of each relationship in turn. */
final class WeightReader {
  private static final Long ONE = 1L;

  private final Call call;
  private final WeightKeys keys;
  private final boolean unweighted;
  private final Weights.Builder weights = new Weights.Builder();
  private boolean sawProperty;

  WeightReader(Call call) {
    this.call = call;
    keys = call.configuration().weights();
    unweighted = keys.properties().isEmpty();
    keys.properties().forEach(name -> call.requireProperty(WeightKeys.KEY, name));
    for (String type : keys.propertyOfType().keySet()) {
      Set<String> known =
          Selection.names(call.transaction().getAllRelationshipTypes(), RelationshipType::name);
      if (!known.contains(type)) {
        throw BadInput.unknown("relationship type in " + WeightKeys.KEY, type, known);
      }
    }
    if (unweighted
        && keys.defaultWeight().isPresent()
        && call.configuration().pairs().weightProperty().isEmpty()) {
      call.warnings()
          .add("defaultWeight has no effect without relationshipWeightProperty: all weigh 1.");
    }
  }

  /** The weight under a property, of a link or of a pair; or else the default. */
  static Number weightOf(Relationship relationship, String property, Call call) {
    return weight(Values.property(relationship, property), relationship, property, call);
  }

  void add(Relationship relationship) {
    Supplier<String> place = () -> "The weight of " + Values.describe(relationship);
    if (unweighted) {
      weights.add(ONE, place);
      return;
    }
    String property =
        keys.property().isPresent()
            ? keys.property().get()
            : keys.propertyOfType().get(relationship.getType().name());
    if (property == null) {
      weights.add(keys.defaultWeight().orElseThrow(() -> typeMissing(relationship)), place);
      return;
    }
    Object value = Values.property(relationship, property);
    sawProperty |= value != null;
    weights.add(weight(value, relationship, property, call), place);
  }

  Weights finish() {
    if (!unweighted && !sawProperty) {
      call.warnings()
          .add(
              "No relationship of the network has %s, so all weigh defaultWeight."
                  .formatted(
                      keys.properties().stream()
                          .map(BadInput::quote)
                          .collect(Collectors.joining(" or "))));
    }
    return weights.build();
  }

  private static Number weight(
      @Nullable Object value, Relationship relationship, String property, Call call) {
    Supplier<String> place =
        () -> "The weight " + quote(property) + " of " + Values.describe(relationship);
    if (value == null) {
      return call.configuration()
          .weights()
          .defaultWeight()
          .orElseThrow(() -> missing(relationship, property, place));
    }
    Number weight = Values.number(value, place, call.warnings());
    Weights.require(weight, place);
    return weight;
  }

  private static BadInput missing(
      Relationship relationship, String property, Supplier<String> place) {
    Set<String> own = Selection.names(relationship.getPropertyKeys(), text -> text);
    String hint = own.isEmpty() ? "" : " " + BadInput.nearest(property, own);
    return new BadInput(
        place.get()
            + " is missing. Set it, give a defaultWeight, or narrow relationshipTypes."
            + hint);
  }

  private static BadInput typeMissing(Relationship relationship) {
    return new BadInput(
        "%s has no entry for the type %s. Add one, give a defaultWeight, or narrow relationshipTypes."
            .formatted(WeightKeys.KEY, quote(relationship.getType().name())));
  }
}
