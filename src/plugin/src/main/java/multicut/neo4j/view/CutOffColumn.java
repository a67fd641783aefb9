package multicut.neo4j.view;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.model.CutOff;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import org.jspecify.annotations.Nullable;

/** The column that says who is cut off. */
final class CutOffColumn {
  static final String HELP =
      "With facilities, each place that reaches none: its name, people and nodeIds, and whether it was so already.";

  /** Memory for a node's element id in a list. */
  private static final long BYTES_PER_ID = 120;

  private CutOffColumn() {}

  /** Null without {@code facilities}. */
  static @Nullable List<Map<String, Object>> of(
      Call call, StoredNetwork stored, BitSet cut, BitSet closed) {
    return stored
        .cutOff(cut, closed)
        .map(all -> all.places().stream().map(place -> entry(call, stored, place)).toList())
        .orElse(null);
  }

  private static Map<String, Object> entry(Call call, StoredNetwork stored, CutOff.Place place) {
    call.memory().lease(BYTES_PER_ID * (place.vertices().length + 4L));
    return Map.of(
        "name", place.name(),
        "people", place.people(),
        "nodeIds",
            IntStream.of(place.vertices())
                .mapToObj(vertex -> stored.node(vertex).getElementId())
                .toList(),
        "already", place.already());
  }
}
