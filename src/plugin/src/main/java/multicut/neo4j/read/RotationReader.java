package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import multicut.graph.Footprint;
import multicut.model.BadInput;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.EmbeddingKeys;
import multicut.neo4j.config.Values;
import multicut.resources.Memory;
import multicut.surface.Embedding;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/**
 * Reads the rotation properties of each relationship in turn: the numbers that order the
 * relationships around its two nodes. All relationships must have them, or none.
 */
public final class RotationReader {
  /** Memory for the rotations while their list grows, and for the embedding made from them. */
  static final Footprint FOOTPRINT = new Footprint(72, 0);

  private final Call call;
  private final Memory.Lease lease;
  private final EmbeddingKeys keys;
  private final DoubleArrayList rotations = new DoubleArrayList();
  private final BitSet twisted = new BitSet();

  /** False if the database has never held these properties, so that reading them can be skipped. */
  private final boolean mayExist;

  private @Nullable Relationship firstWithout;
  private @Nullable BadInput fault;

  public RotationReader(Call call) {
    this.call = call;
    lease = call.memory().lease(0);
    keys = call.configuration().embedding();
    mayExist = !Collections.disjoint(call.propertyKeys(), keys.onRelationships());
  }

  public void read(Relationship relationship, int edge) {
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
  public Optional<Embedding> require(Entities entities) {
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

  /** As {@link #require}, but faulty data gives a warning and no embedding. */
  Optional<Embedding> ifSound(Entities entities) {
    if (fault == null) {
      return require(entities);
    }
    call.warn("The rotation properties were not used. " + fault.getMessage());
    return Optional.empty();
  }

  private double rotation(Relationship relationship, String key, @Nullable Object value) {
    if (value == null) {
      throw missing(relationship, key);
    }
    return Values.finite(value, Values.place("rotation", key, relationship), call.warnings());
  }

  private boolean isTwisted(Relationship relationship) {
    Object value = relationship.getProperty(keys.twist(), false);
    if (value instanceof Boolean isTwisted) {
      return isTwisted;
    }
    throw Values.wrong(
        Values.place("twist", keys.twist(), relationship).get(), value, "true or false");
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
