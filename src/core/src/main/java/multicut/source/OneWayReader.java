package multicut.source;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import multicut.question.Keys;
import multicut.question.Values;

/** Reads the one-way flag of each link in turn. One without a flag is one-way. */
final class OneWayReader {
  /** The flags as lower-case text, if they are stored as numbers or text. */
  private static final Set<String> ONE_WAY = Set.of("true", "yes", "1");

  private static final Set<String> TWO_WAY = Set.of("false", "no", "0");

  private final Request request;
  private final Optional<Property> property;
  private final BitSet twoWay = new BitSet();
  private boolean sawFlag;

  OneWayReader(Request request) {
    this.request = request;
    property = request.ofLinks(Keys.ONE_WAY, "one-way flag", Elements.Kind.FLAG);
  }

  void read(int edge) {
    Object flag = property.isPresent() ? property.get().at(edge) : null;
    if (flag == null) {
      return;
    }
    sawFlag = true;
    if (!(flag instanceof Boolean oneWay ? oneWay : isOneWay(flag, property.get().place(edge)))) {
      twoWay.set(edge);
    }
  }

  private static boolean isOneWay(Object flag, Supplier<String> place) {
    String text = Values.isName(flag) ? Values.name(flag, place).toLowerCase(Locale.ROOT) : "";
    if (!ONE_WAY.contains(text) && !TWO_WAY.contains(text)) {
      throw Values.wrong(
          place.get(),
          flag,
          "true, 'yes' or 1 for one-way, and false, 'no' or 0 for two-way."
              + " Store a street that runs against its arrow the other way round");
    }
    return ONE_WAY.contains(text);
  }

  /** The two-way edges. */
  BitSet finish() {
    if (property.isPresent() && !sawFlag) {
      request.warnUnused(property.get(), "all are one-way");
    }
    return twoWay;
  }
}
