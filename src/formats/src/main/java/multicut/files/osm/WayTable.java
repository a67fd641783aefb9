package multicut.files.osm;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.files.CopyNames;
import multicut.files.Directions;
import multicut.files.Links;
import multicut.files.Reading.Mode;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.lines.Stretches;
import multicut.files.osm.OsmFile.Way;
import multicut.files.osm.OsmFile.Ways;
import multicut.files.osm.Tagging.Travel;
import multicut.graph.BitSets;
import org.jspecify.annotations.Nullable;

/** The ways' ids and tags, from which their links take their columns. It holds no way's nodes. */
record WayTable(String file, Mode mode, long[] ids, List<Tags> tags, BitSet onBusRoute) {
  private static final List<TagKey> AS_TAGGED =
      List.of(
          TagKey.REF,
          TagKey.JUNCTION,
          TagKey.MAXSPEED,
          TagKey.BRIDGE,
          TagKey.TUNNEL,
          TagKey.TOLL,
          TagKey.SERVICE);

  static WayTable of(String file, Mode mode, Ways ways) {
    long[] ids = ways.list().stream().mapToLong(Way::id).toArray();
    BitSet onBusRoute = BitSets.matching(ids.length, way -> ways.inRelations().contains(ids[way]));
    return new WayTable(file, mode, ids, ways.list().stream().map(Way::tags).toList(), onBusRoute);
  }

  /** Line i of the stretches is way i. */
  Links links(Stretches stretches) {
    int[] wayOf = stretches.lineOfLink();
    BitSet twoWay = new BitSet();
    for (int link = 0; link < wayOf.length; link++) {
      twoWay.set(link, travel(wayOf[link]) == Travel.BOTH);
    }
    return new Links(
        stretches.from(),
        stretches.to(),
        link -> Long.toString(ids[wayOf[link]]),
        link -> {
          Tags own = tags.get(wayOf[link]);
          return own.get(own.has(TagKey.NAME) ? TagKey.NAME : TagKey.REF);
        },
        new Attributes(ids.length, columns(), way -> file + ", way " + ids[way]).at(wayOf),
        stretches.bends(),
        new Directions.Known(twoWay));
  }

  private Map<String, Column> columns() {
    Map<String, Column> columns = new LinkedHashMap<>();
    if (mode == Mode.RAIL) {
      columns.put(TagKey.RAILWAY.label(), way -> tags.get(way).get(TagKey.RAILWAY));
    } else {
      columns.put(
          TagKey.HIGHWAY.label(),
          way -> tags.get(way).get(Tagging.isRoad(tags.get(way)) ? TagKey.HIGHWAY : TagKey.ROUTE));
      columns.put(TagKey.LANES.label(), lanes(Lanes::total));
      columns.put(TagKey.LANES_FORWARD.label(), lanes(Lanes::forward));
      columns.put(TagKey.LANES_BACKWARD.label(), lanes(Lanes::backward));
      columns.put(CopyNames.BUS, way -> onBusRoute.get(way) ? "yes" : "no");
      long unstated =
          IntStream.range(0, ids.length).filter(way -> !lanesOf(way).areStated()).count();
      if (unstated > 0) {
        columns.put(
            TagKey.LANES.label(),
            lanes(Lanes::total)
                .withCaveat(
                    "%d of %d ways state no number of lanes, and count one for each direction."
                        .formatted(unstated, ids.length)));
      }
    }
    columns.put(TagKey.ONEWAY.label(), way -> travel(way) == Travel.BOTH ? "no" : "yes");
    for (TagKey key : AS_TAGGED) {
      columns.put(key.label(), way -> tags.get(way).get(key));
    }
    return columns;
  }

  private Column lanes(Function<Lanes, @Nullable Long> count) {
    return Column.ofNumbers(way -> count.apply(lanesOf(way)));
  }

  private Lanes lanesOf(int way) {
    return new Lanes(tags.get(way), travel(way));
  }

  private Travel travel(int way) {
    return Tagging.travel(tags.get(way), mode);
  }
}
