package multicut;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.model.Rules;
import multicut.model.Weights;

/** Collects which routes count and what may be cut, for {@link Problem.Builder}. */
final class ProblemRules {
  private static final Long ONE = 1L;

  private final BitSet twoWay = new BitSet();
  private final BitSet noThrough = new BitSet();
  private final IntObjectHashMap<Number> weightOfVertex = new IntObjectHashMap<>();
  private Rules.Orientation orientation = Rules.Orientation.UNDIRECTED;
  private Rules.Cuts cuts = Rules.Cuts.RELATIONSHIPS;

  void setOrientation(String name) {
    List<String> known = Stream.of(Rules.Orientation.values()).map(Enum::name).toList();
    if (!known.contains(name)) {
      throw BadInput.unknown("orientation", name, known);
    }
    orientation = Rules.Orientation.valueOf(name);
  }

  void setCuts(String name) {
    List<String> known = Stream.of(Rules.Cuts.values()).map(Rules.Cuts::label).toList();
    if (!known.contains(name)) {
      throw BadInput.unknown("kind of cut", name, known);
    }
    cuts = Rules.Cuts.valueOf(name.toUpperCase(Locale.ROOT));
  }

  void addTwoWay(int edge) {
    twoWay.set(edge);
  }

  void addNoThrough(int vertex) {
    noThrough.set(vertex);
  }

  void setWeight(int vertex, Number weight) {
    Weights.require(weight, () -> "The weight of vertex " + vertex);
    weightOfVertex.put(vertex, weight);
  }

  /** Refuses data that the chosen rules would not use. */
  Rules build(int vertexCount) {
    if (!twoWay.isEmpty() && orientation == Rules.Orientation.UNDIRECTED) {
      throw new BadInput(
          "twoWay cannot be combined with the orientation 'UNDIRECTED', the default, where every edge is two-way. Set the orientation to 'NATURAL'.");
    }
    if (!weightOfVertex.isEmpty() && cuts == Rules.Cuts.RELATIONSHIPS) {
      throw new BadInput(
          "vertexWeight cannot be combined with the cut 'relationships', the default, which closes no vertex. Set the cut to 'nodes' or 'both'.");
    }
    Weights.Builder weights = new Weights.Builder();
    for (int vertex = 0; cuts != Rules.Cuts.RELATIONSHIPS && vertex < vertexCount; vertex++) {
      weights.add(weightOfVertex.getOrDefault(vertex, ONE), () -> "The weight of a vertex");
    }
    return new Rules(
        orientation,
        (BitSet) twoWay.clone(),
        cuts,
        weights.build(),
        noThrough.isEmpty() ? Optional.empty() : Optional.of((BitSet) noThrough.clone()));
  }
}
