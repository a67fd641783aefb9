package multicut.neo4j;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Supplier;
import multicut.graph.Footprint;
import multicut.graph.Memory;
import multicut.model.BadInput;
import multicut.surface.Embedding;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/** Reads the rotation properties of each relationship in turn. All must have them, or none. */
final class RotationReader {
  /** The numbers while their list grows, and the embedding that they are sorted into. */
  static final Footprint FOOTPRINT = new Footprint(72, 0);

  private final Call call;
  private final Memory.Lease lease;
  private final EmbeddingKeys keys;
  private final DoubleArrayList rotations = new DoubleArrayList();
  private final BitSet twisted = new BitSet();

  /** False in a database that has never held such properties, where reading them is wasted. */
  private final boolean mayExist;

  private @Nullable Relationship firstWithout;
  private @Nullable BadInput fault;

  RotationReader(Call call) {
    this.call = call;
    lease = call.memory().lease(0);
    keys = call.configuration().embedding();
    mayExist = !Collections.disjoint(call.propertyKeys(), keys.onRelationships());
  }

  void read(Relationship relationship, int edge) {
    if (!mayExist || fault != null) {
      return;
    }
    try {
      Object start = Values.property(relationship, keys.startRotation());
      Object end = Values.property(relationship, keys.endRotation());
      if (start == null && end == null) {
        firstWithout = firstWithout == null ? relationship : firstWithout;
      } else {
        lease.add(FOOTPRINT.perEdge());
        rotations.add(
            rotation(relationship, keys.startRotation(), start),
            rotation(relationship, keys.endRotation(), end));
        twisted.set(edge, isTwisted(relationship));
      }
      if (firstWithout != null && !rotations.isEmpty()) {
        throw missing(firstWithout, keys.startRotation());
      }
    } catch (BadInput found) {
      fault = found;
    }
  }

  /** The embedding if there is one. Refuses partial or non-numeric data. */
  Optional<Embedding> require(Entities entities) {
    if (fault != null) {
      throw fault;
    }
    return rotations.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Embedding.byKeys(
                entities.vertexCount(),
                Embedding.darts(entities.from(), entities.to()),
                rotations.toArray(),
                twisted));
  }

  /** The same, but faulty data is only a warning. */
  Optional<Embedding> ifSound(Entities entities) {
    if (fault == null) {
      return require(entities);
    }
    call.warnings().add("The rotation properties were not used. " + fault.getMessage());
    return Optional.empty();
  }

  private double rotation(Relationship relationship, String key, @Nullable Object value) {
    if (value == null) {
      throw missing(relationship, key);
    }
    Supplier<String> place =
        () -> "The rotation " + quote(key) + " of " + Values.describe(relationship);
    return Values.finite(value, place, call.warnings());
  }

  private boolean isTwisted(Relationship relationship) {
    Object value = relationship.getProperty(keys.twist(), false);
    if (value instanceof Boolean isTwisted) {
      return isTwisted;
    }
    throw Values.wrong(
        "The twist " + quote(keys.twist()) + " of " + Values.describe(relationship),
        value,
        "true or false");
  }

  private BadInput missing(Relationship relationship, String key) {
    return new BadInput(
        "The rotation %s is missing on %s. Set %s and %s on every relationship of the network, or remove them from all."
            .formatted(
                quote(key),
                Values.describe(relationship),
                quote(keys.startRotation()),
                quote(keys.endRotation())));
  }
}
