package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.Optional;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.Values;
import multicut.resources.Memory;
import org.neo4j.graphdb.Relationship;

/** Numbers the street of each relationship in turn. Those without one share the number 0. */
final class StreetReader {
  /** Memory for an edge's number: in a list while that grows, and in the final array. */
  static final int BYTES_PER_EDGE = 12;

  /** Memory for a street in the table of names, if its name has up to 32 characters. */
  static final int BYTES_PER_NAME = 140;

  private final Call call;
  private final Optional<String> property;
  private final ObjectIntHashMap<String> numberOfName = new ObjectIntHashMap<>();
  private final IntArrayList streets = new IntArrayList();
  private final Memory.Lease lease;

  StreetReader(Call call) {
    this.call = call;
    property = call.configuration().streetProperty();
    property.ifPresent(name -> call.requireProperty("streetProperty", name));
    lease = call.memory().lease(0);
  }

  void read(Relationship relationship) {
    if (property.isEmpty()) {
      return;
    }
    lease.add(BYTES_PER_EDGE);
    Object value = Values.property(relationship, property.get());
    streets.add(
        value == null
            ? 0
            : numberOf(Values.name(value, Values.place("street", property.get(), relationship))));
  }

  Optional<int[]> finish() {
    if (property.isPresent() && numberOfName.isEmpty()) {
      call.warn(
          "No relationship of the network has %s, so streetProperty has no effect."
              .formatted(quote(property.get())));
    }
    return property.map(any -> streets.toArray());
  }

  private int numberOf(String name) {
    if (!numberOfName.containsKey(name)) {
      lease.add(BYTES_PER_NAME + 2L * Math.max(0, name.length() - 32));
      numberOfName.put(name, numberOfName.size() + 1);
    }
    return numberOfName.get(name);
  }
}
