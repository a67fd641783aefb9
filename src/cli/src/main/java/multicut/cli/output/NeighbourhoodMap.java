package multicut.cli.output;

import com.google.gson.JsonElement;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.columns.Column;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.model.Neighbourhoods;
import multicut.render.Json;
import multicut.render.Verdict;
import multicut.whatif.Impact;

/**
 * What neighbourhoods.js draws. Links go by their places in the map's lines, and filters by their
 * rows.
 */
final class NeighbourhoodMap {
  /**
   * @param loads for each of the links, the shortcuts that ran over it
   * @param streets the links that carry a name on the map: its own streets, and the main roads
   *     around it
   */
  private record Entry(
      String name,
      int shortcuts,
      int filters,
      String detour,
      String summary,
      int[] links,
      int[] loads,
      int[] rows,
      List<Street> streets) {}

  private record Street(String name, int link, boolean main) {}

  private final Filters filters;
  private final MapGrid grid;
  private final NetworkQuestion asked;
  private final Neighbourhoods all;
  private final Graph graph;
  private final int[] listed;

  private NeighbourhoodMap(Filters filters, MapGrid grid) {
    this.filters = filters;
    this.grid = grid;
    asked = filters.result().asked();
    all = asked.question().neighbourhoods().orElseThrow();
    graph = asked.question().network().topology();
    listed = filters.result().listed().toArray();
  }

  static JsonElement of(Filters filters, MapGrid grid) {
    NeighbourhoodMap map = new NeighbourhoodMap(filters, grid);
    return Json.of(
        IntStream.range(0, filters.impact().rows().size()).mapToObj(map::entry).toList());
  }

  private Entry entry(int at) {
    Impact.Row row = filters.impact().rows().get(at);
    int[] links = IntStream.of(row.edges()).filter(link -> grid.placeOf(link) >= 0).toArray();
    BitSet own = BitSets.of(row.edges());
    String summary =
        "%s, %s left. %s. The way to a main road grows by %s on average, and at most by %s."
            .formatted(
                Verdict.count(row.shortcuts(), "shortcut"),
                row.openShortcuts() == 0 ? "none" : row.openShortcuts(),
                Verdict.count(row.filters().length, "new filter"),
                filters.length(row.meanDetour()),
                filters.length(row.longestDetour()));
    return new Entry(
        filters.nameOf(at),
        row.shortcuts(),
        row.filters().length,
        filters.length(row.meanDetour()),
        summary,
        IntStream.of(links).map(grid::placeOf).toArray(),
        IntStream.of(links).map(link -> all.shortcutsOn()[link]).toArray(),
        IntStream.range(0, listed.length).filter(place -> own.get(listed[place])).toArray(),
        streets(links));
  }

  /** Main roads first, and then the longest links, which have most room for a name. */
  private List<Street> streets(int[] links) {
    IntStream around =
        IntStream.of(links)
            .flatMap(link -> IntStream.of(graph.from(link), graph.to(link)))
            .filter(all.entrances()::get)
            .map(all::nodeOf)
            .flatMap(node -> IntStream.range(graph.firstArc(node), graph.endArc(node)))
            .map(graph::edge);
    Column names = asked.file().links().names();
    return IntStream.concat(around, IntStream.of(links))
        .distinct()
        .filter(link -> grid.placeOf(link) >= 0 && !names.text(link).isEmpty())
        .boxed()
        .sorted(
            Comparator.comparing((Integer link) -> !all.mainRoads().get(link))
                .thenComparingDouble(link -> -all.lengths()[link]))
        .map(link -> new Street(names.text(link), grid.placeOf(link), all.mainRoads().get(link)))
        .toList();
  }
}
