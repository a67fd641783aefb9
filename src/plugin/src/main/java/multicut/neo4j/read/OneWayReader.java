package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.Values;
import org.neo4j.graphdb.Relationship;

/** Reads the one-way flag of each relationship in turn. One without a flag is one-way. */
final class OneWayReader {
  /** The flags as lower-case text, whether they are stored as booleans, numbers or text. */
  private static final Set<String> ONE_WAY = Set.of("true", "yes", "1");

  private static final Set<String> TWO_WAY = Set.of("false", "no", "0");

  private final Call call;
  private final Optional<String> property;
  private final BitSet twoWay = new BitSet();
  private boolean sawFlag;

  OneWayReader(Call call) {
    this.call = call;
    property = call.configuration().rules().oneWayProperty();
    property.ifPresent(name -> call.requireProperty("oneWayProperty", name));
  }

  void read(Relationship relationship, int edge) {
    Object flag = property.isPresent() ? Values.property(relationship, property.get()) : null;
    if (flag == null) {
      return;
    }
    sawFlag = true;
    String text = textOf(flag);
    if (TWO_WAY.contains(text)) {
      twoWay.set(edge);
    } else if (!ONE_WAY.contains(text)) {
      throw Values.wrong(
          Values.place("one-way flag", property.orElseThrow(), relationship).get(),
          flag,
          "true, 'yes' or 1 for one-way, and false, 'no' or 0 for two-way."
              + " Store a street that runs against its arrow the other way round");
    }
  }

  /** The two-way edges. */
  BitSet finish() {
    if (property.isPresent() && !sawFlag) {
      call.warn(
          "No relationship of the network has %s, so all are one-way."
              .formatted(quote(property.get())));
    }
    return twoWay;
  }

  private static String textOf(Object flag) {
    if (flag instanceof Double number && (number == 0 || number == 1)) {
      return Long.toString(number.longValue());
    }
    return flag.toString().toLowerCase(Locale.ROOT);
  }
}
