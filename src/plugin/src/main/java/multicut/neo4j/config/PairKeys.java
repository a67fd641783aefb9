package multicut.neo4j.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import multicut.model.BadInput;
import multicut.model.WeightedPairs;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The keys that say which pairs to separate.
 *
 * @param listed the entries of {@code pairs}, without those of weight 0
 * @param isAllPairs whether no key names pairs, so that every two terminals are a pair
 */
public record PairKeys(
    List<Pair> listed,
    boolean isAllPairs,
    Optional<String> relationshipType,
    Optional<String> weightProperty,
    boolean skipsInseparable) {
  /** One end of a pair. */
  public sealed interface Reference {}

  /** A terminal's name, or else an element id. */
  public record ByName(String name) implements Reference {}

  public record ByNode(Node node) implements Reference {}

  public record Pair(Reference first, Reference second, Number weight) {}

  static PairKeys read(ConfigurationMap map, Warnings warnings) {
    Optional<List<Pair>> listed = map.parsed("pairs", value -> pairs(value, warnings));
    Optional<String> type = map.text("pairRelationshipType");
    Optional<String> weight = map.text("pairWeightProperty");
    if (weight.isPresent() && type.isEmpty()) {
      throw new BadInput(
          "pairWeightProperty is set without pairRelationshipType. Give both, or put each weight into pairs.");
    }
    return new PairKeys(
        listed.orElse(List.of()),
        listed.isEmpty() && type.isEmpty(),
        type,
        weight,
        skipsInseparable(map));
  }

  /** A budget leaves pairs joined in any case, so it skips by default. */
  private static boolean skipsInseparable(ConfigurationMap map) {
    String key = "inseparablePairs";
    String choice =
        map.has("budget") ? map.oneOf(key, "skip", "error") : map.oneOf(key, "error", "skip");
    return choice.equals("skip");
  }

  private static List<Pair> pairs(Object value, Warnings warnings) {
    List<?> list = Values.asList(value);
    if (list == null || list.isEmpty()) {
      throw Values.wrong("pairs", value, "a list such as [['a', 'b']], or no pairs key for all");
    }
    List<Pair> pairs = new ArrayList<>();
    int index = 0;
    for (Object entry : list) {
      String place = "pairs[" + index++ + "]";
      List<?> ends = Values.asList(entry);
      if (ends == null || ends.size() < 2 || ends.size() > 3) {
        throw Values.wrong(
            place, entry, "a list of two terminals, as names or nodes, and if you like a weight");
      }
      Pair pair =
          new Pair(
              reference(place, ends.get(0)),
              reference(place, ends.get(1)),
              ends.size() == 2 ? 1 : weight(ends.get(2), () -> "The weight in " + place, warnings));
      if (pair.weight.doubleValue() > 0) {
        pairs.add(pair);
      }
    }
    return pairs;
  }

  private static Number weight(@Nullable Object value, Supplier<String> place, Warnings warnings) {
    Number weight = Values.number(value, place, warnings);
    WeightedPairs.requireWeight(weight, place);
    return weight;
  }

  private static Reference reference(String place, @Nullable Object value) {
    return value instanceof Node node
        ? new ByNode(node)
        : new ByName(Values.name(value, () -> "A terminal in " + place));
  }
}
