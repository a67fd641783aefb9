package multicut.source;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.Optional;
import multicut.question.Keys;
import multicut.resources.Memory;

/** Numbers the street of each link in turn. Those without one share the number 0. */
public final class StreetReader {
  /** Memory for an edge's number: in a list while that grows, and in the final array. */
  public static final int BYTES_PER_EDGE = 12;

  /** Memory for a street in the table of names, if its name has up to 32 characters. */
  public static final int BYTES_PER_NAME = 140;

  private final Request request;
  private final Optional<Property> property;
  private final ObjectIntHashMap<String> numberOfName = new ObjectIntHashMap<>();
  private final IntArrayList streets = new IntArrayList();
  private final Memory.Lease lease;

  StreetReader(Request request) {
    this.request = request;
    property = request.ofLinks(Keys.STREET, "street", Elements.Kind.VALUE);
    lease = request.memory().lease(0);
  }

  void read(int edge) {
    if (property.isPresent()) {
      lease.add(BYTES_PER_EDGE);
      Object value = property.get().at(edge);
      streets.add(value == null ? 0 : numberOf(property.get().asName(edge, value)));
    }
  }

  Optional<int[]> finish() {
    if (property.isPresent() && numberOfName.isEmpty()) {
      request.warnUnused(property.get(), "streetProperty has no effect");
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
