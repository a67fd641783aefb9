package multicut.neo4j.view;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.whatif.Impact;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/** The values of the columns about neighbourhoods. All are null without {@code mainRoads}. */
record ImpactColumns(
    @Nullable Double meanDetour,
    @Nullable Double longestDetour,
    @Nullable List<Relationship> madeTwoWay,
    @Nullable List<Map<String, Object>> neighbourhoods) {
  static final String MEAN =
      "With mainRoads, how much farther the neighbourhoods' nodes are from a main road, on average.";
  static final String LONGEST = "With mainRoads, the most that one node is farther.";
  static final String TWO_WAY = "With mainRoads, the one-way streets that must become two-way.";
  static final String TABLE =
      "With mainRoads, each neighbourhood's name, shortcuts, filters and detours.";

  /** It may warn, so it comes before the warnings are listed. */
  static ImpactColumns of(Call call, StoredNetwork stored, BitSet cut) {
    return stored
        .impact(cut)
        .map(
            impact ->
                new ImpactColumns(
                    impact.meanDetour(),
                    impact.longestDetour(),
                    RowLists.relationships(call, stored, impact.madeTwoWay().stream()),
                    impact.rows().stream().map(row -> entry(call, stored, row)).toList()))
        .orElse(new ImpactColumns(null, null, null, null));
  }

  private static Map<String, Object> entry(Call call, StoredNetwork stored, Impact.Row row) {
    return Map.of(
        "name",
        row.name(),
        "shortcuts",
        (long) row.shortcuts(),
        "openShortcuts",
        (long) row.openShortcuts(),
        "filters",
        RowLists.relationships(call, stored, IntStream.of(row.filters())),
        "meanDetour",
        row.meanDetour(),
        "longestDetour",
        row.longestDetour());
  }
}
