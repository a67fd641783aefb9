package multicut.source;

import java.util.Optional;
import java.util.function.Supplier;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.question.Key;
import multicut.question.Mention;
import multicut.question.Values;
import multicut.resources.Memory;

/** Reads what it costs to travel each link in turn, such as its time or its length. */
public final class CostReader {
  /** Memory for a cost: in a list while that grows, and in the final array. */
  public static final int BYTES_PER_LINK = 24;

  private final Request request;
  private final Optional<Property> property;
  private final Weights.Builder costs = new Weights.Builder();
  private final Memory.Lease lease;

  /** Reads nothing unless the key is set. */
  CostReader(Request request, Key<String> key, String role) {
    this.request = request;
    property = request.ofLinks(key, role, Elements.Kind.NUMBER);
    lease = request.memory().lease(0);
  }

  void read(int edge) {
    if (property.isPresent()) {
      Object value = property.get().at(edge);
      if (value == null) {
        throw property
            .get()
            .missing(edge, spelling -> spelling.say("Set it on every %s.", Mention.LINK));
      }
      Supplier<String> place = property.get().place(edge);
      Number cost = Values.number(value, place, request.warnings());
      WeightedPairs.requireWeight(cost, place);
      lease.add(BYTES_PER_LINK);
      costs.add(cost, place);
    }
  }

  Optional<Weights> finish() {
    return property.map(any -> costs.build());
  }
}
