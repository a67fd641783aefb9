package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import multicut.model.BadInput;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.Configuration;
import multicut.neo4j.config.Values;
import multicut.neo4j.config.WeightKeys;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** Reads the weight of each relationship in turn, or of each node. */
final class WeightReader {
  private static final Long ONE = 1L;
  private static final Double INFINITE = Double.POSITIVE_INFINITY;

  private final Call call;
  private final WeightKeys keys;
  private final WeightKeys.Kind kind;
  private final boolean unweighted;
  private final Weights.Builder weights = new Weights.Builder();
  private boolean sawProperty;
  private boolean usedDefault;

  WeightReader(Call call, WeightKeys keys) {
    this.call = call;
    this.keys = keys;
    kind = keys.kind();
    unweighted = keys.properties().isEmpty();
    keys.properties().forEach(name -> call.requireProperty(kind.key(), name));
    requireKnownTypes();
    boolean servesPairs =
        kind.equals(WeightKeys.Kind.RELATIONSHIP)
            && call.configuration().pairs().weightProperty().isPresent();
    if (unweighted && keys.defaultWeight().isPresent() && !servesPairs) {
      call.warn(
          "%s has no effect without %s: all weigh 1.".formatted(kind.defaultKey(), kind.key()));
    }
  }

  /** Under {@code cut: 'nodes'} the keys of relationships' weights are ignored. */
  static WeightReader ofRelationships(Call call) {
    Configuration all = call.configuration();
    WeightKeys keys = all.weights();
    if (all.rules().kind().cutsEdges()) {
      return new WeightReader(call, keys);
    }
    if (!keys.properties().isEmpty() && all.rules().nodeWeights().property().isEmpty()) {
      call.warn(
          "relationshipWeightProperty has no effect under cut: 'nodes', and all nodes weigh 1. Give their costs in nodeWeightProperty.");
    }
    return new WeightReader(
        call, new WeightKeys(keys.kind(), Optional.empty(), Map.of(), Optional.empty()));
  }

  private void requireKnownTypes() {
    if (keys.propertyOfType().isEmpty()) {
      return;
    }
    Set<String> known =
        Values.names(call.transaction().getAllRelationshipTypes(), RelationshipType::name);
    for (String type : keys.propertyOfType().keySet()) {
      if (!known.contains(type)) {
        throw BadInput.unknown("relationship type in " + kind.key(), type, known);
      }
    }
  }

  /** The weight in a pair's property, or else {@code defaultWeight}. */
  static Number weightOf(Relationship pair, String property, Call call) {
    Number weight =
        number(
            Values.property(pair, property), pair, property, call.configuration().weights(), call);
    WeightedPairs.requireWeight(weight, Values.place("weight", property, pair));
    return weight;
  }

  void add(Entity entity) {
    weights.add(unweighted ? ONE : read(entity), () -> "The weight of " + Values.describe(entity));
  }

  /** Stands for an entity that is never cut, and so needs no weight. */
  void addUncuttable() {
    weights.add(INFINITE, kind::noun);
  }

  Weights finish() {
    if (usedDefault && !sawProperty) {
      call.warn(
          "No %s of the network has %s, so all weigh %s."
              .formatted(
                  kind.noun(),
                  keys.properties().stream()
                      .map(BadInput::quote)
                      .collect(Collectors.joining(" or ")),
                  kind.defaultKey()));
    }
    return weights.build();
  }

  private Number read(Entity entity) {
    String property =
        keys.property().isPresent()
            ? keys.property().get()
            : keys.propertyOfType().get(typeOf(entity));
    if (property == null) {
      usedDefault = true;
      return keys.defaultWeight().orElseThrow(() -> typeMissing(entity));
    }
    Object value = Values.property(entity, property);
    sawProperty |= value != null;
    usedDefault |= value == null;
    Number weight = number(value, entity, property, keys, call);
    Weights.require(weight, Values.place("weight", property, entity));
    return weight;
  }

  private static Number number(
      @Nullable Object value, Entity entity, String property, WeightKeys keys, Call call) {
    Supplier<String> place = Values.place("weight", property, entity);
    if (value == null) {
      return keys.defaultWeight().orElseThrow(() -> missing(entity, property, place, keys.kind()));
    }
    return Values.number(value, place, call.warnings());
  }

  private static BadInput missing(
      Entity entity, String property, Supplier<String> place, WeightKeys.Kind kind) {
    Set<String> own = Values.names(entity.getPropertyKeys(), text -> text);
    String hint = own.isEmpty() ? "" : " " + BadInput.nearest(property, own);
    return new BadInput(
        "%s is missing. Set it, give a %s, or narrow %s.%s"
            .formatted(place.get(), kind.defaultKey(), kind.selectionKey(), hint));
  }

  private BadInput typeMissing(Entity entity) {
    return new BadInput(
        "%s has no entry for the type %s. Add one, give a defaultWeight, or narrow relationshipTypes."
            .formatted(kind.key(), quote(typeOf(entity))));
  }

  /** Only the keys of relationships name a property for each type. */
  private static String typeOf(Entity entity) {
    return ((Relationship) entity).getType().name();
  }
}
